import type { TableSourceOptions } from "../../formats/table/source.ts";
import type { Progress } from "../progress.ts";
import type { AuthorOptions } from "../records/write/batch.ts";
import type { FetchSettings } from "./fetch/downloader.ts";
import type { ContainerOptions } from "./match/container-resolver.ts";

export interface ImportOptions
  extends AuthorOptions,
    ContainerOptions,
    FetchSettings,
    Omit<TableSourceOptions, "rootsAreCollections"> {
  /** A folder of scans to attach. */
  images?: string;
  /** The title, code or id of the collection that the rows go into. Default: the file's name. */
  collection?: string;
  /** Let the file win even where a person has edited the same value. */
  overwrite?: boolean;
  /** Texts in the scans that fill no field: "all", a field such as "rights", or one value, as "keywords=Scan". */
  skipEmbedded?: readonly string[];
  /** Let a scan's copyright line fill the rights of an item that a file describes. Default: it is left out. */
  takeEmbeddedRights?: boolean;
  /** Use the mapping that was last corrected for a table with the same headers, if there is one. */
  reuseMapping?: boolean;
  /** Do everything but write. */
  dryRun?: boolean;
  onProgress?: Progress;
}
