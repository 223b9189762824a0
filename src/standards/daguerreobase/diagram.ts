// A housing as an exploded stack of its layers, the front at the top. It gives shapes, to be drawn as SVG.
import type { Document } from "../../model/elements/by-kind.ts";

type Photograph = Document<"photograph">;

/** From front to back. The names are labels in English. */
export const layerOrder = [
  ...(["Cover", "Cushion", "Frame", "Board mat", "Retainer", "Preserver", "Binding", "Covering glass"] as const),
  ...(["Mat", "Plate", "Backing", "End paper", "Finishing paper", "Tray", "Other object"] as const),
];
type Layer = (typeof layerOrder)[number];

/** What each housing of annex 1 always has besides its plate. */
const layersByHousingType: Record<string, Layer[]> = {
  "1": ["Frame", "Covering glass", "Mat", "Backing"],
  "2a": ["Binding", "Covering glass", "Mat", "Backing"],
  "2b": ["Covering glass", "Mat"],
  "3a": ["Frame", "Covering glass"],
  "3b": ["Frame", "Preserver", "Covering glass"],
  "4": ["Frame", "Board mat", "Preserver", "Covering glass", "Mat"],
  "5": ["Retainer", "Covering glass", "Mat", "Tray"],
  "6a": ["Cover", "Retainer", "Covering glass", "Mat", "Tray"],
  "6b": ["Retainer", "Covering glass", "Mat", "Tray"],
  "7": ["Other object"],
};

/** Whether the record describes a part. "Unknown" and "no" describe nothing. */
const isDescribedPart = (part: object | undefined): boolean =>
  Object.values(part ?? {}).some((value) =>
    typeof value === "object" ? isDescribedPart(value) : value !== "unknown" && value !== "no",
  );

/** The layers that the record describes or its type of housing implies, less those that it says are missing. */
export function layersOf({ housing = {} }: Photograph): Layer[] {
  const implied = layersByHousingType[housing.type?.split(" ")[0] ?? ""] ?? [];
  const { frame, case: box, coveringGlass, mat, binding, backing, finishingPaper } = housing;
  const yesIf = (there: boolean) => (there ? "yes" : undefined);
  const answers: Partial<Record<Layer, string>> = {
    Cover: yesIf(isDescribedPart(box?.cover) || (Boolean(box?.hinges) && !housing.type)),
    Cushion: box?.cover?.cushion,
    Frame: yesIf(isDescribedPart(frame)),
    Retainer: box?.tray?.retainer,
    Preserver: box?.preserver,
    Binding: yesIf(isDescribedPart(binding)),
    "Covering glass": coveringGlass?.present ?? yesIf(isDescribedPart(coveringGlass)),
    Mat: mat?.number === 0 ? "no" : yesIf(isDescribedPart(mat)),
    Plate: "yes",
    Backing: yesIf(isDescribedPart(backing)),
    "End paper": yesIf(backing?.endPaper !== undefined),
    "Finishing paper": yesIf(isDescribedPart(finishingPaper)),
    Tray: yesIf(isDescribedPart(box)),
  };
  return layerOrder.filter((layer) => answers[layer] === "yes" || (answers[layer] !== "no" && implied.includes(layer)));
}

/** Half the width of a sheet, the share of it that is open, and its thickness. */
const layerShapes: Record<Layer, [half: number, opening: number, thickness: number, fill: string]> = {
  Cover: [50, 0, 7, "#6b4a36"],
  Cushion: [42, 0, 3, "#93404a"],
  Frame: [50, 0.74, 7, "#7a5638"],
  "Board mat": [46, 0.62, 2, "#d9cdb2"],
  Retainer: [44, 0.86, 3, "#93404a"],
  Preserver: [41, 0.84, 1, "#d3b262"],
  Binding: [41, 0.88, 1, "#8a8172"],
  "Covering glass": [39, 0, 0, "#b7d6dc99"],
  Mat: [39, 0.62, 1, "#cdb377"],
  Plate: [37, 0, 1, "#b9bec4"],
  Backing: [40, 0, 2, "#b49f7f"],
  "End paper": [40, 0, 0, "#e3dac6"],
  "Finishing paper": [42, 0, 0, "#7d8b86"],
  Tray: [50, 0, 7, "#6b4a36"],
  "Other object": [50, 0, 7, "#8d867b"],
};

const CENTRE = 92;
const LAYER_SPACING = 31;
const MARGIN = 34;

function rectangle(x: number, halfWidth: number, halfHeight: number): string {
  return `M${x - halfWidth} ${-halfHeight}h${2 * halfWidth}v${2 * halfHeight}h${-2 * halfWidth}z`;
}

function oval(x: number, halfWidth: number, halfHeight: number): string {
  const arc = `a${halfWidth} ${halfHeight} 0 1 0`;
  return `M${x - halfWidth} 0${arc} ${2 * halfWidth} 0${arc} ${-2 * halfWidth} 0z`;
}

/** `nameOf` gives a concept's English word, so that an oval window is drawn oval. Fill the paths by `evenodd`. */
export function housingDiagram(photograph: Photograph, nameOf: (id: string | undefined) => string | undefined) {
  const layers = layersOf(photograph);
  const plateCount = Math.min(4, Math.max(1, Math.round(photograph.plateCount ?? photograph.plates?.length ?? 1)));
  const windows = photograph.stereo ? Math.max(2, plateCount) : plateCount;
  const drawWindow = /^(oval|round|circle)$/i.test(nameOf(photograph.housing?.mat?.windowShape) ?? "")
    ? oval
    : rectangle;
  /** Draws `many` shapes side by side, within a sheet that reaches `half` to each side of the centre. */
  const inRow = (many: number, half: number, draw: (x: number, half: number) => string) =>
    Array.from({ length: many }, (_, index) =>
      draw(((2 * index + 1) / many - 1) * half, half / many - Math.min(2, many - 1)),
    ).join("");

  const drawn = layers.map((layer, index) => {
    const [half, opening, thickness, fill] = layerShapes[layer];
    const open = Math.round(half * opening);
    const outline = inRow(layer === "Plate" ? plateCount : 1, half, (x, width) => rectangle(x, width, half));
    const hole = inRow(layer === "Mat" ? windows : 1, open, (x, width) =>
      (layer === "Mat" ? drawWindow : rectangle)(x, width, open),
    );
    const y = MARGIN + index * LAYER_SPACING;
    const isometricTransform = (lower: number) => `matrix(1.15 .2 -.6 .36 ${CENTRE} ${y + lower})`;
    return {
      layer,
      fill,
      path: open ? outline + hole : outline,
      /** The same path once for each unit of thickness, lowest first, and last the face. */
      transforms: Array.from({ length: thickness + 1 }, (_, step) => isometricTransform(thickness - step)),
      leader: `M${Math.round(CENTRE + 1.45 * half + 8)} ${y}H186`,
      label: { x: 192, y },
    };
  });
  return { width: 330, height: 2 * MARGIN + (layers.length - 1) * LAYER_SPACING + 6, layers: drawn };
}
