// The static site as a ZIP that administrators have made in the workbench. Each institute keeps its latest.
import { createWriteStream } from "node:fs";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import type { StaticSiteRequest, StaticSiteRun } from "../../../api/static-site.ts";
import { newId } from "../../../model/records/id.ts";
import { problem } from "../../../problems/problem.ts";
import { NotFound, Refusal } from "../../../problems/refusal.ts";
import type { Db } from "../../../store/tables.ts";
import { putTask, removeTask, taskById } from "../../../store/tasks.ts";
import { lastChange } from "../../../store/write-records.ts";
import type { StaffContext } from "../../access/staff-context.ts";
import type { Catalogue } from "../../catalogue.ts";
import { type ZipEntry, zipStream } from "../../downloads/zip-stream.ts";
import { jobFailure, toJobProblem } from "../../import/jobs/job-problems.ts";
import { jobServicesOf } from "../../import/jobs/services.ts";
import { readJobState } from "../../import/jobs/supervisor.ts";
import { type BuiltSite, bytesOf, type SiteOptions } from "./site-file.ts";

type SiteBuilding = (catalogue: Catalogue, options: SiteOptions) => Promise<BuiltSite>;

/** `change` is the catalogue's last when the job began. */
type JobState = Omit<StaticSiteRun, "isOutdated"> & { change: number; batch: null };

const taskIdOf = ({ user }: StaffContext) => `site-${user.institute}`;
export const siteZipKey = (task: string) => `downloads/${task}.zip`;
const zipKeyOf = (staff: StaffContext) => siteZipKey(taskIdOf(staff));

async function loadState(db: Db, staff: StaffContext): Promise<JobState | undefined> {
  const row = await taskById(db, "site", taskIdOf(staff));
  return row && readJobState<JobState>(row);
}

export async function latestSiteZip(staff: StaffContext): Promise<StaticSiteRun | null> {
  const { db } = staff.catalogue.store;
  const state = await loadState(db, staff);
  if (!state) return null;
  const { change, batch: _batch, ...run } = state;
  return { ...run, isOutdated: change !== (await lastChange(db)) };
}

async function makeZip(staff: StaffContext, site: BuiltSite, signal: AbortSignal): Promise<Partial<JobState>> {
  const store = staff.catalogue.store.files;
  let files = 0;
  async function* entries(): AsyncGenerator<ZipEntry> {
    for await (const file of site.files()) {
      const content = await bytesOf(file, site.warnings);
      if (!content) continue;
      files++;
      yield { name: file.path, content, compress: !/\.(?:jpg|png|woff2)$/.test(file.path) };
    }
  }
  try {
    await store.remove(zipKeyOf(staff));
    const bytes = await store.workFolders.use(async (folder) => {
      const path = join(folder, "site.zip");
      const output = createWriteStream(path);
      await pipeline(zipStream(entries()), output, { signal });
      await store.moveIn(zipKeyOf(staff), path);
      return output.bytesWritten;
    });
    const warnings = site.warnings.map((warning) => toJobProblem(warning).message);
    return { outcome: { records: site.records, files, bytes, warnings } };
  } catch (error) {
    if (signal.aborted) return jobFailure(problem("job-server-stopped"));
    if (error instanceof Refusal) return jobFailure(error.problem);
    throw error;
  }
}

/** `buildSite` is passed in, since the pages are a layer below. */
export async function startSiteZip(staff: StaffContext, request: StaticSiteRequest, buildSite: SiteBuilding) {
  const { catalogue, user } = staff;
  let report: (changes: Partial<JobState>) => void = () => undefined;
  const site = await buildSite(catalogue, { ...request, onProgress: (progress) => report({ progress }) });
  const row = await catalogue.store.write(async (db) => {
    if ((await loadState(db, staff))?.working) throw new Refusal(problem("site-export-running"));
    const state: JobState = {
      request,
      startedAt: new Date().toISOString(),
      change: await lastChange(db),
      working: true,
      progress: null,
      outcome: null,
      failure: null,
      batch: null,
    };
    const task = { id: taskIdOf(staff), owner: user.institute, state: JSON.stringify(state), run: newId() };
    return putTask(db, { ...task, kind: "site", stopping: 0 });
  });
  jobServicesOf(catalogue).supervisor.start<JobState>(row, (update, signal) => {
    report = update;
    return makeZip(staff, site, signal);
  });
  return {};
}

/** A job that is at work stops when it finds its task gone, on whichever server it is. */
export async function discardSiteZip(staff: StaffContext) {
  const { store } = staff.catalogue;
  await store.write((db) => removeTask(db, taskIdOf(staff)));
  await store.files.remove(zipKeyOf(staff));
  return {};
}

export async function openSiteZip(staff: StaffContext) {
  const { db, files } = staff.catalogue.store;
  const state = await loadState(db, staff);
  if (!state?.outcome || !(await files.stat(zipKeyOf(staff)))) throw new NotFound(problem("export-expired"));
  const name = `fototeca-site-${state.startedAt.slice(0, 10)}.zip`;
  return { name, mediaType: "application/zip", open: () => files.open(zipKeyOf(staff)) };
}
