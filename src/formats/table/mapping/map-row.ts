// From the cells of one row to the documents of its records.

import type { DateOptions } from "../../../model/dates/read.ts";
import { elementsOf } from "../../../model/elements/by-kind.ts";
import { isPhysicalKind } from "../../../model/elements/kinds.ts";
import { controlCharacterProblem } from "../../../model/records/warnings.ts";
import { compareText } from "../../../model/search/fold.ts";
import { problem } from "../../../problems/problem.ts";
import { memoizeByText } from "../../common/memoize.ts";
import { encodeAuthorityRef, type MappedDocuments, type RecordLevel } from "../../import-source.ts";
import { hasElement, setByPath } from "./element-targets.ts";
import { isAboutAncestor } from "./level-columns.ts";
import { type Cell, type MappingTarget, type PositionedValue, RowBuilder } from "./row-builder.ts";
import { namedTargets } from "./targets.ts";

export interface MappedCell extends Cell {
  target: MappingTarget;
}

const kindOfFill = memoizeByText((fill) => fill.slice(0, fill.indexOf(".")));
const slotOf = (fill: string) => fill.slice(fill.indexOf(".") + 1);
const elementOf = (fill: string) => slotOf(fill).split(/[.[]/, 1)[0] ?? "";

/** On a physical image's own row, "date" is when that image was made. */
const targetForLevel = (level: RecordLevel, cell: Pick<MappedCell, "to" | "target">): MappingTarget =>
  isPhysicalKind(level) && cell.to === "date" ? namedTargets["print date"] : cell.target;

const isAggregate = (level: RecordLevel) => level === "collection" || level === "grouping";

const ON_ITEM_ROWS = ["item", "photograph", "digital-file"];

/** An item's row fills the item, its photograph and its scans. Any other row fills its one record, with what that can hold. */
function targetFitsLevel(level: RecordLevel, { fills: [main], names }: MappingTarget): boolean {
  if (!main || kindOfFill(main) === "institute") return true;
  if (level === "item") return ON_ITEM_ROWS.includes(kindOfFill(main));
  if (isAggregate(level) && slotOf(main) === "made.date") return true;
  return names && main !== "item.acquisitions" ? hasElement(level, names) : elementOf(main) in elementsOf[level];
}

/** The slots that need more than the row itself: other records, or its scans. */
export function dependentSlots(columns: readonly Pick<MappedCell, "target">[]) {
  const fills = (test: (target: MappingTarget) => unknown) =>
    columns.flatMap(({ target }) => (test(target) ? target.fills.map(slotOf) : []));
  return {
    deferredLinkSlots: fills(({ isDeferredLink }) => isDeferredLink),
    scanSlots: fills(({ fills: [main] }) => main?.startsWith("digital-file.")),
  };
}

/** Whether one of the columns could fill the slot. */
export function slotCoverage(columns: readonly Pick<MappedCell, "header" | "to" | "target">[]) {
  const slots = new Set(columns.flatMap(({ header, target }) => [`unmapped[${header}]`, ...target.fills.map(slotOf)]));
  return (kind: RecordLevel, slot: string) =>
    slots.has(slot) ||
    slots.has(slot.replace(/\[.*/s, "")) ||
    (slot === "dates" && isAggregate(kind) && slots.has("made.date"));
}

function readCells(
  cells: readonly MappedCell[],
  level: RecordLevel,
  dateOptions: ReadonlyMap<string, DateOptions>,
): RowBuilder {
  const row = new RowBuilder(cells, dateOptions);
  for (const cell of cells) {
    const target = targetForLevel(level, cell);
    const unprintable = cell.to === "ignore" ? undefined : controlCharacterProblem(cell.text);
    if (unprintable) row.warn(cell, unprintable);
    const isSecond = !target.allowsManyColumns && row.cellFor(cell.to) !== cell;
    const isAbove = isAboutAncestor(cell, level, cells);
    const isFit = !isAbove && targetFitsLevel(level, target);
    const placesRow = isAbove && cell.to.endsWith(".title");
    if (!isFit && !placesRow) row.warn(cell, problem("column-not-for-level", { level }));
    if (isSecond || !isFit) row.keepUnmapped(cell);
    else target.read(cell, row);
    // Only one row's values can become the institute's.
    if (cell.to.startsWith("institute.")) row.keepUnmapped(cell);
  }
  return row;
}

/** The item's and the photograph's values as one record of another kind. */
function mergeIntoOneDocument({ item, photograph }: RowBuilder, level: RecordLevel): Record<string, unknown> {
  const dates = item.dates?.map(({ status, ...date }) => ({ ...date, fromStatus: status, toStatus: status }));
  const creators = photograph.creators;
  const all = Object.entries({ ...item, ...photograph, dates, creators });
  return Object.fromEntries(all.filter(([name, value]) => value !== undefined && name in elementsOf[level]));
}

/** One scheme in a row is that of all its terms. */
function forEachTerm(path: string, values: PositionedValue[], terms: unknown): PositionedValue[] {
  const [only, second] = values;
  if (!path.endsWith(".scheme") || !only || second || !Array.isArray(terms)) return values;
  return terms.map((_, position) => ({ at: [position], value: only.value }));
}

export function mapRow(
  cells: readonly MappedCell[],
  level: RecordLevel,
  dateOptions: ReadonlyMap<string, DateOptions>,
): MappedDocuments {
  const row = readCells(cells, level, dateOptions);
  const document: Record<string, unknown> = level === "item" ? row.item : mergeIntoOneDocument(row, level);
  let scan: MappedDocuments["scan"];
  let institute: MappedDocuments["institute"];
  let imageDateAt: number | undefined;
  // A work is named before its other columns add to it, and a date worded before its bounds are set.
  for (const [path, given] of [...row.byPath].sort(([a], [b]) => compareText(a, b))) {
    const values = forEachTerm(path, given, document[elementOf(path)]);
    const hasDateText =
      row.byPath.has(path.replace(/\.(earliest|latest)$/, "")) ||
      (row.cellFor("date") !== undefined && path.startsWith("item.dates."));
    if (kindOfFill(path) === "acquisition")
      setByPath(row.acquisition, "acquisition", slotOf(path), values, hasDateText);
    else if (level === "item" && kindOfFill(path) === "photograph")
      setByPath(row.photograph, "photograph", slotOf(path), values, hasDateText);
    else if (level === "item" && kindOfFill(path) === "digital-file") {
      scan ??= {};
      setByPath(scan, "digital-file", slotOf(path), values, hasDateText);
    } else if (kindOfFill(path) === "institute") {
      institute ??= {};
      setByPath(institute, "institute", slotOf(path), values, hasDateText);
    } else if (isAggregate(level) && slotOf(path).startsWith("made.date")) {
      // A set of images has no print: CDWA's Image Date is one of its own dates.
      imageDateAt ??= Array.isArray(document.dates) ? document.dates.length : 0;
      const at = [imageDateAt];
      setByPath(
        document,
        level,
        slotOf(path).replace("made", "dates"),
        values.map(({ value }) => ({ at, value })),
        hasDateText,
      );
    } else setByPath(document, level, slotOf(path), values, hasDateText);
  }
  if (Object.values(row.acquisition).some((value) => !Array.isArray(value) || value.length > 0)) {
    document.acquisitions = [encodeAuthorityRef({ kind: "acquisition", document: row.acquisition })];
  }
  document.unmapped = cells
    .filter((cell) => row.unmappedCells.has(cell))
    .map(({ header, text }) => ({ column: header, value: text }));
  const { photograph, remarks } = row;
  return level === "item" ? { document, photograph, scan, institute, remarks } : { document, institute, remarks };
}
