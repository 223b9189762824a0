import { join } from "node:path";
import { InColdStorage } from "../../problems/unavailable.ts";
import { checksumOf, derivedKey, type FileStore, isFileNotFound, originalKey } from "../../store/files.ts";
import { getScanInfo } from "../../store/fingerprints.ts";
import type { Store } from "../../store/store.ts";
import type { Catalogue } from "../catalogue.ts";
import { mapConcurrent } from "../concurrency.ts";
import { describeFileError } from "../file-errors.ts";
import type { Progress } from "../progress.ts";
import { createDerivatives, derivativeNames } from "../scans/derivatives.ts";
import { listFiles } from "../scans/folder.ts";
import { checkDatabase, type ExpectedOriginal } from "./database.ts";
import { relinkOriginals } from "./relink.ts";
import type { VerifyFault, VerifyReport } from "./report.ts";

export interface VerifyOptions {
  /** Make missing or changed derivatives again. */
  repair?: boolean;
  /** A folder in which to look for missing or changed originals, by checksum. Implies `repair`. */
  relink?: string;
  onProgress?: Progress;
}

interface CheckedOriginal extends ExpectedOriginal {
  original?: VerifyFault;
  isCold: boolean;
  derivatives: VerifyFault[];
}

/** No fault in an original. A derivative there is as good as missing, since it cannot be shown. */
const COLD = { state: "missing", words: "is in cold storage" } as const;

async function checkStoredFile(files: FileStore, key: string, sha256: string | undefined) {
  try {
    if ((await checksumOf(files.open(key))) === sha256) return undefined;
    return { state: "changed", words: sha256 ? "has changed" : "has no checksum on record" } as const;
  } catch (error) {
    if (error instanceof InColdStorage) return COLD;
    return isFileNotFound(error)
      ? ({ state: "missing", words: "is missing" } as const)
      : ({ state: "changed", words: describeFileError(error) } as const);
  }
}

async function checkFiles({ db, files }: Store, expected: ExpectedOriginal): Promise<CheckedOriginal> {
  const { sha256, name, records, hasPreview } = expected;
  let isCold = false;
  async function check(
    sort: "original" | "derivative",
    path: string,
    checksum?: string,
  ): Promise<VerifyFault | undefined> {
    const found = await checkStoredFile(files, path, checksum);
    if (found === COLD && sort === "original") {
      isCold = true;
      return undefined;
    }
    const message = `${sort === "original" ? "The original" : "A derivative"} of ${name} ${found?.words}`;
    return found && { kind: `${sort} ${found.state}`, records, path, message, repaired: false };
  }
  const checksums = (await getScanInfo(db, sha256))?.checksums;
  const derivatives = await Promise.all(
    (hasPreview ? derivativeNames : []).map((each) => check("derivative", derivedKey(sha256, each), checksums?.[each])),
  );
  const original = await check("original", originalKey(sha256), sha256);
  return { ...expected, original, isCold, derivatives: derivatives.filter((fault) => fault !== undefined) };
}

/** Only from a sound original: the old derivatives may be the last likeness of a damaged one. */
async function rebuildDerivatives(store: Store, { sha256, original, derivatives }: CheckedOriginal): Promise<void> {
  if (original && !original.repaired) return;
  try {
    await store.files.withLocalFile(originalKey(sha256), (path) => createDerivatives(store, path, sha256));
    for (const fault of derivatives) fault.repaired = true;
  } catch (error) {
    const cause = error instanceof InColdStorage ? "the original is in cold storage" : describeFileError(error);
    for (const fault of derivatives) fault.message += `, and cannot be made again: ${cause}`;
  }
}

/** Reads every stored byte and the whole database. Without `repair` or `relink` it changes nothing. */
export async function verifyCatalogue({ store }: Catalogue, options: VerifyOptions = {}): Promise<VerifyReport> {
  const { relink: folder, repair = false, onProgress } = options;
  const candidates = folder === undefined ? [] : (await listFiles(folder)).map((file) => join(folder, file));
  const { faults: inDatabase, expected, records } = await checkDatabase(store.db);
  const faulty: CheckedOriginal[] = [];
  const cold: string[] = [];
  await mapConcurrent([...expected.values()], async (each, done) => {
    onProgress?.({ stage: "Checking files", done, total: expected.size });
    const checked = await checkFiles(store, each);
    if (checked.isCold) cold.push(originalKey(each.sha256));
    if (checked.original || checked.derivatives.length > 0) faulty.push(checked);
  });
  faulty.sort((a, b) => a.name.localeCompare(b.name));

  const lost = new Set(faulty.flatMap(({ sha256, original }) => (original ? [sha256] : [])));
  const found = await relinkOriginals(store.files, lost, candidates, onProgress);
  for (const { sha256, original } of faulty) if (original) original.repaired = found.has(sha256);
  if (repair || folder !== undefined) {
    await store.files.workFolders.sweep();
    const needingDerivatives = faulty.filter(({ derivatives }) => derivatives.length > 0);
    await mapConcurrent(needingDerivatives, (each, done) => {
      onProgress?.({ stage: "Making derivatives", done, total: needingDerivatives.length });
      return rebuildDerivatives(store, each);
    });
  }

  const unused: string[] = [];
  for await (const key of inDatabase.length === 0 ? store.files.keys("originals") : []) {
    if (!expected.has(key.slice(key.lastIndexOf("/") + 1))) unused.push(key);
  }
  const faults = [
    ...inDatabase,
    ...faulty.flatMap(({ original, derivatives }) => [original ?? [], derivatives].flat()),
  ];
  const ok = faults.every(({ repaired }) => repaired);
  return { ok, records, originals: expected.size, faults, unused, cold: cold.sort() };
}
