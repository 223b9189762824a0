// From the cells of one row to the documents of its records.
import type { DateOptions } from "../../../model/dates/read.ts";
import { elementsOf } from "../../../model/elements/by-kind.ts";
import { isPhysical } from "../../../model/elements/kinds.ts";
import { unprintableWarning } from "../../../model/records/warnings.ts";
import { compareText } from "../../../model/search/fold.ts";
import { type Description, type Level, mention } from "../../incoming.ts";
import { hasElement, setByPath } from "./element-targets.ts";
import { isAboutAncestor } from "./level-columns.ts";
import { remembering } from "./remembering.ts";
import { type Cell, type Placed, Row, type Target } from "./row.ts";
import { namedTargets } from "./targets.ts";

export interface MappedCell extends Cell {
  target: Target;
}

const homeOf = remembering((fill) => fill.slice(0, fill.indexOf(".")));
const slotOf = (fill: string) => fill.slice(fill.indexOf(".") + 1);
const elementOf = (fill: string) => slotOf(fill).split(/[.[]/, 1)[0] ?? "";

/** On a physical image's own row, "date" is when that image was made. */
const targetOn = (level: Level, cell: Pick<MappedCell, "to" | "target">): Target =>
  isPhysical(level) && cell.to === "date" ? namedTargets["print date"] : cell.target;

const isAggregate = (level: Level) => level === "collection" || level === "grouping";

const ON_ITEM_ROWS = ["item", "photograph", "digital-file"];

/** An item's row fills the item, its photograph and its scans. Any other row fills its one record, with what that can hold. */
function fits(level: Level, { fills: [main], names }: Target): boolean {
  if (!main || homeOf(main) === "institute") return true;
  if (level === "item") return ON_ITEM_ROWS.includes(homeOf(main));
  if (isAggregate(level) && slotOf(main) === "made.date") return true;
  return names && main !== "item.acquisitions" ? hasElement(level, names) : elementOf(main) in elementsOf[level];
}

/** The slots that need more than the row itself: other records, or its scans. */
export function dependentSlots(columns: readonly Pick<MappedCell, "target">[]) {
  const fills = (test: (target: Target) => unknown) =>
    columns.flatMap(({ target }) => (test(target) ? target.fills.map(slotOf) : []));
  return {
    tieSlots: fills(({ ties }) => ties),
    scanSlots: fills(({ fills: [main] }) => main?.startsWith("digital-file.")),
  };
}

/** Whether one of the columns could fill the slot. */
export function coverage(columns: readonly Pick<MappedCell, "header" | "to" | "target">[]) {
  const slots = new Set(columns.flatMap(({ header, target }) => [`unmapped[${header}]`, ...target.fills.map(slotOf)]));
  return (kind: Level, slot: string) =>
    slots.has(slot) ||
    slots.has(slot.replace(/\[.*/s, "")) ||
    (slot === "dates" && isAggregate(kind) && slots.has("made.date"));
}

function readCells(cells: readonly MappedCell[], level: Level, dateOptions: ReadonlyMap<string, DateOptions>): Row {
  const row = new Row(cells, dateOptions);
  for (const cell of cells) {
    const target = targetOn(level, cell);
    const unprintable = cell.to === "ignore" ? undefined : unprintableWarning(cell.text);
    if (unprintable) row.warn(cell, unprintable);
    const isSecond = !target.many && row.cellFor(cell.to) !== cell;
    const isAbove = isAboutAncestor(cell, level, cells);
    const isFit = !isAbove && fits(level, target);
    const placesRow = isAbove && cell.to.endsWith(".title");
    if (!isFit && !placesRow) row.warn(cell, `has no place in a row of the level ${level}; kept as text, staff-only`);
    if (isSecond || !isFit) row.keep(cell);
    else target.read(cell, row);
    // Only one row's values can become the institute's.
    if (cell.to.startsWith("institute.")) row.keep(cell);
  }
  return row;
}

/** The item's and the photograph's values as one record of another kind. */
function asOneRecord({ item, photograph }: Row, level: Level): Record<string, unknown> {
  const dates = item.dates?.map(({ status, ...date }) => ({ ...date, fromStatus: status, toStatus: status }));
  const creators = photograph.creators;
  const all = Object.entries({ ...item, ...photograph, dates, creators });
  return Object.fromEntries(all.filter(([name, value]) => value !== undefined && name in elementsOf[level]));
}

/** One scheme in a row is that of all its terms. */
function forEachTerm(path: string, values: Placed[], terms: unknown): Placed[] {
  const [only, second] = values;
  if (!path.endsWith(".scheme") || !only || second || !Array.isArray(terms)) return values;
  return terms.map((_, position) => ({ at: [position], value: only.value }));
}

export function describeRow(
  cells: readonly MappedCell[],
  level: Level,
  dateOptions: ReadonlyMap<string, DateOptions>,
): Description {
  const row = readCells(cells, level, dateOptions);
  const document: Record<string, unknown> = level === "item" ? row.item : asOneRecord(row, level);
  let scan: Description["scan"];
  let institute: Description["institute"];
  let imageDateAt: number | undefined;
  // A work is named before its other columns add to it, and a date worded before its bounds are set.
  for (const [path, given] of [...row.byPath].sort(([a], [b]) => compareText(a, b))) {
    const values = forEachTerm(path, given, document[elementOf(path)]);
    const worded =
      row.byPath.has(path.replace(/\.(earliest|latest)$/, "")) ||
      (row.cellFor("date") !== undefined && path.startsWith("item.dates."));
    if (homeOf(path) === "acquisition") setByPath(row.acquisition, "acquisition", slotOf(path), values, worded);
    else if (level === "item" && homeOf(path) === "photograph")
      setByPath(row.photograph, "photograph", slotOf(path), values, worded);
    else if (level === "item" && homeOf(path) === "digital-file") {
      scan ??= {};
      setByPath(scan, "digital-file", slotOf(path), values, worded);
    } else if (homeOf(path) === "institute") {
      institute ??= {};
      setByPath(institute, "institute", slotOf(path), values, worded);
    } else if (isAggregate(level) && slotOf(path).startsWith("made.date")) {
      // A set of images has no print: CDWA's Image Date is one of its own dates.
      imageDateAt ??= Array.isArray(document.dates) ? document.dates.length : 0;
      const at = [imageDateAt];
      setByPath(
        document,
        level,
        slotOf(path).replace("made", "dates"),
        values.map(({ value }) => ({ at, value })),
        worded,
      );
    } else setByPath(document, level, slotOf(path), values, worded);
  }
  if (Object.values(row.acquisition).some((value) => !Array.isArray(value) || value.length > 0)) {
    document.acquisitions = [mention({ kind: "acquisition", document: row.acquisition })];
  }
  document.unmapped = cells
    .filter((cell) => row.kept.has(cell))
    .map(({ header, text }) => ({ column: header, value: text }));
  const { photograph, remarks } = row;
  return level === "item" ? { document, photograph, scan, institute, remarks } : { document, institute, remarks };
}
