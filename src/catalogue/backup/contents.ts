import { readFile } from "node:fs/promises";
import type { BackupContents } from "../../api/restore.ts";
import { RECORDS_FOLDER, readArchivedRecord } from "../../formats/archive/record.ts";
import { isPlainObject } from "../../model/elements/walk.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { Bag } from "../archive/bag.ts";
import { DamagedArchive } from "../archive/check-bag.ts";
import { checksumFromPath } from "../archive/originals.ts";
import { summariseBackup } from "./backup-folder.ts";
import { requireFolder } from "./folders.ts";

export const damagedBackup = ({ problems, faults }: DamagedArchive) =>
  new Refusal(problem("restore-backup-damaged", { count: problems.length, first: faults[0] ?? "" }));

/** The first institute's name. A damaged record gives none here, and is reported by the restore. */
async function instituteName(bag: Bag, paths: string[]): Promise<string> {
  const institutes = [];
  for (const path of paths) {
    const xml = await readFile(bag.locate(path), "utf8").catch(() => "");
    const record = await readArchivedRecord(path, xml).catch(() => undefined);
    if (record) institutes.push(record);
  }
  const document = institutes.sort((a, b) => a.n - b.n)[0]?.revisions[0]?.document;
  return isPlainObject(document) && typeof document.name === "string" ? document.name : "";
}

/** What a backup holds, by its manifest. Its files are checked only when it is restored. */
export async function describeBackup(typed: string): Promise<BackupContents> {
  const path = await requireFolder(typed);
  const bag = new Bag(path);
  const summary = await summariseBackup(path);
  if (!summary) throw new Refusal(problem("restore-not-a-backup", { path }));
  const faults = await bag.checkTagFiles();
  if (faults.length > 0) throw damagedBackup(new DamagedArchive(path, faults));
  const files = [...(await bag.manifest()).keys()];
  const filesIn = (folder: string) => files.filter((file) => file.startsWith(folder));
  if (filesIn(RECORDS_FOLDER).length === 0) throw new Refusal(problem("restore-backup-empty", { path }));
  return {
    ...summary,
    institute: await instituteName(bag, filesIn(`${RECORDS_FOLDER}institute/`)),
    items: filesIn(`${RECORDS_FOLDER}item/`).length,
    scans: files.filter(checksumFromPath).length,
  };
}
