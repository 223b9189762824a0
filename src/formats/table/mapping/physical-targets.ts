// Columns about the print or negative.
import { units } from "../../../model/lists/physical.ts";
import { processes } from "../../../model/lists/processes.ts";
import { readMeasures, readNumber } from "../../../model/measures/read.ts";
import { matchingForm } from "../../../model/records/lookup.ts";
import { remembering } from "./remembering.ts";
import { added, type Cell, joined, type Row, type Target } from "./row.ts";
import { readTechnique, techniqueSlots } from "./technique.ts";
import { valuesOf } from "./values.ts";

/** The wording stays beside the list's terms, unless it is one of them. */
function setTechnique({ text }: Cell, { photograph }: Row): void {
  const found = readTechnique(text);
  photograph.process ??= found.process;
  photograph.base ??= found.base;
  photograph.polarity ??= found.polarity;
  photograph.colour ??= found.colour;
  photograph.standardFormat ??= found.standardFormat;
  photograph.mounting ??= found.mounting;
  photograph.afterTreatments ??= found.afterTreatments;
  const { process } = photograph;
  const isTerm = process && matchingForm(typeof process === "string" ? process : process.other) === matchingForm(text);
  if (!isTerm) photograph.technique = joined(photograph.technique, text, "; ");
}

const processIn = remembering((text) => processes.match(text) ?? readTechnique(text).process ?? null);
const unitIn = remembering((text) => units.match(text) ?? null);

const unitFor = (cell: Cell, row: Row) => unitIn(row.cellFor("unit")?.text ?? "") ?? cell.unit;

/** The entry that the height, width and depth columns share. */
const sizeOf = new WeakMap<Row, NonNullable<Row["photograph"]["dimensions"]>[number]>();

const side = (label: string, name: "height" | "width" | "depth"): Target => ({
  label,
  fills: ["photograph.dimensions"],
  read(cell, row) {
    const [, figures = "", unitText = ""] = /^(.*?)\s*([a-z]*)\.?$/is.exec(cell.text.replace(/["″]$/, "in")) ?? [];
    const [value, ownUnit] = [readNumber(figures), units.match(unitText)];
    const size = sizeOf.get(row) ?? { unit: ownUnit ?? unitFor(cell, row) };
    if (value === undefined || (unitText && !ownUnit) || (ownUnit ?? unitFor(cell, row) ?? size.unit) !== size.unit) {
      row.keep(cell);
      return row.warn(cell, `"${cell.text}" is not a number in the row's unit; kept as text, staff-only`);
    }
    // Databases write 0 for "not measured".
    if (value === 0) return;
    if (!sizeOf.has(row)) row.photograph.dimensions = added(row.photograph.dimensions, size);
    size[name] = value;
    sizeOf.set(row, size);
  },
});

const measureReaders = new Map<string | undefined, (text: string) => ReturnType<typeof readMeasures>>();

function readDimensions(cell: Cell, row: Row): void {
  const unit = unitFor(cell, row);
  const read = measureReaders.get(unit) ?? remembering((text) => readMeasures(text, { unit }));
  measureReaders.set(unit, read);
  const { measures: shared, unread } = read(cell.text);
  // Another column may add to an entry.
  const measures = shared.map((measure) => ({ ...measure }));
  row.photograph.dimensions = added(row.photograph.dimensions, ...measures, ...unread.map((note) => ({ note })));
  for (const words of unread) row.warn(cell, `"${words}" is not read as a measure; kept as a note on the dimensions`);
}

export const MEASURES = ["dimensions", "height", "width", "depth", "diameter"];

/** Whether a cell of one of these targets gives figures with no unit. */
export const lacksUnit = (to: string, text: string) =>
  to === "dimensions" ? readMeasures(text).measures.some(({ unit }) => !unit) : Boolean(readNumber(text));

const text = (label: string, name: "inscriptions" | "permanentLocation" | "history", between?: string): Target => ({
  label,
  fills: [`photograph.${name}`],
  many: true,
  read(cell, { photograph }) {
    photograph[name] = joined(photograph[name], cell.text, between);
  },
});

export const physicalTargets = {
  "reference code": {
    label: "Reference code",
    fills: ["photograph.code"],
    read(cell, row) {
      row.photograph.code = cell.text;
      if (/^\d[.,]\d+E\+\d\d$/.test(cell.text))
        row.warn(
          cell,
          `"${cell.text}" looks like a long number that a spreadsheet has cut short; format the column as text`,
        );
    },
  },
  "other code": {
    label: "Other code",
    fills: ["photograph.otherCodes"],
    many: true,
    read(cell, { photograph }) {
      const codes = valuesOf(cell.text, cell.separator).map((code) => ({ code, note: cell.header }));
      photograph.otherCodes = added(photograph.otherCodes, ...codes);
    },
  },
  "photographic type": {
    label: "Photographic type",
    fills: techniqueSlots,
    read(cell, row) {
      row.photograph.process = processIn(cell.text) ?? { other: cell.text };
      setTechnique(cell, row);
    },
  },
  material: { label: "Material and technique", fills: techniqueSlots, many: true, read: setTechnique },
  dimensions: { label: "Dimensions", fills: ["photograph.dimensions"], many: true, read: readDimensions },
  height: side("Height", "height"),
  width: side("Width", "width"),
  depth: side("Depth", "depth"),
  diameter: {
    label: "Diameter",
    fills: ["photograph.dimensions"],
    read(cell, row) {
      if (readNumber(cell.text) !== 0) readDimensions({ ...cell, text: `Ø ${cell.text}` }, row);
    },
  },
  unit: {
    label: "Unit of the measures",
    fills: [],
    read: (cell, row) => void (units.match(cell.text) || row.keep(cell)),
  },
  inscriptions: text("Inscriptions", "inscriptions"),
  history: text("History of the print", "history"),
  "permanent location": text("Permanent location (staff only)", "permanentLocation", ", "),
} satisfies Record<string, Target>;
