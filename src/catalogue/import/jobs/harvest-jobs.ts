// The harvests that administrators start in the workbench: one at a time for each institute, whose id names its task.

import { setTimeout as sleep } from "node:timers/promises";
import type { HarvestRequest, HarvestRun } from "../../../api/harvests.ts";
import { newId } from "../../../model/records/id.ts";
import { Forbidden } from "../../../problems/access-refusals.ts";
import { problem } from "../../../problems/problem.ts";
import { Refusal } from "../../../problems/refusal.ts";
import type { Db } from "../../../store/tables.ts";
import { putTask, requestTaskStop, taskById } from "../../../store/tasks.ts";
import type { StaffContext } from "../../access/staff-context.ts";
import { listHarvests, loadHarvestState } from "../harvest/state.ts";
import { parseHarvestTarget } from "../harvest/target.ts";
import type { HarvestJobRequest } from "./harvest-process.ts";
import { runJobInChild } from "./job-messages.ts";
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

  async start(staff: StaffContext, wanted: HarvestRequest): Promise<HarvestRun> {
    const { institute } = staff.user;
    const target = parseHarvestTarget(wanted.url, wanted);
    // The place reached in a repository's list is stored once for the whole catalogue, so institutes cannot share one.
    const earlier = await loadHarvestState(staff.catalogue, target);
    if (earlier && earlier.institute !== institute) throw new Forbidden(problem("repository-of-other-institute"));

    const run = { url: target.url, working: true, progress: null, outcome: null, batch: null, failure: null };
    const row = await staff.catalogue.store.write(async (db) => {
      if ((await lastRun(db, institute))?.working) throw new Refusal(problem("harvest-running"));
      const state = JSON.stringify(run);
      return putTask(db, { id: institute, kind: "harvest", owner: institute, state, run: newId(), stopping: 0 });
    });
    const request: HarvestJobRequest = { address: staff.catalogue.address, user: staff.user, wanted };
    this.supervisor.start<HarvestRun>(row, (update, signal) =>
      runJobInChild("harvest-process", request, update, signal),
    );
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
