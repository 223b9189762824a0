import type { Db } from "../../store/tables.ts";
import type { Catalogue } from "../catalogue.ts";
import type { Batch } from "../records/write/batch.ts";
import type { WriterThread } from "../records/write/writer-thread.ts";
import type { ContainerResolver } from "./match/container-resolver.ts";
import type { PlanContext } from "./plan/row-plan.ts";
import type { ScanAttacher } from "./plan/scan-attacher.ts";
import type { ImportReport } from "./report.ts";

/** All that the import of one source works with. */
export interface SourceContext extends PlanContext {
  catalogue: Catalogue;
  db: Db;
  writer: Batch;
  thread?: WriterThread;
  containers: ContainerResolver;
  attacher: ScanAttacher;
  /** The source's place among those of this import. */
  sourceNumber: number;
  report: ImportReport;
}
