// Columns that museums and libraries publish, and that share an element with other columns.
import { readMeasures } from "../../../model/measures/read.ts";
import { appendText, appendValues } from "../../common/append.ts";
import { splitCell } from "../../common/cell-values.ts";
import { techniqueSlots } from "../../common/technique.ts";
import { publicActorRefsIn } from "./name-cells.ts";
import { physicalTargets } from "./physical-targets.ts";
import type { Cell, MappingTarget, RowBuilder } from "./row-builder.ts";

const WORK_MAKER = "creator of depicted image";
/** "9 x 14 cm" and "4.75x5.5", up to the next word that is no unit. */
const MEASURE =
  /\d[\d.,/ ]*(?:cm|mm|in\.?|")? ?[x×] ?\d[\d.,/ ]*(?:[x×] ?\d[\d.,/ ]*)?(?:(?:cm|mm|inches|inch|in)\b\.?|")?/i;

/** "1 photograph : b&w ; 9 x 14 cm" gives the technique and the size. */
function readPhysicalDescription(cell: Cell, row: RowBuilder): void {
  const words: string[] = [];
  for (const piece of splitCell(cell.text, cell.separator)) {
    const { measures, unread } = readMeasures(piece, { unit: cell.unit });
    const isOnlyMeasure = measures.length > 0 && unread.length === 0 && measures.every(({ note }) => !note);
    const measure = isOnlyMeasure ? piece : MEASURE.exec(piece)?.[0].trim();
    if (measure) physicalTargets.dimensions.read({ ...cell, text: measure }, row);
    if (!isOnlyMeasure && piece) words.push(piece);
  }
  if (words.length > 0) physicalTargets.material.read({ ...cell, text: words.join("; ") }, row);
}

export const contextTargets = {
  "maker of the work shown": {
    label: "Maker of the work shown",
    fills: [`item.names[${WORK_MAKER}]`],
    allowsManyColumns: true,
    read(cell, row) {
      const makers = publicActorRefsIn(cell, row).map(
        ({ actor, note }) => ({ actor, function: WORK_MAKER, note }) as const,
      );
      row.item.names = appendValues(row.item.names, ...makers);
    },
  },
  "credit line": {
    label: "Credit line",
    fills: ["item.copyright.statement"],
    allowsManyColumns: true,
    read({ text }, { item }) {
      item.copyright = { ...item.copyright, statement: appendText(item.copyright?.statement, text) };
    },
  },
  "former web address": {
    label: "Address in the system that you left",
    fills: ["item.formerAddresses"],
    allowsManyColumns: true,
    read({ text }, { item }) {
      // An address may hold a comma or a semicolon, but no space.
      const addresses = text.split(/[;,]?\s+|\|/).filter(Boolean);
      item.formerAddresses = appendValues(item.formerAddresses, ...addresses);
    },
  },
  note: {
    label: "Public note",
    fills: ["photograph.remarks"],
    allowsManyColumns: true,
    read({ text }, { photograph }) {
      photograph.remarks = appendText(photograph.remarks, text);
    },
  },
  "physical description": {
    label: "Physical description, with the size",
    fills: [...techniqueSlots, "photograph.dimensions"],
    allowsManyColumns: true,
    read: readPhysicalDescription,
  },
} satisfies Record<string, MappingTarget>;
