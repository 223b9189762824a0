import type { DateOptions } from "../../../model/dates/read.ts";
import type { Document } from "../../../model/elements/by-kind.ts";
import type { LengthUnit } from "../../../model/measures/words.ts";
import type { TaggedText } from "../../../model/parallel-texts.ts";
import type { Problem } from "../../../problems/problem.ts";
import type { FieldProblem } from "../../import-source.ts";

/** A cell's text, with the rule that the mapping gives for its column. */
export interface Cell {
  header: string;
  text: string;
  /** The text before the rule's replacements. It identifies the row, and is what is kept unmapped. */
  written?: string;
  /** The name of the target. */
  to: string;
  separator?: string;
  unit?: LengthUnit;
  /** The language of a title or a description. */
  language?: string;
  /** The header of the column that says what each of its values is. */
  by?: string;
}

export interface MappedCell extends Cell {
  target: MappingTarget;
}

/** A value with its index in each list on the path to its element. Where `at` has no index for a list, it is appended. */
export interface PositionedValue {
  at: number[];
  value: unknown;
}

/** Collects the values of one row while the targets read its cells. */
export class RowBuilder {
  readonly item: Document<"item"> = {};
  readonly photograph: Document<"photograph"> = {};
  readonly acquisition: Document<"acquisition"> = {};
  /** Values of columns mapped to an element's path, by path, for the record and its photograph. */
  readonly byPath = new Map<string, PositionedValue[]>();
  readonly unmappedCells = new Set<Cell>();
  /** Those in a stated language. They are placed once the title is known. */
  readonly taggedDescriptions: TaggedText[] = [];
  readonly remarks: FieldProblem[] = [];

  constructor(
    private readonly cells: readonly Cell[],
    /** How the dates of each column are to be read, by header. */
    private readonly dateOptions: ReadonlyMap<string, DateOptions>,
    /** Whether the row is from an export of this program, whose values need no tidying. */
    readonly isOwnExport: boolean,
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
  /** The slots that it may fill, each with its kind in front: "item.title". The first is the main one. */
  fills: readonly string[];
  /** For an element's target: the names on the way to it, without the kind. */
  names?: readonly string[];
  /** Whether several columns may be mapped to it. */
  allowsManyColumns?: boolean;
  /** Whether its cells are dates, whose order of day and month is inferred from the whole column. */
  isDate?: boolean;
  /** Whether its cells are the codes of other records. */
  isDeferredLink?: boolean;
  read(cell: Cell, row: RowBuilder): void;
  /** Called once all of the row's cells have been read. */
  finish?(row: RowBuilder): void;
}

/** A target that fills no element itself. Its cell is kept staff-only, and other code may look at it. */
export const unmappedTarget = (label: string, { allowsManyColumns = false } = {}): MappingTarget => ({
  label,
  fills: [],
  allowsManyColumns,
  read: (cell, row) => row.keepUnmapped(cell),
});
