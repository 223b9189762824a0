// For a large import: a step of new items is written on a second thread while the next step is planned.

import type { SourceRecord } from "../../../formats/import-source.ts";
import { codeLookupKey } from "../../../model/records/lookup-keys.ts";
import type { Change } from "../../../model/records/record.ts";
import { type Batch, validateChange } from "../../records/write/batch.ts";
import type { WriterThread } from "../../records/write/writer-thread.ts";
import { isContainer } from "../match/container-resolver.ts";
import type { PlannedStep } from "../plan/planned-row.ts";
import { StepWriter } from "./step-writer.ts";

const codeKeysOf = (rows: readonly SourceRecord[]) => rows.flatMap(({ code }) => (code ? [codeLookupKey(code)] : []));

/** The rows' own documents were validated as they were planned. */
function validatedChangesOf({ rows, changes }: PlannedStep): Change[] {
  const validated = new Set(rows.flatMap(({ validDocuments = [] }) => validDocuments));
  return changes.map((change) => (validated.has(change.document) ? change : validateChange(change)));
}

export class ThreadedWriter extends StepWriter {
  /** The step that was last handed to the thread. */
  private inFlight: { codes: Set<string>; written: Promise<void> } | undefined;

  constructor(
    batch: Batch,
    private readonly thread: WriterThread,
  ) {
    super(batch);
  }

  override async write(step: PlannedStep, onWritten: () => void): Promise<void> {
    const { changes, rows } = step;
    const isAllNew = changes.length > 0 && changes.every(({ revision }) => revision === 0);
    const isForThread = this.batch.written && step.isIndependent && isAllNew;
    const finishWrite = isForThread ? this.thread.queueStep(validatedChangesOf(step)) : undefined;
    await this.flush();
    this.inFlight = undefined;
    this.unwrittenContainers = [];
    if (!finishWrite) return super.write(step, onWritten);

    const written = finishWrite().then(onWritten);
    // A failure is thrown by the next `flush`. Until then it must not count as unhandled.
    written.catch(() => undefined);
    this.inFlight = { codes: new Set(codeKeysOf(rows.map(({ row }) => row))), written };
    this.unwrittenContainers = changes.filter(isContainer);
  }

  /** Rows are matched by code against the database, and the result must not depend on how fast the thread is. */
  override async waitForCodesOf(rows: readonly SourceRecord[]): Promise<void> {
    if (codeKeysOf(rows).some((code) => this.inFlight?.codes.has(code))) await this.flush();
  }

  override async flush(): Promise<void> {
    await this.inFlight?.written;
  }

  override close(): Promise<void> {
    return this.thread.close();
  }
}
