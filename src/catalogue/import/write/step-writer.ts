// The write stage: a planned step becomes one transaction of the import's batch.

import type { SourceRecord } from "../../../formats/import-source.ts";
import type { Change } from "../../../model/records/record.ts";
import type { Batch } from "../../records/write/batch.ts";
import { isContainer } from "../match/container-resolver.ts";
import type { PlannedStep } from "../plan/planned-row.ts";

/** Writes each step before the next is planned. */
export class StepWriter {
  /** The institute, collections and groupings of earlier steps that the database does not have. */
  unwrittenContainers: readonly Change[] = [];

  constructor(readonly batch: Batch) {}

  async write(step: PlannedStep, onWritten: () => void): Promise<void> {
    await this.batch.writeStep(step.changes);
    onWritten();
  }

  /** Waits until any earlier step that has one of these rows' codes is in the database. */
  async waitForCodesOf(_rows: readonly SourceRecord[]): Promise<void> {}

  /** Waits until all earlier steps are in the database. */
  async flush(): Promise<void> {}

  async close(): Promise<void> {}
}

/** A dry run's batch checks each step and stores nothing, so the containers that later rows need are kept here. */
export class DryRunWriter extends StepWriter {
  override async write(step: PlannedStep, onWritten: () => void): Promise<void> {
    await super.write(step, onWritten);
    this.unwrittenContainers = [...this.unwrittenContainers, ...step.changes.filter(isContainer)];
  }
}
