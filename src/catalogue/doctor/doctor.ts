// Checks an installation. It changes nothing, and a check that fails does not stop those that can do without it.
import { parseBaseUrl } from "../../formats/site-urls.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { catalogueName, type Inspection, inspectDatabase } from "../../store/inspect.ts";
import { isDatabaseUrl } from "../../store/postgres/address.ts";
import { isBucket } from "../../store/storage-location.ts";
import { type Catalogue, openCatalogue } from "../catalogue.ts";
import type { Environment } from "../single-sign-on/settings.ts";
import { causeOf, failed, type Result, skipped } from "./result.ts";
import { checkBackups, checkMail, checkSingleSignOn } from "./services.ts";
import { checkDatabase, checkDisks, checkFileStore, databaseFailure, filesPlaceOf } from "./storage.ts";
import { checkBaseUrl, checkProxy } from "./web.ts";

export interface DoctorOptions {
  files?: string;
  baseUrl?: string;
  /** Gigabytes that each disk must have free. */
  minFree: number;
  environment: Environment;
}

export interface DoctorReport {
  /** Whether no check failed. */
  ok: boolean;
  checks: ({ check: string } & Result)[];
}

interface Storage {
  database: Result;
  files: Result;
  inspection?: Inspection;
  /** Only if it opens as it is, without a migration. */
  catalogue?: Catalogue;
}

const failureOf = (error: unknown) =>
  failed(error instanceof Refusal ? error.problem : problem("doctor-check-broke", { cause: causeOf(error) }));

async function examineStorage(location: string, wantedFiles: string | undefined): Promise<Storage> {
  let files = skipped(problem("doctor-needs-database"));
  try {
    const inspection = await inspectDatabase(location);
    if (!inspection)
      return { database: failed(problem("doctor-no-catalogue", { name: catalogueName(location) })), files };
    const database = await checkDatabase(inspection);
    files = await checkFileStore(inspection, wantedFiles).catch(failureOf);
    const canOpen = database.status === "ok" && files.status === "ok";
    const catalogue = canOpen ? await openCatalogue(location, { create: false }) : undefined;
    return { database, files, inspection, catalogue };
  } catch (error) {
    return { database: databaseFailure(location, error), files };
  }
}

function checkFreeSpace(location: string, { inspection, catalogue }: Storage, minFree: number) {
  const places = [!isDatabaseUrl(location) && catalogueName(location), inspection && filesPlaceOf(inspection)];
  const folders = [...places, catalogue?.folder].flatMap((place) => (place && !isBucket(place) ? place : []));
  return folders.length > 0 ? checkDisks(folders, minFree) : [skipped(problem("doctor-needs-database"))];
}

/** `base` is the base URL without a final slash, if it is a valid one. */
async function examineWeb(baseUrl: string | undefined): Promise<{ base?: string; site: Result; proxy: Result[] }> {
  const proxy = [skipped(problem("doctor-needs-base-url"))];
  if (!baseUrl) return { site: skipped(problem("doctor-no-base-url")), proxy };
  try {
    const { origin, pathname } = parseBaseUrl(baseUrl);
    const base = origin + pathname.replace(/\/+$/, "");
    const { result, report } = await checkBaseUrl(base);
    return { base, site: result, proxy: report ? await checkProxy(base, report) : proxy };
  } catch (error) {
    return { site: failureOf(error), proxy };
  }
}

/** `location` is a folder, or a postgres:// address. */
export async function examineInstallation(location: string, options: DoctorOptions): Promise<DoctorReport> {
  const storage = await examineStorage(location, options.files);
  const { catalogue } = storage;
  const web = await examineWeb(options.baseUrl);
  const withCatalogue = (check: (open: Catalogue) => Promise<Result[]>) =>
    catalogue ? check(catalogue) : [skipped(problem("doctor-needs-catalogue"))];
  const checksByName: Record<string, () => Result[] | Promise<Result[]>> = {
    database: () => [storage.database],
    files: () => [storage.files],
    disk: () => checkFreeSpace(location, storage, options.minFree),
    "base URL": () => [web.site],
    proxy: () => web.proxy,
    mail: () => withCatalogue(checkMail),
    backups: () => withCatalogue(checkBackups),
    "single sign-on": () => checkSingleSignOn(options.environment, web.base, catalogue),
  };
  const checks: DoctorReport["checks"] = [];
  for (const [check, run] of Object.entries(checksByName)) {
    const results = await Promise.resolve()
      .then(run)
      .catch((error) => [failureOf(error)]);
    checks.push(...results.map((result) => ({ check, ...result })));
  }
  // Closing the catalogue itself may save its search index.
  await catalogue?.store.close();
  return { ok: checks.every(({ status }) => status !== "failed"), checks };
}
