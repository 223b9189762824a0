import type { DateOptions } from "../../../model/dates/read.ts";
import type { Document } from "../../../model/elements/by-kind.ts";
import type { LengthUnit } from "../../../model/measures/words.ts";
import type { Problem } from "../../../problems/problem.ts";
import type { FieldProblem } from "../../import-source.ts";

/** A cell's text, with the rule that the mapping gives for its column. */
export interface Cell {
  header: string;
  text: string;
  /** The name of the target. */
  to: string;
  separator?: string;
  unit?: LengthUnit;
}

/** A value with its place in each list on the way to its element. Where a place is missing, it is added at the end. */
export interface PositionedValue {
  at: number[];
  value: unknown;
}

/** What one row says, as its cells are read. */
export class RowBuilder {
  readonly item: Document<"item"> = {};
  readonly photograph: Document<"photograph"> = {};
  readonly acquisition: Document<"acquisition"> = {};
  /** Values of columns mapped to an element's path, by path, for the record and its photograph. */
  readonly byPath = new Map<string, PositionedValue[]>();
  readonly unmappedCells = new Set<Cell>();
  readonly remarks: FieldProblem[] = [];

  constructor(
    private readonly cells: readonly Cell[],
    /** How the dates of each column are to be read, by header. */
    private readonly dateOptions: ReadonlyMap<string, DateOptions>,
  ) {}

  /** The first filled cell that is mapped to a target. */
  cellFor(target: string): Cell | undefined {
    return this.cells.find((cell) => cell.to === target);
  }

  cellsFor(target: string): Cell[] {
    return this.cells.filter((cell) => cell.to === target);
  }

  dateOptionsFor(cell: Cell): DateOptions {
    return this.dateOptions.get(cell.header) ?? {};
  }

  /** Keeps the cell as it stands, staff-only. */
  keepUnmapped(cell: Cell): void {
    this.unmappedCells.add(cell);
  }

  warn(cell: Cell, problem: Problem): void {
    this.remarks.push({ field: cell.header, ...problem });
  }
}

/** Something that a column can be mapped to. */
export interface MappingTarget {
  label: string;
  /** The slots that it may fill, each behind "item.", "photograph." or another kind. */
  fills: readonly string[];
  /** For an element's target: the names on the way to it, without the kind. */
  names?: readonly string[];
  /** Whether several columns may be mapped to it. */
  allowsManyColumns?: boolean;
  /** Whether its cells are dates, whose order of day and month the whole column settles. */
  isDate?: boolean;
  /** Whether its cells are the codes of other records. */
  isDeferredLink?: boolean;
  read(cell: Cell, row: RowBuilder): void;
}
