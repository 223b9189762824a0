import type { TableSourceOptions } from "../../formats/table/source.ts";
import type { Progress } from "../progress.ts";
import type { AuthorOptions } from "../records/write/batch.ts";
import type { ContainerOptions } from "./match/container-resolver.ts";

export interface ImportOptions
  extends AuthorOptions,
    ContainerOptions,
    Omit<TableSourceOptions, "rootsAreCollections"> {
  /** A folder of scans to attach. */
  images?: string;
  /** The title, code or id of the collection that the rows go into. Default: the file's name. */
  collection?: string;
  /** Let the file win even where a person has edited the same value. */
  overwrite?: boolean;
  /** Do everything but write. */
  dryRun?: boolean;
  onProgress?: Progress;
}
