import { spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import {
  closeSync,
  createReadStream,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  statfsSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { sql } from "kysely";
import sharp from "sharp";
import { expect, onTestFinished, test, vi } from "vitest";
import { recordsApi } from "../../src/api/records.ts";
import { archiveCatalogue } from "../../src/catalogue/archive/archive.ts";
import { checkBag } from "../../src/catalogue/archive/check-bag.ts";
import { openCatalogue } from "../../src/catalogue/catalogue.ts";
import { exportTo } from "../../src/catalogue/export/export.ts";
import { importFiles } from "../../src/catalogue/import/import.ts";
import { createRecord } from "../../src/catalogue/records/write/edit.ts";
import { getUploadJobs, receiveUpload } from "../../src/catalogue/scans/uploads.ts";
import { startUploadWorker } from "../../src/catalogue/scans/worker.ts";
import { verifyCatalogue } from "../../src/catalogue/verify/verify.ts";
import { migrations } from "../../src/store/migrations.ts";
import { openStore } from "../../src/store/store.ts";
import { staffedCatalogue } from "../support/api.ts";
import { smallCatalogue } from "../support/catalogue.ts";
import { commandLine, main } from "../support/cli.ts";
import { file, scratch } from "../support/scratch.ts";

const FULL = /^The disk is full\. .* Make room, then try again\.\n?$/;

/** A real file system of 24 MiB. Mounting one needs root on Linux; elsewhere the test is skipped. */
function smallDisk(skip) {
  const folder = scratch();
  const { status } = spawnSync("mount", ["-t", "tmpfs", "-o", "size=24m", "tmpfs", folder]);
  if (status !== 0) {
    const reason = "needs the right to mount a tmpfs";
    // The default reporter counts skipped tests without saying why.
    process.stderr.write(`Skipped "${expect.getState().currentTestName}": ${reason}\n`);
    skip(reason);
  }
  onTestFinished(() => void spawnSync("umount", ["--lazy", folder]));
  const ballast = join(folder, "ballast");
  const free = () => rmSync(ballast, { force: true });
  function leave(kibibytes) {
    free();
    const { bavail, bsize } = statfsSync(folder);
    writeFileSync(ballast, Buffer.alloc(bavail * bsize - kibibytes * 1024));
  }
  return { folder, leave, free };
}

async function catalogueOn(disk) {
  const catalogue = await openCatalogue(join(disk.folder, "catalogue"));
  onTestFinished(() => catalogue.close());
  return catalogue;
}

const plates = (rows) =>
  file("plates.csv", `code,title\n${Array.from({ length: rows }, (_, n) => `P${n},Quay ${n}\n`).join("")}`);
const noise = async () =>
  file(
    "P1.png",
    await sharp(randomBytes(480_000), { raw: { width: 400, height: 400, channels: 3 } })
      .png()
      .toBuffer(),
  );

test("an import that fills the database says so, and finishes once there is room", async ({ skip }) => {
  const disk = smallDisk(skip);
  const [catalogue, table] = [await catalogueOn(disk), plates(1100)];
  let saved = 0;
  function onProgress({ done }) {
    saved = done;
    if (done > 0) disk.leave(40);
  }
  await expect(importFiles(catalogue, [table], { onProgress })).rejects.toThrow(FULL);
  expect([saved, (await verifyCatalogue(catalogue)).faults]).toEqual([500, []]);
  disk.free();
  expect(await importFiles(catalogue, [table])).toMatchObject({ created: 600, unchanged: 500 });
});

test("wherever the room ends during a scan, the disk is blamed and not the scan", async ({ skip }) => {
  const disk = smallDisk(skip);
  const [catalogue, scan] = [await catalogueOn(disk), await noise()];
  for (const room of [0, 8, 40, 120, 300, 480, 520, 600, 700]) {
    disk.leave(room);
    await expect(importFiles(catalogue, [scan]), `${room} KiB`).rejects.toThrow(room ? FULL : /ENOSPC/);
    expect((await verifyCatalogue(catalogue)).faults).toEqual([]);
  }
  disk.free();
  expect(await importFiles(catalogue, [scan])).toMatchObject({ created: 1, problems: [] });
  expect(await verifyCatalogue(catalogue)).toMatchObject({ ok: true, originals: 1 });
});

test("an accepted upload outlasts a full disk, however often it is tried", async ({ skip }) => {
  const disk = smallDisk(skip);
  const catalogue = await catalogueOn(disk);
  const add = async (kind, parent, document) => (await createRecord(catalogue, { kind, parent, document })).record.id;
  const parent = await add("collection", await add("institute", null, { name: "Museum" }), { title: "Views" });
  await receiveUpload(catalogue, createReadStream(await noise()), { name: "P1.png", parent });
  disk.leave(450);
  const faults = [];
  const worker = startUploadWorker(catalogue, { lease: 600, onError: (error) => faults.push(error.message) });
  try {
    await vi.waitUntil(() => faults.length > 3, 60_000);
    disk.free();
    await vi.waitUntil(async () => (await getUploadJobs(catalogue)).counts.done === 1, 60_000);
  } finally {
    await worker.stop();
  }
  expect(faults[0]).toMatch(FULL);
  expect(await verifyCatalogue(catalogue)).toMatchObject({ ok: true, originals: 1 });
});

test("an export or an archive that finds no room leaves the earlier one whole", async ({ skip }) => {
  const disk = smallDisk(skip);
  const { catalogue, add, edit, collection } = await smallCatalogue();
  const item = await add("item", collection, { title: "Quay" });
  const [table, folder, bag] = ["all.csv", "dc", "bag"].map((name) => join(disk.folder, name));
  const [toTable, toFolder] = [
    () => exportTo(catalogue, table, { format: "csv" }),
    () => exportTo(catalogue, folder, { format: "oai_dc" }),
  ];
  const exported = () =>
    [table, ...readdirSync(folder).map((name) => join(folder, name))].map((path) => readFileSync(path, "utf8"));
  await toTable();
  await toFolder();
  const [earlier, { change }] = [exported(), await archiveCatalogue(catalogue, bag)];
  await edit(item, { description: "Boats. ".repeat(4000) });

  disk.leave(12);
  await expect(toTable()).rejects.toThrow(FULL);
  await expect(toFolder()).rejects.toThrow(FULL);
  await expect(archiveCatalogue(catalogue, bag)).rejects.toThrow(/is not up to date.*no space left/);
  expect(exported()).toEqual(earlier);
  expect((await checkBag(bag)).info.change).toBe(change);
  disk.free();
  await archiveCatalogue(catalogue, bag);
  expect((await checkBag(bag)).info.change).toBe(change + 1);
});

test("with no room for its backup, a catalogue is not migrated", async ({ skip }) => {
  const disk = smallDisk(skip);
  const folder = join(disk.folder, "catalogue");
  await (await openStore(folder)).close();
  disk.leave(60);
  await expect(openStore(folder, [...migrations, async () => {}])).rejects.toThrow(FULL);
  expect(readdirSync(folder).filter((name) => name.includes("format"))).toEqual([]);
  await (await openStore(folder)).close();
});

test("the command line gives one line and no stack trace", async ({ skip }) => {
  const disk = smallDisk(skip);
  const [full, elsewhere] = [commandLine(join(disk.folder, "catalogue")), commandLine()];
  await (await openStore(full.folder)).close();
  const catalogue = await openCatalogue(elsewhere.folder);
  await importFiles(catalogue, [plates(2)]).finally(() => catalogue.close());
  disk.leave(0);
  const refused = { status: 1, stderr: expect.stringMatching(FULL) };
  expect(await full.run(["import", plates(2)])).toMatchObject(refused);

  const out = openSync(join(disk.folder, "out.csv"), "w");
  const args = [main, "-c", elsewhere.folder, "export", "--format", "csv"];
  const { status, stderr } = spawnSync(process.execPath, args, { stdio: ["ignore", out, "pipe"], encoding: "utf8" });
  closeSync(out);
  expect({ status, stderr }).toEqual(refused);
});

test("a save that finds the database full is answered with 507, and can be sent again", async () => {
  const { as, catalogue, collection } = await staffedCatalogue();
  const allow = (pages) => catalogue.store.write((db) => sql.raw(`pragma max_page_count = ${pages}`).execute(db));
  const record = { kind: "item", parent: collection, document: { description: "Boats. ".repeat(9000) } };
  await allow(1);
  expect(await as.editor.send(recordsApi.create, record)).toMatchObject({
    status: 507,
    body: { message: expect.stringMatching(FULL) },
  });
  await allow(1_000_000);
  await as.editor.call(recordsApi.create, record);
  expect(await verifyCatalogue(catalogue)).toMatchObject({ ok: true, records: 3 });
});
