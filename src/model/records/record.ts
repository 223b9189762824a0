import type { Document } from "../elements/by-kind.ts";
import type { Kind } from "../elements/kinds.ts";

/** What an import last gave a record, so that the next one can tell the file's changes from a person's. */
export interface ImportOrigin {
  /** Names the source row. */
  key: string;
  /** The batch that first brought the record in. */
  batch: string;
  /** A digest of each value as imported, by element name. */
  digests: Record<string, string>;
}

interface StateOf<K extends Kind> {
  id: string;
  kind: K;
  parent: string | null;
  approved: boolean;
  /** In the bin, with everything below it. */
  removed: boolean;
  document: Document<K>;
  origin: ImportOrigin | null;
}

/** All that one revision of a record holds. */
export type RecordState<K extends Kind = Kind> = { [Each in K]: StateOf<Each> }[K];

/** A record as it stands. Revisions count from 1. */
export type CatalogueRecord<K extends Kind = Kind> = RecordState<K> & { revision: number };

/** A record as it is to be. `revision` is the one that the change was made on; 0 for a new record. */
export type Change<K extends Kind = Kind> = CatalogueRecord<K>;

export const batchKinds = ["save", "import", "bulk edit", "merge", "undo"] as const;

/** One save, one import, one bulk edit: the unit of undo. */
export interface BatchSummary {
  id: string;
  kind: (typeof batchKinds)[number];
  label: string;
  author: string;
  startedAt: string;
  /** Null while it runs, and stays null if it was interrupted. */
  finishedAt: string | null;
  /** The batch that this one undid. */
  undoes: string | null;
}

export type Revision = CatalogueRecord & { change: number; batch: string; author: string; at: string };
