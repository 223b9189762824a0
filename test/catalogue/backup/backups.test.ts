import { hash } from "node:crypto";
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { expect, test } from "vitest";
import { backupsApi } from "../../../src/api/backups.ts";
import { originalPath } from "../../../src/catalogue/archive/originals.ts";
import { backUp } from "../../../src/catalogue/backup/back-up.ts";
import { datedBackups, MARKER_FILE } from "../../../src/catalogue/backup/backup-folder.ts";
import { diskRefusal } from "../../../src/catalogue/backup/disk-errors.ts";
import { listFolder } from "../../../src/catalogue/backup/folders.ts";
import { startDueTask } from "../../../src/catalogue/backup/jobs.ts";
import { choosePlace, describePlace, saveSchedule } from "../../../src/catalogue/backup/place.ts";
import { DEFAULT_SCHEDULE, recordAttempt } from "../../../src/catalogue/backup/state.ts";
import { backupStatus } from "../../../src/catalogue/backup/status.ts";
import { runTask } from "../../../src/catalogue/backup/tasks.ts";
import { openCatalogue } from "../../../src/catalogue/catalogue.ts";
import { problem } from "../../../src/problems/problem.ts";
import { originalKey } from "../../../src/store/files.ts";
import { staffedCatalogue } from "../../support/api.ts";
import { smallCatalogue } from "../../support/catalogue.ts";
import { file, scratch } from "../../support/scratch.ts";
import { expectValidBag } from "../archive/support.ts";

const HOUR = 3600;
const SCAN = "the bytes of a scan";
const SHA256 = hash("sha256", SCAN);
const scanIn = (backup) => join(backup.path, originalPath(SHA256, "quay.tif"));
const succeeded = (catalogue) => ({ at: catalogue.now().toISOString(), isFinished: true, failure: null, faults: [] });

/** A catalogue with one scan, and a place for its backups. */
async function withPlace(schedule = {}, start = undefined) {
  const made = await smallCatalogue(start);
  const { catalogue, add, collection } = made;
  await catalogue.store.files.put(originalKey(SHA256), Buffer.from(SCAN));
  const item = await add("item", collection, { title: "Quay" });
  await add("digital-file", item, { stored: { name: "quay.tif", sha256: SHA256 } });
  const disk = scratch();
  await choosePlace(catalogue, disk);
  await saveSchedule(catalogue, { ...DEFAULT_SCHEDULE, ...schedule });
  const { folder } = await backupStatus(catalogue);
  async function backUpNextDay() {
    made.wait(24 * HOUR);
    await backUp(catalogue);
    return datedBackups(folder);
  }
  return { ...made, item, disk, folder, backUpNextDay };
}

test("each backup is a valid bag that shares unchanged scans, and only our own oldest is deleted", async () => {
  const { folder, backUpNextDay } = await withPlace({ keep: 2 });
  const [renamed] = await backUpNextDay();
  renameSync(renamed.path, join(folder, "before the move"));
  const theirs = file("2001-01-01T000000Z/notes.txt", "not a bag", folder);
  const copiedIn = join(folder, "2002-01-01T000000Z");
  cpSync(join(folder, "before the move"), copiedIn, { recursive: true });
  const [first] = await backUpNextDay();
  await backUpNextDay();
  const backups = await backUpNextDay();
  expect(backups.map(({ madeAt }) => madeAt.slice(0, 10))).toEqual(["2030-06-05", "2030-06-04", "2002-01-01"]);
  for (const { path } of backups) expectValidBag(path);
  expect(statSync(scanIn(backups[0])).ino).toBe(statSync(scanIn(backups[1])).ino);
  expect([first.path, theirs, join(folder, "before the move")].map(existsSync)).toEqual([false, true, true]);
});

test("nothing comes along from an earlier or an unfinished backup that the catalogue does not have", async () => {
  const { folder, backUpNextDay } = await withPlace();
  const [earlier] = await backUpNextDay();
  const erased = originalPath(hash("sha256", "erased"), "erased.tif");
  file(erased, "erased", earlier.path);
  file(join("unfinished/.fototeca-next", erased), "erased", folder);
  const [latest] = await backUpNextDay();
  expect(readdirSync(latest.path, { recursive: true }).join()).not.toContain(hash("sha256", "erased"));
  expectValidBag(latest.path);
});

