import type { Db } from "../../store/tables.ts";
import type { Catalogue } from "../catalogue.ts";
import type { Batch } from "../write/batch.ts";
import type { WriterThread } from "../write/thread.ts";
import type { Attaching } from "./attaching.ts";
import type { Places } from "./places.ts";
import type { ImportReport } from "./report.ts";
import type { Planning } from "./row-plan.ts";

/** All that the import of one source works with. */
export interface Run extends Planning {
  catalogue: Catalogue;
  db: Db;
  writer: Batch;
  thread?: WriterThread;
  places: Places;
  attaching: Attaching;
  /** The source's place among those of this import. */
  sourceNumber: number;
  report: ImportReport;
}
