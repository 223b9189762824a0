import { join } from "node:path";
import { type Problem, problem } from "../../problems/problem.ts";
import { InColdStorage } from "../../problems/unavailable.ts";
import {
  checksumOf,
  derivedKey,
  type FileStore,
  isFileNotFound,
  originalKey,
  pageChecksum,
} from "../../store/files.ts";
import { getScanInfo } from "../../store/fingerprints.ts";
import type { Store } from "../../store/store.ts";
import type { Catalogue } from "../catalogue.ts";
import { forEachConcurrently } from "../concurrency.ts";
import { fileProblem } from "../file-errors.ts";
import type { Progress } from "../progress.ts";
import { clearAdjustedImages } from "../scans/adjusted-images.ts";
import { derivativeNamesOf, deriveFromStored } from "../scans/derivatives.ts";
import { clearDisplayImages } from "../scans/display-images.ts";
import { listFiles } from "../scans/folder.ts";
import { checkDatabase, type ExpectedOriginal } from "./database.ts";
import { addMissingPreviews } from "./new-previews.ts";
import { relinkOriginals } from "./relink.ts";
import type { VerifyFault, VerifyReport } from "./report.ts";

export interface VerifyOptions {
  /** Make missing or changed derivatives again, and previews of files that were stored without. */
  repair?: boolean;
  /** A folder in which to look for missing or changed originals, by checksum. Implies `repair`. */
  relink?: string;
  onProgress?: Progress;
}

interface CheckedOriginal extends ExpectedOriginal {
  originalFault?: VerifyFault;
  isCold: boolean;
  derivativeFaults: VerifyFault[];
}

interface StoredFile {
  role: "original" | "derivative";
  path: string;
  checksum: string | undefined;
}

/** What is wrong with a stored file, if anything. An original in cold storage is "cold", which is not a fault. */
async function checkStoredFile(
  files: FileStore,
  { name, records }: ExpectedOriginal,
  { role, path, checksum }: StoredFile,
): Promise<VerifyFault | "cold" | undefined> {
  const fault = (state: "missing" | "changed", cause: Problem): VerifyFault => ({
    kind: `${role} ${state}`,
    records,
    path,
    ...cause,
    repaired: false,
  });
  try {
    if ((await checksumOf(files.open(path))) === checksum) return undefined;
    if (!checksum) return fault("changed", problem("verify-derivative-without-checksum", { name }));
    return fault("changed", problem("verify-file-changed", { role, name }));
  } catch (error) {
    if (error instanceof InColdStorage) {
      // A derivative in cold storage cannot be shown, so it counts as missing.
      return role === "original" ? "cold" : fault("missing", problem("verify-derivative-in-cold-storage", { name }));
    }
    if (isFileNotFound(error)) return fault("missing", problem("verify-file-missing", { role, name }));
    return fault("changed", problem("verify-file-unreadable", { role, name, cause: fileProblem(error) }));
  }
}

async function checkFiles({ db, files }: Store, expected: ExpectedOriginal): Promise<CheckedOriginal> {
  const { sha256, shownPages } = expected;
  const check = (file: StoredFile) => checkStoredFile(files, expected, file);
  const derivatives = [];
  for (const page of shownPages) {
    const storedUnder = pageChecksum(sha256, page);
    const checksums = (await getScanInfo(db, storedUnder))?.checksums;
    const checkDerivative = (name: string) =>
      check({ role: "derivative", path: derivedKey(storedUnder, name), checksum: checksums?.[name] });
    derivatives.push(...(await Promise.all(derivativeNamesOf(checksums).map(checkDerivative))));
  }
  const original = await check({ role: "original", path: originalKey(sha256), checksum: sha256 });
  return {
    ...expected,
    originalFault: original === "cold" ? undefined : original,
    isCold: original === "cold",
    derivativeFaults: derivatives.filter((finding) => typeof finding === "object"),
  };
}

