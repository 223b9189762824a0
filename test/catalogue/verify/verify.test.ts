import { hash } from "node:crypto";
import { appendFileSync, closeSync, cpSync, openSync, readdirSync, readFileSync, rmSync, writeSync } from "node:fs";
import { join } from "node:path";
import { sql } from "kysely";
import { expect, test } from "vitest";
import { openCatalogue } from "../../../src/catalogue/catalogue.ts";
import { relinkOriginals } from "../../../src/catalogue/verify/relink.ts";
import { verifyCatalogue } from "../../../src/catalogue/verify/verify.ts";
import { Unavailable } from "../../../src/problems/unavailable.ts";
import { derivedKey, originalKey } from "../../../src/store/files.ts";
import { LocalFileStore } from "../../../src/store/local-file-store.ts";
import { scene } from "../../images/pictures.ts";
import { commandLine } from "../../support/cli.ts";
import { scratch } from "../../support/scratch.ts";
import { folderWith, scanCatalogue } from "../scans/support.ts";

/** A catalogue with three scans, copied to another place. */
async function movedCatalogue() {
  const made = await scanCatalogue();
  const bytes = await Promise.all([1, 2, 3].map((seed) => scene(seed).jpeg().toBuffer()));
  await made.loadImages({ "a.jpg": bytes[0], "b.jpg": bytes[1], "c.jpg": bytes[2] });
  const items = await made.items();
  await sql`pragma wal_checkpoint(truncate)`.execute(made.catalogue.store.db);
  const folder = join(scratch(), "elsewhere");
  cpSync(made.catalogue.folder, folder, { recursive: true });
  for (const area of ["originals", "derived"]) rmSync(join(made.catalogue.folder, area), { recursive: true });
  const using = async (work) => {
    const catalogue = await openCatalogue(folder);
    return work(catalogue).finally(() => catalogue.close());
  };
  const checksums = items.map(({ physicalImages }) => physicalImages[0].document.stored.sha256);
  return {
    folder,
    bytes,
    items,
    checksums,
    using,
    check: (options) => using((catalogue) => verifyCatalogue(catalogue, options)),
  };
}

const summary = ({ faults }) => faults.map(({ kind, repaired }) => `${kind}${repaired ? ", repaired" : ""}`);

test("a moved catalogue passes, and lost originals are relinked by checksum under any name", async () => {
  const { folder, bytes, checksums, check, items } = await movedCatalogue();
  expect(await check()).toMatchObject({ ok: true, originals: 3, faults: [], unused: [] });
  rmSync(join(folder, originalKey(checksums[0])));
  rmSync(join(folder, derivedKey(checksums[0], "tiles")));
  appendFileSync(join(folder, originalKey(checksums[1])), "x");
  const found = await check({ repair: true });
  expect(summary(found)).toEqual(["original missing", "derivative missing", "original changed"]);
  expect(found.faults[0]).toMatchObject({
    records: [items[0].picture.file],
    code: "verify-file-missing",
    params: { role: "original", name: "a.jpg" },
    message: "The original of a.jpg is missing",
  });

  const scans = await folderWith({ "x/renamed.bin": bytes[0], "a.jpg": bytes[1], "b.jpg": "something else" });
  expect(await check({ relink: scans })).toMatchObject({ ok: true, faults: { length: 3 } });
  expect(readFileSync(join(folder, originalKey(checksums[1])))).toEqual(bytes[1]);
  expect([(await check()).faults, readdirSync(join(folder, "damaged")).length]).toEqual([[], 1]);
});

test("a changed original that could not be set aside is not overwritten", async () => {
  const [folder, sha256] = [scratch(), hash("sha256", "sound")];
  class BreakingOff extends LocalFileStore {
    async *open() {
      yield Buffer.from("chan");
      throw new Unavailable("The store does not answer.");
    }
  }
  const files = new BreakingOff(folder);
  await files.put(originalKey(sha256), Buffer.from("changed"));
  const found = join(await folderWith({ "a.bin": "sound" }), "a.bin");
  await expect(relinkOriginals(files, new Set([sha256]), [found])).rejects.toThrow("does not answer");
  expect(readFileSync(join(folder, originalKey(sha256)), "utf8")).toBe("changed");
});

test("the command names faulty derivatives, exits with 1, and makes them again when asked", async () => {
  const { folder, checksums } = await movedCatalogue();
  const { run, json } = commandLine(folder);
  appendFileSync(join(folder, derivedKey(checksums[1], "tiles")), "x");
  rmSync(join(folder, derivedKey(checksums[2], "tiles")));
  expect(await run(["verify"])).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/b.jpg has changed.*c.jpg is missing.*--repair/s),
  });
  expect(summary(await json("verify", "--repair"))).toEqual([
    "derivative changed, repaired",
    "derivative missing, repaired",
  ]);
  expect(await run(["verify"])).toMatchObject({ status: 0, stdout: expect.stringContaining("0 faults") });
});

test.each([
  ["update records set approved = 0 where kind = 'collection'", /approval/],
  ["update records set parent = 999 where kind = 'collection'", /parent/],
  ["delete from revisions where change = 2", /lacks revisions/],
  ["update revisions set document = '{' where change = 2", /not valid/],
  ["delete from batches", /batch is missing/],
  ["delete from records where n = 1", /no row/],
])("after %s the records are found inconsistent", async (statement, message) => {
  const { using, check } = await movedCatalogue();
  await using(({ store }) => store.write((db) => sql.raw(statement).execute(db)));
  const { ok, faults } = await check();
  expect([ok, faults.map((fault) => fault.message).join()]).toEqual([false, expect.stringMatching(message)]);
});

test("a damaged page of the database is found", async () => {
  const { folder, using, check } = await movedCatalogue();
  const { rows } = await using(({ store }) =>
    sql`select rootpage from sqlite_schema where name = 'links'`.execute(store.db),
  );
  const database = openSync(join(folder, "catalogue.sqlite"), "r+");
  writeSync(database, Buffer.alloc(64, 255), 0, 64, (rows[0].rootpage - 1) * 4096);
  closeSync(database);
  expect(summary(await check())).toContain("database");
});
