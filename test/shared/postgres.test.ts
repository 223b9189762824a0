import { setTimeout as sleep } from "node:timers/promises";
import { inspect } from "node:util";
import { expect, onTestFinished, test, vi } from "vitest";
import { startPostgres } from "../../scripts/servers.mjs";
import { openCatalogue } from "../../src/catalogue/catalogue.ts";
import { publicReader } from "../../src/catalogue/records/read/reader.ts";
import { createRecord } from "../../src/catalogue/records/write/edit.ts";
import { Unavailable } from "../../src/problems/unavailable.ts";
import { createServer } from "../../src/server/server.ts";
import { indexedWords } from "../../src/store/engine.ts";
import { revisionsAfter } from "../../src/store/history.ts";
import { readMeta, writeMeta } from "../../src/store/meta.ts";
import { migrations } from "../../src/store/migrations.ts";
import { recordsBy } from "../../src/store/records.ts";
import { openStore } from "../../src/store/store.ts";
import { reserveChangeNumbers } from "../../src/store/write-records.ts";
import { smallCatalogue, titles } from "../support/catalogue.ts";
import { localPlace, sharedPlace } from "../support/places.ts";
import { scratch } from "../support/scratch.ts";

async function alsoOpen(where, options) {
  const catalogue = await openCatalogue(where, options);
  onTestFinished(() => catalogue.close());
  return catalogue;
}

/** Text that does not compress. */
const noise = (words) => Array.from({ length: words }, (_, n) => `w${((n * 2654435761) % 2 ** 32).toString(36)}`);

test.each([
  ["SQLite", localPlace],
  ["PostgreSQL", sharedPlace],
])("%s finds phrases, prefixes and long words, also deep in very long texts", async (_name, place) => {
  const { add, collection, visitor, catalogue } = await smallCatalogue(undefined, place());
  const word = "ж".repeat(900);
  const texts = {
    Repeats: `${"the quay ".repeat(9000)}the last lighter`,
    Vast: `${noise(100_000).join(" ")} zeppelin hangar`,
    "Long a": `${word}a`,
    "Long b": `${word}b ${"ю".repeat(5000)}`,
    Mixed: "Łódź 東京駅 lighter, last; o'clock",
  };
  for (const [title, text] of Object.entries(texts)) await add("item", collection, { title, description: text });
  const expected = {
    '"last lighter"': ["Repeats"],
    "last lighter": ["Mixed", "Repeats"],
    '"quay the la"*': ["Repeats"],
    '"quay quay"': [],
    "light* -quay": ["Mixed"],
    light: [],
    '"zeppelin hang"*': ["Vast"],
    [`${word}a`]: ["Long a"],
    [`${word}*`]: ["Long a", "Long b"],
    [word]: [],
    "lodz 東京 o'clock": ["Mixed"],
    京東: [],
    "lodz\u0000 & ! :* \\": ["Mixed"],
  };
  for (const [query, found] of Object.entries(expected))
    expect((await titles(visitor, query)).sort(), query.slice(-30)).toEqual(found);
  expect((await indexedWords(catalogue.store.db)).filter((word) => /^l...$/.test(word))).toEqual([
    "last",
    "lodz",
    "long",
  ]);
});

test("NUL characters and keys of any length are kept and found", async () => {
  const { catalogue, add, collection } = await smallCatalogue();
  const { store } = catalogue;
  const text = "a\u0000b\u0001\u0002\u0001\u0003\u0001\u0000";
  await store.write((db) => writeMeta(db, text, text));
  expect(await readMeta(store.db, text)).toBe(text);
  const id = await add("item", collection, { code: noise(2000).join("") });
  const { lookup } = await store.db.selectFrom("records").select("lookup").where("id", "=", id).executeTakeFirst();
  expect(await recordsBy(store.db, "lookup", [lookup, text])).toMatchObject([{ id }]);
});

test("while several servers write, neither the index nor a reader of the log misses a change", async () => {
  const { catalogue, collection, visitor } = await smallCatalogue();
  const writers = await Promise.all([1, 2, 3].map(() => alsoOpen(catalogue.address)));
  const write = async (writer, lane) => {
    for (let n = 0; n < 15; n++) {
      await createRecord(writer, {
        kind: "item",
        parent: collection,
        approved: true,
        document: { code: `${lane}-${n}` },
      });
    }
  };
  let isWriting = true;
  const written = Promise.all([...writers, ...writers].map(write)).finally(() => {
    isWriting = false;
  });
  const followed = [];
  for (let isLast = false; !isLast; ) {
    isLast = !isWriting;
    followed.push(...(await revisionsAfter(catalogue.store.db, followed.at(-1)?.change ?? 0, 1000)));
    await visitor.search();
  }
  await written;
  expect([followed.length, (await visitor.search()).total]).toEqual([92, 90]);
});

test("a slow transaction is not overtaken by one that began later", async () => {
  const { catalogue } = await smallCatalogue();
  const other = await alsoOpen(catalogue.address);
  const ended = [];
  let later;
  await catalogue.store.write(async (db) => {
    later = other.store.write(async (theirs) => ended.push(["later", await reserveChangeNumbers(theirs, 1)]));
    await sleep(300);
    ended.push(["slow", await reserveChangeNumbers(db, 1)]);
  });
  await later;
  expect(ended).toEqual([
    ["slow", ended[0][1]],
    ["later", ended[0][1] + 1],
  ]);
});

