import { answers } from "./description.ts";
import { unitWords } from "./physical.ts";
import { simpleValueList, valueList } from "./value-list.ts";

/** "Unknown" is an answer, as from an owner who will not open the case. An empty element means that nobody has answered. */
export const presence = valueList({
  unknown: "?, unbekannt, onbekend, inconnu, desconocido",
  no: answers.no,
  yes: answers.yes,
});

export const authorisations = valueList({
  BY: "CC BY, CC BY 4.0",
  "BY-SA": "CC BY-SA, CC BY-SA 4.0",
  "BY-ND": "CC BY-ND, CC BY-ND 4.0",
  "BY-NC": "CC BY-NC, CC BY-NC 4.0",
  "BY-NC-SA": "CC BY-NC-SA, CC BY-NC-SA 4.0",
  "BY-NC-ND": "CC BY-NC-ND, CC BY-NC-ND 4.0",
});

export const styleTypes = simpleValueList("European", "Anglo-American", "other");

/** Annex 1 of the community standard. */
export const housingTypes = valueList({
  "1 frame with paper mat": "1, housing 1",
  "2a bound package with paper mat": "2a, housing 2a",
  "2b package with metal mat": "2b, housing 2b",
  "3a frame without mat": "3a, housing 3a",
  "3b frame with preserver": "3b, housing 3b",
  "4 frame with board mat and preserver": "4, housing 4",
  "5 half case for hanging": "5, housing 5",
  "6a hinged case": "6a, housing 6a",
  "6b half case": "6b, housing 6b",
  "7 set in another object": "7, housing 7",
});

export const housingShapes = simpleValueList(
  "arch",
  "arched",
  "arched with sharp corners",
  "braces",
  "circle",
  "half circle and rectangular",
  "hexagon",
  "octagon",
  "octagonal with rounded sides",
  "ogee",
  "ogee and brace",
  "other",
  "oval",
  "quarter circle",
  "rectangle",
  "rectangle with round corners",
  "round",
  "rounded rectangle",
  "rounded rectangle with braces",
  "stereo plates",
);

export const sizeUnits = valueList({ mm: unitWords.mm, cm: unitWords.cm, in: unitWords.in });

export const markLocations = simpleValueList(
  "top left",
  "top",
  "top right",
  "left",
  "middle",
  "right",
  "bottom left",
  "bottom",
  "bottom right",
  "cut loose",
);

export const scanViews = valueList({
  recto: "front, Vorderseite, voorzijde",
  verso: "back, Rückseite, achterzijde",
  "case recto": "",
  "case verso": "",
  "inside lid": "lid",
  "inside tray": "tray",
  side: "",
  detail: "",
});

export const ownerRelations = simpleValueList("owner", "collector");

export const visibilities = simpleValueList("public", "semi-public", "members only", "contacts only");
