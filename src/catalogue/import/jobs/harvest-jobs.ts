// The harvests that administrators start in the workbench: one at a time for each institute, whose id names its task.
import { setTimeout as sleep } from "node:timers/promises";
import type { HarvestRequest, HarvestRun } from "../../../api/harvests.ts";
import { newId } from "../../../model/records/id.ts";
import { Forbidden } from "../../../problems/access-refusals.ts";
import { Refusal } from "../../../problems/refusal.ts";
import type { Db } from "../../../store/tables.ts";
import { putTask, requestTaskStop, taskById } from "../../../store/tasks.ts";
import { authorOf, type StaffContext } from "../../access/staff-context.ts";
import { importingAs } from "../../access/staff-writes.ts";
import { harvest } from "../harvest/harvest.ts";
import { listHarvests, loadHarvestState } from "../harvest/state.ts";
import { parseHarvestTarget } from "../harvest/target.ts";
import { toImportOutcome } from "./outcome.ts";
import { type JobSupervisor, readJobState } from "./supervisor.ts";

const POLL_MS = 200;

async function lastRun(db: Db, institute: string): Promise<HarvestRun | null> {
  const row = await taskById(db, "harvest", institute);
  return row ? readJobState<HarvestRun>(row) : null;
}

export class HarvestJobs {
  constructor(private readonly supervisor: JobSupervisor) {}

  async list({ catalogue, user: { institute } }: StaffContext) {
    // Taken first: once a run has ended, the list must show what it saved.
    const run = await lastRun(catalogue.store.db, institute);
    return { run, repositories: await listHarvests(catalogue, institute) };
  }

  async start(staff: StaffContext, { url, ...options }: HarvestRequest): Promise<HarvestRun> {
    const { institute } = staff.user;
    const target = parseHarvestTarget(url, options);
    // A repository's place in its list is kept once for the whole catalogue.
    if (((await loadHarvestState(staff.catalogue, target))?.institute ?? institute) !== institute)
      throw new Forbidden("Another institute of this catalogue harvests that repository.");

    const run = { url: target.url, working: true, progress: null, outcome: null, batch: null, failure: null };
    const row = await staff.catalogue.store.write(async (db) => {
      if ((await lastRun(db, institute))?.working) throw new Refusal("A harvest is at work. Stop it, or wait for it.");
      const state = JSON.stringify(run);
      return putTask(db, { id: institute, kind: "harvest", owner: institute, state, run: newId(), stopping: 0 });
    });
    this.supervisor.start<HarvestRun>(row, async (update, signal) => {
      const catalogue = importingAs(staff, (batch) => update({ batch }));
      try {
        const report = await harvest(catalogue, url, {
          ...options,
          ...authorOf(staff),
          institute,
          signal,
          onProgress: (progress) => update({ progress }),
        });
        return { outcome: await toImportOutcome(catalogue, report) };
      } catch (error) {
        if (error instanceof Refusal) return { failure: error.message };
        throw error;
      }
    });
    return run;
  }

  /** Waits until it has stopped, on whichever server it is. */
  async stop({ catalogue: { store }, user: { institute } }: StaffContext) {
    const asked = await store.write((db) =>
      requestTaskStop(db, institute).then(() => taskById(db, "harvest", institute)),
    );
    const isStillRunning = async () =>
      (await taskById(store.db, "harvest", institute))?.run === asked?.run &&
      (await lastRun(store.db, institute))?.working;
    while (await isStillRunning()) await sleep(POLL_MS);
    return {};
  }
}
