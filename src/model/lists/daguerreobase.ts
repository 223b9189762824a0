import { listOf, valueList } from "./value-list.ts";

/** "Unknown" is an answer, as from an owner who will not open the case. An empty element is none. */
export const presence = valueList({
  unknown: "?, unbekannt, onbekend, inconnu, desconocido",
  no: "n, false, 0, nein, nee, non",
  yes: "y, true, 1, x, ja, j, oui, sí",
});

export const authorisations = valueList({
  BY: "CC BY",
  "BY-SA": "CC BY-SA",
  "BY-ND": "CC BY-ND",
  "BY-NC": "CC BY-NC",
  "BY-NC-SA": "CC BY-NC-SA",
  "BY-NC-ND": "CC BY-NC-ND",
});

export const styleTypes = listOf("European", "Anglo-American", "other");

/** Annex 1 of the community standard. */
export const housingTypes = valueList({
  "1 frame with paper mat": "1",
  "2a bound package with paper mat": "2a",
  "2b package with metal mat": "2b",
  "3a frame without mat": "3a",
  "3b frame with preserver": "3b",
  "4 frame with board mat and preserver": "4",
  "5 half case for hanging": "5",
  "6a hinged case": "6a",
  "6b half case": "6b",
  "7 set in another object": "7",
});

export const housingShapes = listOf(
  ...(["arch", "arched", "arched with sharp corners", "braces", "circle", "half circle and rectangular"] as const),
  ...(["hexagon", "octagon", "octagonal with rounded sides", "ogee", "ogee and brace", "other", "oval"] as const),
  ...(["quarter circle", "rectangle", "rectangle with round corners", "round", "rounded rectangle"] as const),
  ...(["rounded rectangle with braces", "stereo plates"] as const),
);

export const sizeUnits = valueList({
  mm: "millimetres, millimeters",
  cm: "centimetres, centimeters",
  in: "inch, inches, Zoll",
});

export const markLocations = listOf(
  ...(["top left", "top", "top right", "left", "middle", "right"] as const),
  ...(["bottom left", "bottom", "bottom right", "cut loose"] as const),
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

export const ownerRelations = listOf("owner", "collector");

export const visibilities = listOf("public", "semi-public", "members only", "contacts only");