test("a scan that is damaged on one side is taken from the other", async () => {
  const { catalogue, backUpNextDay } = await withPlace();
  const [first] = await backUpNextDay();
  writeFileSync(scanIn(first), SCAN.toUpperCase());
  const [second] = await backUpNextDay();
  expectValidBag(second.path);

  await catalogue.store.files.put(originalKey(SHA256), Buffer.from("rotten"));
  const [third] = await backUpNextDay();
  expect(readFileSync(scanIn(third), "utf8")).toBe(SCAN);
  expect((await runTask(catalogue, "fixity")).faults.map(({ code }) => code)).toEqual(["verify-file-changed"]);
  expect((await runTask(catalogue, "repair")).failure).toBeNull();
  expect((await runTask(catalogue, "fixity")).failure).toBeNull();
});

test("a backup that lacks a scan says so, and does not push out the last whole one", async () => {
  const { catalogue, add, item, folder, backUpNextDay } = await withPlace({ keep: 1 });
  await backUpNextDay();
  await add("digital-file", item, { stored: { name: "lost.tif", sha256: hash("sha256", "lost") } });
  await backUpNextDay();
  expect((await runTask(catalogue, "backup")).failure.code).toBe("backup-lacks-originals");
  expect((await datedBackups(folder)).map(({ lacksOriginals }) => lacksOriginals)).toEqual([true, false]);
});

test("a disk that is unplugged, before or during a backup, is a failure that leaves its mount point empty", async () => {
  const { catalogue, disk, backUpNextDay } = await withPlace({ keep: 1 });
  await backUpNextDay();
  const away = join(scratch(), "away");
  function unplug() {
    if (existsSync(away)) return;
    renameSync(disk, away);
    mkdirSync(disk);
  }
  for (let attempt = 0; attempt < 2; attempt++) {
    await expect(backUp(catalogue, unplug)).rejects.toMatchObject({ code: "backup-place-unreachable" });
    expect(readdirSync(disk)).toEqual([]);
  }
  expect(await describePlace(catalogue)).toBeNull();
  renameSync(away, disk);
  expectValidBag((await backUpNextDay())[0].path);
});

test("a full disk keeps the good backup, and gets its space back", async () => {
  const { catalogue, folder, backUpNextDay } = await withPlace({ keep: 1 });
  const [good] = await backUpNextDay();
  const diskFull = Object.assign(new Error("no space left"), { code: "ENOSPC", syscall: "write" });
  const fillDisk = () => {
    throw diskFull;
  };
  await expect(backUp(catalogue, fillDisk)).rejects.toMatchObject({ code: "backup-disk-full" });
  expect(readdirSync(folder).sort()).toEqual(["2030-06-02T120000Z", MARKER_FILE]);
  expectValidBag(good.path);
  expect(diskRefusal(Object.assign(diskFull, { code: "EROFS" }), folder).code).toBe("backup-unwritable");
});

test("a place that is unsafe or not there is refused, and one on the same disk is marked", async () => {
  const { catalogue, backUpNextDay } = await withPlace();
  const link = join(scratch(), "link");
  mkdirSync(join(catalogue.folder, "inside"), { recursive: true });
  symlinkSync(join(catalogue.folder, "inside"), link);
  const refusals = [
    [catalogue.folder, "backup-place-in-catalogue"],
    [link, "backup-place-in-catalogue"],
    [import.meta.dirname, "backup-place-in-program"],
    [join(file(".fototeca-site", ""), ".."), "backup-place-served"],
    [join(file("public_html/photos/index.html", ""), ".."), "backup-place-served"],
    [(await backUpNextDay())[0].path, "backup-place-in-backup"],
    [join(scratch(), "absent"), "folder-not-found"],
    [file("a file", ""), "folder-not-found"],
    ["relative", "folder-not-absolute"],
  ];
  for (const [path, code] of refusals) await expect(choosePlace(catalogue, path), path).rejects.toMatchObject({ code });
  expect(await describePlace(catalogue)).toMatchObject({ isOnSameDisk: true, sharesScans: true });
});

