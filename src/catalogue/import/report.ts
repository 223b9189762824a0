import type { ImportProblem } from "../../formats/import-source.ts";
import type { Mapping } from "../../formats/table/mapping/mapping.ts";

export type RowOutcome = "created" | "updated" | "unchanged" | "skipped";

/** A column that nobody mapped, and that may speak of access. */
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
  };
  problems: ImportProblem[];
  /** For each table: how its columns were read, and where that mapping was saved. */
  mappings: { source: string; mapping: Mapping; samples: Record<string, string[]>; savedAs: string | null }[];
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
  problems: [],
  mappings: [],
});

/** `plates.csv row 41, Date: "31.02.1902" has no such day; …` */
export const describeProblem = ({ source, row, field, message }: ImportProblem) =>
  `${source}${row === null ? "" : ` row ${row}`}${field === null ? "" : `, ${field}`}: ${message}`;