/** Does nothing while the original is damaged, because the old derivatives may be the last good copy of the picture. */
async function rebuildDerivatives(store: Store, checked: CheckedOriginal): Promise<void> {
  const { sha256, shownPages, originalFault, derivativeFaults } = checked;
  if (originalFault && !originalFault.repaired) return;
  try {
    for (const page of shownPages) await deriveFromStored(store, sha256, page);
    for (const fault of derivativeFaults) fault.repaired = true;
  } catch (error) {
    const cause = error instanceof InColdStorage ? problem("verify-original-in-cold-storage") : fileProblem(error);
    for (const fault of derivativeFaults) {
      const { code, params, message } = fault;
      Object.assign(fault, problem("verify-repair-failed", { fault: { code, params, message }, cause }));
    }
  }
}

/** Cached sizes have no checksums, so a repair drops them, except where one may be the last good copy of a picture. */
async function clearCachedImages(store: Store, originals: ExpectedOriginal[], faulty: CheckedOriginal[]) {
  await clearAdjustedImages(store.files);
  const unrepaired = faulty.filter(({ derivativeFaults }) => derivativeFaults.some(({ repaired }) => !repaired));
  const spared = new Set(unrepaired.map(({ sha256 }) => sha256));
  await forEachConcurrently(originals, async ({ sha256, shownPages }) => {
    if (spared.has(sha256)) return;
    for (const page of shownPages) await clearDisplayImages(store, { sha256, page });
  });
}

async function findUnusedOriginals(files: FileStore, expected: ReadonlyMap<string, unknown>): Promise<string[]> {
  const unused: string[] = [];
  for await (const key of files.keys("originals")) {
    const sha256 = key.slice(key.lastIndexOf("/") + 1);
    if (!expected.has(sha256)) unused.push(key);
  }
  return unused;
}

/** Reads every stored byte and the whole database. Without `repair` or `relink` it changes nothing. */
export async function verifyCatalogue(catalogue: Catalogue, options: VerifyOptions = {}): Promise<VerifyReport> {
  const { store } = catalogue;
  const { relink: folder, repair = false, onProgress } = options;
  const candidates = folder === undefined ? [] : (await listFiles(folder)).map((file) => join(folder, file));
  const { faults: databaseFaults, expected, records } = await checkDatabase(store.db);
  const faulty: CheckedOriginal[] = [];
  const cold: string[] = [];
  await forEachConcurrently([...expected.values()], async (each, done) => {
    onProgress?.({ stage: "Checking files", done, total: expected.size });
    const checked = await checkFiles(store, each);
    if (checked.isCold) cold.push(originalKey(each.sha256));
    if (checked.originalFault || checked.derivativeFaults.length > 0) faulty.push(checked);
  });
  faulty.sort((a, b) => a.name.localeCompare(b.name));

  const lost = new Set(faulty.flatMap(({ sha256, originalFault }) => (originalFault ? [sha256] : [])));
  const found = await relinkOriginals(store.files, lost, candidates, onProgress);
  for (const { sha256, originalFault } of faulty) if (originalFault) originalFault.repaired = found.has(sha256);
  const newPreviews: VerifyFault[] = [];
  if (repair || folder !== undefined) {
    await store.files.workFolders.sweep();
    const needingDerivatives = faulty.filter(({ derivativeFaults }) => derivativeFaults.length > 0);
    await forEachConcurrently(needingDerivatives, (each, done) => {
      onProgress?.({ stage: "Making derivatives", done, total: needingDerivatives.length });
      return rebuildDerivatives(store, each);
    });
    await clearCachedImages(store, [...expected.values()], faulty);
    const sound = [...expected.values()].filter(({ sha256 }) => !lost.has(sha256) || found.has(sha256));
    if (databaseFaults.length === 0) newPreviews.push(...(await addMissingPreviews(catalogue, sound, onProgress)));
  }

  // With faults in the database, `expected` may be incomplete, and originals in use would be listed.
  const unused = databaseFaults.length === 0 ? await findUnusedOriginals(store.files, expected) : [];
  const fileFaults = faulty.flatMap(({ originalFault, derivativeFaults }) =>
    originalFault ? [originalFault, ...derivativeFaults] : derivativeFaults,
  );
  const faults = [...databaseFaults, ...fileFaults, ...newPreviews];
  const ok = faults.every(({ repaired }) => repaired);
  return { ok, records, originals: expected.size, faults, unused, cold: cold.sort() };
}
