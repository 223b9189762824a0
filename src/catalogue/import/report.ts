import type { FieldProblem, ImportProblem } from "../../formats/import-source.ts";
import type { Mapping } from "../../formats/table/mapping/mapping.ts";
import type { TableProposal } from "../../formats/table/proposal/proposal.ts";
import type { Problem } from "../../problems/problem.ts";
import type { EmbeddedTextGroup } from "./plan/embedded-texts.ts";

/** A problem whose source and row are filled in when it is reported. */
export type RowProblem = Omit<ImportProblem, "source" | "row">;

export const rowWarning = (found: Problem): RowProblem => ({ severity: "warning", field: null, ...found });

export const rowError = (found: Problem): RowProblem => ({ severity: "error", field: null, ...found });

export const remarkAsWarning = (remark: FieldProblem): RowProblem => ({ severity: "warning", ...remark });

export function addProblem(report: ImportReport, source: string, found: RowProblem, row: number | null = null): void {
  const { severity, field, code, params, message } = found;
  report.problems.push({ severity, source, row, field, code, params, message });
}

/** Problems that are worth saying once, however often they are met. */
export class DistinctProblems {
  private readonly seen = new Set<string>();
  private readonly unreported: Problem[] = [];

  add(found: Problem): void {
    const key = JSON.stringify([found.code, found.params]);
    if (!this.seen.has(key)) this.unreported.push(found);
    this.seen.add(key);
  }

  /** Those that have not been taken before. */
  take(): Problem[] {
    return this.unreported.splice(0);
  }
}

export type RowOutcome = "created" | "updated" | "unchanged" | "skipped";

/** A column that holds rows back. In `heldByColumn`, nobody mapped it, and it may speak of access. */
export interface HeldByColumn {
  source: string;
  column: string;
  /** How many rows stay drafts for it. */
  rows: number;
  firstRow: number;
  /** Its value in that row. */
  example: string;
}

/** The four outcomes count source rows, and add up to all of them. */
export interface ImportReport extends Record<RowOutcome, number> {
  /** Null for a dry run, and where nothing changed. */
  batch: string | null;
  /** Of the created rows, those that stay drafts in spite of `approve`, because the file says so or is in doubt. */
  heldBack: number;
  heldByColumn: HeldByColumn[];
  /** The columns that say of some rows that they are not for the public. Absent if there are none. */
  heldByFile?: HeldByColumn[];
  /** The titles of the first collections that the import makes. Absent if there are none. */
  newCollections?: string[];
  /** Of the updated rows, those whose records were approved and that the file now holds back. */
  withdrawn: number;
  images: {
    attached: number;
    /** Matched, and attached by an earlier import. */
    unchanged: number;
    /** Attached, with the same bytes as another item's scan. */
    duplicates: number;
    /** How many items took values from their scans' IPTC or XMP. */
    described: number;
    unmatched: number;
    unmatchedFiles: string[];
    /** Pictures at web addresses that were not asked for, or that a dry run would download. Absent if there are none. */
    notFetched?: number;
  };
  /** The places that GeoNames dumps gave the gazetteer. They are no records, and count under no outcome. */
  gazetteerEntries?: number;
  /** The texts inside the scans that fill empty fields, by value. */
  embedded: EmbeddedTextGroup[];
  problems: ImportProblem[];
  /** For each table: how its columns were read, and where that mapping was saved. */
  mappings: {
    source: string;
    mapping: Mapping;
    samples: Record<string, string[]>;
    savedAs: string | null;
    /** A mapping that was corrected for a table with these headers, where it differs from the one used. */
    corrected: Mapping | null;
    /** What the columns were taken for, even where a mapping was given. */
    proposal: TableProposal;
  }[];
}

export const emptyImportReport = (): ImportReport => ({
  batch: null,
  created: 0,
  updated: 0,
  unchanged: 0,
  skipped: 0,
  heldBack: 0,
  heldByColumn: [],
  withdrawn: 0,
  images: { attached: 0, unchanged: 0, duplicates: 0, described: 0, unmatched: 0, unmatchedFiles: [] },
  embedded: [],
  problems: [],
  mappings: [],
});

/** `plates.csv row 41, Date: "31.02.1902" has no such day; …` */
export const describeProblem = ({ source, row, field, message }: ImportProblem) =>
  `${source}${row === null ? "" : ` row ${row}`}${field === null ? "" : `, ${field}`}: ${message}`;
