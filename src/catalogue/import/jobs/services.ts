import type { Catalogue } from "../../catalogue.ts";
import { logError } from "../../log.ts";
import { HarvestJobs } from "./harvest-jobs.ts";
import { ImportJobs } from "./import-jobs.ts";
import { RowPreviews } from "./row-previews.ts";
import { sweepImportSessions } from "./sessions.ts";
import { JobSupervisor } from "./supervisor.ts";

const SWEEP_INTERVAL_MS = 3_600_000;

interface JobServices {
  supervisor: JobSupervisor;
  imports: ImportJobs;
  harvests: HarvestJobs;
  previews: RowPreviews;
}

const servicesByCatalogue = new WeakMap<Catalogue, JobServices>();

/** What starts a catalogue's imports and harvests in this process. */
export function jobServicesOf(catalogue: Catalogue): JobServices {
  const known = servicesByCatalogue.get(catalogue);
  if (known) return known;
  const supervisor = new JobSupervisor(catalogue.store);
  const services = {
    supervisor,
    imports: new ImportJobs(supervisor),
    harvests: new HarvestJobs(supervisor),
    previews: new RowPreviews(),
  };
  servicesByCatalogue.set(catalogue, services);
  return services;
}

/** Sweeps abandoned uploads now and each hour. Stopping it also ends the tasks at work. */
export function startJobServices(catalogue: Catalogue) {
  const { supervisor, previews } = jobServicesOf(catalogue);
  // A server without a worker has work folders too.
  const sweep = () =>
    Promise.all([sweepImportSessions(catalogue.store), catalogue.store.files.workFolders.sweep()]).catch(logError);
  const first = sweep();
  const timer = setInterval(sweep, SWEEP_INTERVAL_MS).unref();
  return {
    async stop() {
      clearInterval(timer);
      servicesByCatalogue.delete(catalogue);
      await Promise.all([first, supervisor.stop(), previews.stop()]);
    },
  };
}