test("a visitor who has used up the rate on one server is soon refused by another", async () => {
  const { catalogue } = await smallCatalogue();
  const rateLimit = 60;
  const servers = [catalogue, await alsoOpen(catalogue.address)].map((each) => createServer(each, { rateLimit }));
  const [first, second] = await Promise.all(servers);
  onTestFinished(() => Promise.all([first.close(), second.close()]));
  // Injected: the addresses are only labels.
  const ask = async (server, remoteAddress = "203.0.113.7") =>
    (await server.inject({ url: "/robots.txt", remoteAddress })).statusCode;
  for (let n = 0; n < rateLimit; n++) expect(await ask(first)).toBe(200);
  await vi.waitUntil(async () => (await catalogue.store.db.selectFrom("counts").selectAll().execute()).length, 60_000);
  let served = 0;
  while ((await ask(second)) === 200) await sleep(20 * ++served);
  expect([served < rateLimit, await ask(second), await ask(second, "203.0.113.8")]).toEqual([true, 429, 200]);
});

test("a lock has one holder, whom the others can name", async () => {
  const { catalogue } = await smallCatalogue();
  const theirs = (await alsoOpen(catalogue.address)).store.lock("import");
  const release = await catalogue.store.lock("import").acquire("first");
  expect([await theirs.acquire("second"), await theirs.holder()]).toEqual([undefined, "first"]);
  await release();
  expect(await theirs.holder()).toBeUndefined();
});

test("an empty database is not made a catalogue by reading it, nor without a place for scans", async () => {
  const { where } = await sharedPlace();
  await expect(openCatalogue(where)).rejects.toThrow("--files");
  const catalogue = await alsoOpen(where, { create: false });
  expect([catalogue.exists, (await publicReader(catalogue).search()).total]).toEqual([false, 0]);
});

test("servers that start together make one catalogue, and a newer format is refused untouched", async () => {
  const { where, files } = await sharedPlace();
  await Promise.all([1, 2, 3].map(() => alsoOpen(where, { files })));
  const later = await openStore(where, [...migrations, (db) => writeMeta(db, "added", "yes")]);
  onTestFinished(() => later.close());
  await expect(openCatalogue(where)).rejects.toThrow(`has format version ${migrations.length + 1}`);
  expect(await readMeta(later.db, "format")).toBe(`${migrations.length + 1}`);
});

test("a password is in no message, and not in a printed catalogue", async () => {
  const { catalogue } = await smallCatalogue();
  const { password, host, pathname } = new URL(catalogue.address);
  expect(inspect(catalogue, { depth: 6 })).not.toContain(password);
  for (const where of [
    `postgres://fototeca:hunter2@${host}${pathname}`,
    `postgresql://fototeca@${host}${pathname}?password=hunter2`,
    `postgres://fototeca:hun/hunter2@${host}${pathname}`,
    `postgres:/fototeca:hunter2@${host}${pathname}`,
    `postgress://fototeca:hunter2@${host}${pathname}`,
  ]) {
    const error = await openCatalogue(where).catch((thrown) => thrown);
    expect(error.message).toMatch(/password authentication failed|A catalogue is a folder/);
    expect(inspect(error)).not.toContain("hunter2");
  }
});

test("a server outlives a restart of the database, and says meanwhile that it is not well", async () => {
  const postgres = await startPostgres();
  onTestFinished(() => postgres.stop());
  const place = { where: postgres.url, files: scratch() };
  const { catalogue, add, collection, visitor } = await smallCatalogue(undefined, place);
  const server = await createServer(catalogue);
  const health = async () => (await server.inject("/healthz")).statusCode;
  await add("item", collection, { title: "Before" });
  expect([await health(), await titles(visitor, "")]).toEqual([200, ["Before"]]);

  const cutOff = catalogue.store.write((db) => writeMeta(db, "half", "written").then(postgres.halt));
  await expect(cutOff).rejects.toThrow(Unavailable);
  await expect(visitor.search()).rejects.toThrow(Unavailable);
  const pages = ["/healthz", "/", "/search", "/search?sort=nonsense", "/sitemap.xml", "/oai?verb=Identify"];
  const ofRecord = ["/iiif/manifest/ID", "/files/ID/download.jpg", "/records/ID/suggest", "/api/v1/records/ID"];
  for (const url of [...pages, ...ofRecord.map((path) => path.replace("ID", collection))]) {
    const { statusCode, headers, body } = await server.inject({ url, headers: { authorization: "Bearer any" } });
    expect([url, statusCode, headers["retry-after"]]).toEqual([url, 503, "30"]);
    expect(body, url).not.toMatch(/127\.0\.0\.1|fototeca@|postgres/);
  }
  expect((await server.inject("/oai?verb=Identify")).headers["content-type"]).toMatch(/^text\/plain/);

  await postgres.start();
  await add("item", collection, { title: "Later" });
  expect([await health(), await titles(visitor, { sort: "title" })]).toEqual([200, ["Before", "Later"]]);
  expect(await readMeta(catalogue.store.db, "half")).toBeUndefined();
});
