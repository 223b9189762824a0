import type { Writable } from "node:stream";
import type { ErasureNote, ErasurePreview, ErasureResult } from "../api/erasure.ts";
import type { ArchiveReport } from "../catalogue/archive/archive.ts";
import type { RestoreReport } from "../catalogue/archive/restore.ts";
import type { ReportedFinding } from "../catalogue/check/check.ts";
import type { FixReport } from "../catalogue/check/fix.ts";
import type { ExportResult } from "../catalogue/export/output.ts";
import type { HarvestReport } from "../catalogue/import/harvest/harvest.ts";
import type { ImportReport } from "../catalogue/import/report.ts";
import type { SearchPage, SearchResult } from "../catalogue/records/read/reader.ts";
import type { Edit, NewRecord, Saved } from "../catalogue/records/write/edit.ts";
import type { UndoOptions, UndoReport } from "../catalogue/records/write/undo.ts";
import type { VerifyReport } from "../catalogue/verify/report.ts";
import type { VerifyOptions } from "../catalogue/verify/verify.ts";
import type { Kind } from "../model/elements/kinds.ts";
import type { PublicView, StaffView } from "../model/gate/view.ts";
import type { BatchSummary, CatalogueRecord, Revision } from "../model/records/record.ts";
import type {
  ArchiveOptions,
  Authored,
  CheckOptions,
  ExportOptions,
  HarvestOptions,
  ImportOptions,
  ProgressOptions,
  Query,
  ServeOptions,
} from "./options.ts";

/** What one audience can read: records with their inherited values, linked names and physical images. */
export interface Reader<AudienceView> {
  view(id: string): Promise<AudienceView | undefined>;
  /** With `adjust`, a query that finds nothing is corrected or shortened, and the result's `adjusted` says how. */
  search(query?: Query | string, page?: SearchPage & { adjust?: boolean }): Promise<SearchResult<AudienceView>>;
  /** Every hit, with only a few in memory at a time. */
  all(query?: Query | string): AsyncIterable<AudienceView>;
}

/** The id of the batch that `undo` takes, or null where nothing changed. */
type BatchResult = Promise<string | null>;

/** An open catalogue. */
export interface Catalogue {
  /** Reads only what a visitor gets. */
  readonly public: Reader<PublicView>;
  readonly staff: Reader<StaffView>;

  /** A record as it is stored, to edit it. */
  get(id: string): Promise<CatalogueRecord | undefined>;
  create<K extends Kind>(record: NewRecord<K>, options?: Authored): Promise<Saved<K>>;
  update(edit: Edit, options?: Authored): Promise<Saved>;
  approve(ids: readonly string[], options?: Authored): BatchResult;
  withdraw(ids: readonly string[], options?: Authored): BatchResult;
  /** Puts records, and all below them, in the bin. */
  remove(ids: readonly string[], options?: Authored): BatchResult;

  /** What erasing these records in the bin would destroy, and what would stay. With `undoneImports`, give no ids. */
  previewErasure(ids: readonly string[], options?: { undoneImports?: boolean }): Promise<ErasurePreview>;
  /** Destroys them for good. `confirm` is the preview's. */
  erase(
    ids: readonly string[],
    options: Authored & { reason: string; confirm: string; undoneImports?: boolean },
  ): Promise<ErasureResult>;
  /** Newest first. `finish` first clears the disk of what an interrupted erasure has left. */
  erasures(options?: { finish?: boolean }): Promise<{ notes: ErasureNote[]; isUnfinished: boolean }>;

  /** A record's revisions, oldest first. */
  history(id: string): Promise<Revision[]>;
  /** Revisions of all records in the order written, from after the given `change`. */
  changesSince(change?: number, limit?: number): Promise<Revision[]>;
  /** Newest first. */
  batches(limit?: number | { limit?: number }): Promise<BatchSummary[]>;
  undo(batch: string, options?: UndoOptions): Promise<UndoReport>;

  /** One batch. A second import of the same files changes nothing. */
  import(paths: readonly string[], options?: ImportOptions): Promise<ImportReport>;
  harvest(url: string, options?: HarvestOptions): Promise<HarvestReport>;
  /** To a path, or to a stream, which is left open. */
  export(out: string | Writable, options: ExportOptions): Promise<ExportResult>;

  /** With `fix`, applies the safe fixes first and yields what is left. */
  check(options?: CheckOptions & Authored & { fix?: boolean }): AsyncIterable<ReportedFinding>;
  fix(options?: CheckOptions & Authored): Promise<FixReport>;
  verify(options?: VerifyOptions): Promise<VerifyReport>;
  archive(folder: string, options?: ArchiveOptions): Promise<ArchiveReport>;
  /** Into an empty catalogue. */
  restore(folder: string, options?: ProgressOptions): Promise<RestoreReport>;

  /** Starts the site, the workbench, the API and OAI-PMH. They run until the catalogue is closed. */
  serve(options?: ServeOptions): Promise<{ url: string }>;
  close(): Promise<void>;
}
