import type { DateOptions } from "../../../model/dates/read.ts";
import type { Document } from "../../../model/elements/by-kind.ts";
import type { Remark } from "../../incoming.ts";
import type { Rule } from "./mapping.ts";

export interface Cell extends Rule {
  header: string;
  text: string;
}

/** A value with its place in each list on the way to its element. Where a place is missing, it is added at the end. */
export interface Placed {
  at: number[];
  value: unknown;
}

/** What one row says, as its cells are read. */
export class Row {
  readonly item: Document<"item"> = {};
  readonly photograph: Document<"photograph"> = {};
  readonly acquisition: Document<"acquisition"> = {};
  /** Values of columns mapped to an element's path, by path, for the record and its photograph. */
  readonly byPath = new Map<string, Placed[]>();
  readonly kept = new Set<Cell>();
  readonly remarks: Remark[] = [];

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

  datesOf(cell: Cell): DateOptions {
    return this.dateOptions.get(cell.header) ?? {};
  }

  /** Keeps the cell as it stands, staff-only. */
  keep(cell: Cell): void {
    this.kept.add(cell);
  }

  warn(cell: Cell, message: string): void {
    this.remarks.push({ field: cell.header, message });
  }
}

/** Something that a column can be mapped to. */
export interface Target {
  label: string;
  /** The slots that it may fill, each behind "item.", "photograph." or another kind. */
  fills: readonly string[];
  /** For an element's target: the names on the way to it, without the kind. */
  names?: readonly string[];
  /** Whether several columns may be mapped to it. */
  many?: boolean;
  /** Whether its cells are dates, whose order of day and month the whole column settles. */
  dates?: boolean;
  /** Whether its cells are the codes of other records. */
  ties?: boolean;
  read(cell: Cell, row: Row): void;
}

export const added = <Value>(list: Value[] | undefined, ...values: Value[]) => [...(list ?? []), ...values];

export const joined = (text: string | undefined, more: string, between = "\n\n") =>
  text === undefined || text === more ? more : text + between + more;
