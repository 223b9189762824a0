import { setTimeout as sleep } from "node:timers/promises";
import { sql } from "kysely";
import { expect, onTestFinished, test } from "vitest";
import { startPgBouncer } from "../../scripts/servers.mjs";
import { openCatalogue } from "../../src/catalogue/catalogue.ts";
import { importFiles } from "../../src/catalogue/import/import.ts";
import { staffReader } from "../../src/catalogue/records/read/reader.ts";
import { Refusal } from "../../src/problems/refusal.ts";
import { readMeta, writeMeta } from "../../src/store/meta.ts";
import { sharedPlace } from "../support/places.ts";
import { file } from "../support/scratch.ts";

const table = (rows) =>
  file("plates.csv", ["code,title", ...Array.from({ length: rows }, (_, n) => `P${n},Plate ${n}`)].join("\n"));
const items = async (catalogue) => (await staffReader(catalogue).search()).total;

async function opened({ where, files }, open = openCatalogue) {
  const catalogue = await open(where, { files });
  onTestFinished(() => catalogue.close());
  return catalogue;
}

/** Ends the connection that bears this holder's name, as an administrator or a firewall might. */
const cutOff = ({ store }, holder) =>
  sql`select pg_terminate_backend(pid, 10000) from pg_stat_activity
    where datname = current_database() and application_name = ${holder}`.execute(store.db);

/** Imports, and loses the lock as the rows begin to go in. */
function losingLock(catalogue, path, run = importFiles) {
  const cut = async () => cutOff(catalogue, await catalogue.store.lock("import").holder());
  const cuts = [];
  const onProgress = ({ done }) => done > 0 && cuts.length === 0 && cuts.push(cut());
  return run(catalogue, [path], { onProgress }).finally(() => Promise.all(cuts));
}

test("an import that has lost its lock stops, and a second run makes each row once", async () => {
  const catalogue = await opened(await sharedPlace());
  const path = table(2000);
  await expect(losingLock(catalogue, path)).rejects.toThrow(/lost its lock.*Run it again/);
  expect(await items(catalogue)).toBeLessThan(2000);
  await importFiles(catalogue, [path]);
  expect(await items(catalogue)).toBe(2000);
});

test("the writer thread of a large import stops too", async () => {
  const built = {
    ...(await import("../../dist/catalogue/catalogue.js")),
    ...(await import("../../dist/catalogue/import/import.js")),
  };
  const catalogue = await opened(await sharedPlace(), built.openCatalogue);
  await expect(losingLock(catalogue, table(5000), built.importFiles)).rejects.toThrow("lost its lock");
  const written = await catalogue.store.db.selectFrom("records").select("id").where("kind", "=", "item").execute();
  expect(written.length).toBeLessThan(5000);
});

test("the next holder sees the step that the last one had in hand", async () => {
  const place = await sharedPlace();
  const [first, second] = [await opened(place), await opened(place)];
  onTestFinished(await first.store.lock("import").acquire("first"));
  let seen;
  await first.store.write(async (db) => {
    await writeMeta(db, "step", "written");
    await cutOff(first, "first");
    seen = second.store
      .lock("import")
      .acquire("second")
      .then((release) => readMeta(second.store.db, "step").finally(release));
    await sleep(500);
  });
  expect(await seen).toBe("written");
});

test("a lock outlasts the database's limit on idle sessions", async () => {
  const { store } = await opened(await sharedPlace());
  const name = sql.id(new URL(store.address()).pathname.slice(1));
  await sql`alter database ${name} set idle_session_timeout = '200ms'`.execute(store.db);
  onTestFinished(await store.lock("import").acquire("first"));
  await sleep(600);
  expect(await store.lock("import").holder()).toBe("first");
});

async function behindPgBouncer(...settings) {
  const { where, files } = await sharedPlace();
  const pooler = await startPgBouncer(where, settings);
  onTestFinished(pooler.stop);
  return { where: pooler.url, files };
}

test.each([
  ["pool_mode = transaction"],
  ["server_round_robin = 1", "pool_mode = transaction", "min_pool_size = 3"],
  ["pool_mode = statement"],
])("PgBouncer with %s is refused at the start", async (...settings) => {
  const error = await opened(await behindPgBouncer(...settings)).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(Refusal);
  expect(error.message).toContain("pool_mode = session");
});

test("through PgBouncer in session mode, two imports at once make each row once", async () => {
  const place = await behindPgBouncer("pool_mode = session");
  const both = [await opened(place), await opened(place)];
  const path = table(600);
  await Promise.all(both.map((catalogue) => importFiles(catalogue, [path])));
  expect(await items(both[0])).toBe(600);
});