test("a place names the backup folder that another installation left there", async () => {
  const { catalogue, folder } = await withPlace();
  const disk = dirname(folder);
  mkdirSync(join(disk, "Holiday pictures"));
  expect((await describePlace(catalogue)).otherFolders).toEqual([]);
  const { catalogue: successor } = await smallCatalogue();
  await choosePlace(successor, disk);
  expect((await describePlace(successor)).otherFolders).toEqual([basename(folder)]);
});

test("a folder lists its subfolders and its backups, and no files", async () => {
  const { folder, backUpNextDay } = await withPlace();
  const backups = await backUpNextDay();
  for (const name of ["b 10/x", "b 9/x", ".hidden/x"]) file(name, "", folder);
  const listing = await listFolder(` "${folder}" `);
  expect([listing.folders.map(({ name }) => name), listing.backups]).toEqual([["b 9", "b 10"], backups]);
  expect((await listFolder(backups[0].path)).backups).toEqual(backups);
});

test("a run is due at the set hour, and overdue only a day after that", async () => {
  const { catalogue, wait } = await withPlace({}, new Date(2030, 5, 1, 9).toISOString());
  const backup = async () => (await backupStatus(catalogue)).backup;
  await recordAttempt(catalogue, "backup", succeeded(catalogue));
  expect(await backup()).toMatchObject({ state: "ok", dueAt: new Date(2030, 5, 2, 2).toISOString() });
  wait(40 * HOUR);
  expect((await backup()).state).toBe("ok");
  wait(2 * HOUR);
  expect((await backup()).state).toBe("overdue");

  await saveSchedule(catalogue, { ...DEFAULT_SCHEDULE, backup: "weekly" });
  expect(await backup()).toMatchObject({ state: "ok", dueAt: new Date(2030, 5, 8, 2).toISOString() });
  await saveSchedule(catalogue, { ...DEFAULT_SCHEDULE, backup: "never" });
  expect(await backup()).toMatchObject({ state: "off", dueAt: null });
  const failure = problem("backup-stopped");
  await recordAttempt(catalogue, "backup", { ...succeeded(catalogue), isFinished: false, failure });
  expect(await backup()).toMatchObject({ state: "failed", succeededAt: new Date(2030, 5, 1, 9).toISOString() });
});

test("of two servers that start after a night off, one makes the backup", async () => {
  const { catalogue, wait, folder } = await withPlace({ fixity: "never" });
  await recordAttempt(catalogue, "backup", succeeded(catalogue));
  await startDueTask(catalogue);
  expect((await backupStatus(catalogue)).running).toBeNull();

  wait(30 * HOUR);
  const other = await openCatalogue(catalogue.address, { now: catalogue.now });
  await Promise.all([startDueTask(catalogue), startDueTask(other)]);
  await expect.poll(async () => (await backupStatus(catalogue)).running, { timeout: 120_000 }).toBeNull();
  await other.close();
  expect((await backupStatus(catalogue)).backup).toMatchObject({
    state: "ok",
    succeededAt: catalogue.now().toISOString(),
  });
  expect(await datedBackups(folder)).toHaveLength(1);
}, 150_000);

test("backups are for the administrators of the first institute", async () => {
  const { as, add, hire } = await staffedCatalogue();
  expect((await as.administrator.call(backupsApi.status)).backup.state).toBe("not set up");
  expect((await as.administrator.send(backupsApi.start, { task: "backup" })).body.code).toBe("backup-place-missing");
  const guest = await hire("administrator", await add("institute", null, { name: "Guest Archive" }));
  const inputs = { choosePlace: { path: scratch() }, saveSchedule: DEFAULT_SCHEDULE, start: { task: "fixity" } };
  for (const [name, route] of Object.entries(backupsApi))
    expect((await guest.send(route, inputs[name])).body.code, name).toBe("backup-not-yours");
});
