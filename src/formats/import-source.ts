// What every reader of users' files yields. Readers know no storage: the import matches, merges and writes.

import type { Document } from "../model/elements/by-kind.ts";
import type { AuthorityKind, DescribedKind, PhysicalKind } from "../model/elements/kinds.ts";
import type { View } from "../model/gate/view.ts";
import type { TypedDocument } from "../model/records/summary.ts";
import type { Problem } from "../problems/problem.ts";

export interface ImportProblem extends Problem {
  /** An error: something was not imported. A warning: it was, but should be looked at. */
  severity: "error" | "warning";
  source: string;
  row: number | null;
  field: string | null;
}

/** A problem whose source and row the import knows. */
export type FieldProblem = Pick<ImportProblem, "field" | keyof Problem>;

export type RecordLevel = DescribedKind | PhysicalKind;

/** An actor, term, work or acquisition that a file names without an id. The import finds it, or makes it. */
export type AuthorityRef = TypedDocument<AuthorityKind | "acquisition"> & {
  /** The name before the reader tidied it, under which an earlier import may have made the record. */
  formerName?: string;
};

/** A record that a file names by its code. It is linked once all rows are in, since it may be a later row's. */
export interface DeferredLink {
  code: string;
  /** The column that names it. */
  field: string;
}

// A link element holds a string, so a reader puts a placeholder where the id will go. The digests in stored records
// were taken of these very texts: spell them differently, and the next import takes every link for a changed one.
export const encodeAuthorityRef = (record: AuthorityRef) => `~${JSON.stringify(record)}`;

export const decodeAuthorityRef = (link: string): AuthorityRef | undefined =>
  link.startsWith("~") ? JSON.parse(link.slice(1)) : undefined;

export const encodeDeferredLink = (to: DeferredLink) => `#${JSON.stringify(to)}`;

export const decodeDeferredLink = (link: string): DeferredLink | undefined =>
  link.startsWith("#") ? JSON.parse(link.slice(1)) : undefined;

/** A row's values in the catalogue's elements. */
export interface MappedDocuments {
  document: Document;
  /** For an item: the physical image that the same row describes. */
  photograph?: Document<"photograph">;
  /** For an item: what the row says of each of its scans. */
  scan?: Document<"digital-file">;
  /** What the row says of the holding institute. */
  institute?: Document<"institute">;
  remarks: FieldProblem[];
}

/** A row as it was exported and as it is now, in so far as its edits can be taken. */
export interface ExportedRowEdits {
  before: MappedDocuments;
  after: MappedDocuments;
  /** The id of the photograph that an item's row describes. */
  photograph: string | undefined;
  /** Whether its parent or collection was edited. */
  moved: boolean;
  remarks: FieldProblem[];
}

/** A row that names a record by its id, as the catalogue's own tables do. */
export interface ReimportedRow {
  id: string;
  /** Its table gives every physical image a row, so that an item's row says nothing of its photograph. */
  hasEveryElement: boolean;
  /** False if every cell is as it was exported. */
  edited: boolean;
  /** The headers of the edited cells. */
  editedColumns: string[];
  /** Finds the edits by comparing the row with its record, as staff and as the public see it now. */
  editsAgainst(staff: View<RecordLevel>, shown: View<RecordLevel> | undefined, overwrite: boolean): ExportedRowEdits;
}

/** A value that keeps its row from being approved. */
export interface Hold {
  /** Null where the record is held back as a whole. */
  column: string | null;
  value: string;
  /** True where nobody mapped the column as one about access. */
  isGuess: boolean;
}

export interface SourceRecord {
  row: number;
  /** The same for this row in every later version of the file. */
  key: string;
  code?: string;
  /** What it becomes if the catalogue does not have it yet. */
  level: RecordLevel;
  /** Another row's key, or the code of a record in the catalogue. Parents come before their children. */
  parent?: { key: string; code?: string };
  /** True where it is known that no row names this one as its parent. */
  childless?: boolean;
  /** The title of its collection, where the file says. */
  collection?: string;
  /** The title under which an earlier release made its collection. That one is used if it is there. */
  formerCollection?: string;
  /** Titles of the groupings between its parent or collection and itself, outermost first. */
  groupings?: string[];
  /** False where the file says that it is not for the public. */
  publishable?: boolean;
  /** The cells that hold it back. Where this is absent, the import judges the values that were kept unmapped. */
  holds?: Hold[];
  /** The id of its record in the Fototeca catalogue that exported it. If another institute holds that, the row is skipped. */
  originalId?: string;
  /** Used only if the catalogue has a record with that id. */
  exported?: ReimportedRow;
  /** For a row that is only a scan: the id of the stored item that it belongs to. */
  scanOf?: string;
  /** Names of scans. */
  files: string[];
  /** Web addresses of its pictures, one for each. They are downloaded only if the user asks. */
  imageAddresses?: string[];
  /** Its values as a record of the given kind, which is the stored record's kind where there is one. */
  toDocuments(level: RecordLevel): MappedDocuments;
}

export interface SkippedRow extends FieldProblem {
  row: number;
  skipped: true;
  severity: ImportProblem["severity"];
}

export interface ImportSource {
  /** The file's name. */
  name: string;
  total: number;
  problems: Omit<ImportProblem, "source">[];
  /** Warnings about all its rows together, once their values have been asked for. */
  warningsOnValues?(): Problem[];
  /**
   * To be called before `codes` is read for scans, and before `coversSlot` is asked for updates. It may take a pass
   * through all rows' values, which an import of new records without scans is spared.
   */
  prepareFor?(use: "scans" | "updates"): Promise<void>;
  /** The holding institute's name, where the file says. */
  institute?: string;
  /** The codes of the rows that scans may be matched to, with their keys. To be read before `records`. */
  codes: Iterable<[code: string, key: string]>;
  /** The names in the file column, so that no code claims those scans. */
  namedFiles: Iterable<string>;
  /** Whether the file has a place for a slot, so that a missing value there empties the stored one. */
  coversSlot(kind: RecordLevel, slot: string): boolean;
  /** The slots that may hold deferred links. */
  deferredLinkSlots?: readonly string[];
  /** The slots of its scans that an item's row has columns for. */
  scanSlots?: readonly string[];
  /** Whether the file says where its rows stand in the hierarchy. */
  hasHierarchy: boolean;
  /** Of a file with one record, whose parent may be in another file of the import. */
  soleRecord?: Pick<SourceRecord, "key" | "parent">;
  records(): AsyncIterable<SourceRecord | SkippedRow>;
}
