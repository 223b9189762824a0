// The options that the library promises. The use cases take more, which are free to change.
import type { ArchiveOptions as InternalArchiveOptions } from "../catalogue/archive/archive.ts";
import type { ExportOptions as InternalExportOptions } from "../catalogue/export/export.ts";
import type { HarvestOptions as InternalHarvestOptions } from "../catalogue/import/harvest/harvest.ts";
import type { ImportOptions as InternalImportOptions } from "../catalogue/import/options.ts";
import type { Progress } from "../catalogue/progress.ts";
import type { Kind } from "../model/elements/kinds.ts";
import type { Query as InternalQuery } from "../search/resolve-query.ts";

export interface OpenOptions {
  /** Where a new catalogue keeps its scans: a folder, or s3://BUCKET/PREFIX. */
  files?: string;
}

export interface Authored {
  /** Whose name goes into the records' history. */
  author?: string;
}

export interface ProgressOptions {
  onProgress?: Progress;
}

/** "decade=1860", several such, or the values of each facet. */
export type Filter = string | readonly string[] | Readonly<Record<string, string | readonly string[]>>;

type KindName = Kind | "physical-image";

export interface Query
  extends Pick<
    InternalQuery,
    "text" | "fields" | "kinds" | "from" | "to" | "filters" | "anyOf" | "parent" | "within" | "sort" | "descending"
  > {
  /** The same as `text`. */
  query?: string;
  /** Default: items. */
  kind?: KindName | readonly KindName[];
  filter?: Filter;
  offset?: number;
  limit?: number;
  /** `catalogue.staff` refuses `public: true`, since it would return more than a visitor sees. */
  public?: boolean;
}

type DestinationKeys = "collection" | "institute" | "approve";
type TableOptionKeys =
  "encoding" | "separator" | "sheet" | "headerRow" | "unit" | "dateOrder" | "century" | "acceptLikely";

export interface ImportOptions
  extends Authored,
    ProgressOptions,
    Pick<
      InternalImportOptions,
      DestinationKeys | TableOptionKeys | "images" | "fetchImages" | "profile" | "language" | "overwrite" | "dryRun"
    > {
  /** A mapping, or the path of its file. */
  mapping?: InternalImportOptions["mapping"] | string;
  /** A file to write the mapping to, also in a dry run. */
  saveMapping?: string;
}

export interface HarvestOptions
  extends Authored,
    ProgressOptions,
    Pick<InternalHarvestOptions, DestinationKeys | "set" | "metadataPrefix" | "full" | "contact" | "signal"> {}

export interface ExportOptions
  extends ProgressOptions,
    Pick<InternalExportOptions, "format" | "public" | "ids" | "baseUrl" | "allElements"> {
  query?: Query | string;
  /** For the site: codes such as "nl", or "all". The first is at the top. Default: that of the descriptions. */
  languages?: string | readonly string[];
}

export interface ArchiveOptions extends ProgressOptions, Pick<InternalArchiveOptions, "repair" | "signal"> {}

export interface CheckOptions extends ProgressOptions {
  /** Judge every record by this profile, not by its collection's. */
  profile?: string;
  /** Only these rules or sections, such as "4.5", "19" or "obligation". */
  rule?: string | readonly string[];
  /** For `check`: give the findings rule by rule. They are then all held in memory. */
  group?: boolean;
}

/** Spelt out, so that a program's compiler need not read the web server's types. */
export interface ServeOptions {
  /** 0 takes any free port. Default: 8080. */
  port?: number;
  /** Default: 127.0.0.1. */
  host?: string;
  /** The address under which visitors reach the site, sub-path included. */
  baseUrl?: string;
  /** Records in one OAI-PMH reply. Default: 100. */
  oaiPageSize?: number;
  /** The most threads that make public pages. Default: one for each core, up to 4. */
  threads?: number;
  /** A visitor's requests a minute; 0 is no limit. Default: 1,200. */
  rateLimit?: number;
  /** "info" logs every request. Default: "error". */
  logLevel?: "error" | "info";
  /** With false, uploaded scans are left to `fototeca worker`. Default: true. */
  worker?: boolean;
  /** A folder in which to keep an archive up to date. */
  archive?: string;
  /** The same as `worker: false`. */
  noWorker?: boolean;
}
