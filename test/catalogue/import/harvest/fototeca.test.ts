import { expect, test } from "vitest";
import { harvest } from "../../../../src/catalogue/import/harvest/harvest.ts";
import { getRecord } from "../../../../src/catalogue/records/read/records.ts";
import { setApproved, setRemoved } from "../../../../src/catalogue/records/write/edit.ts";
import { undoBatch } from "../../../../src/catalogue/records/write/undo.ts";
import { scan } from "../../../formats/linked-support.ts";
import { provider } from "../../../server/oai/support.ts";
import { emptyCatalogue, titles } from "../../../support/catalogue.ts";
import { counts } from "../../../support/importing.ts";

async function pair(options = {}) {
  const [source, own] = [await provider(), await emptyCatalogue()];
  const url = `${await source.server.listen({ port: 0, host: "127.0.0.1" })}/oai`;
  async function run(more = {}) {
    source.wait(10);
    const report = await harvest(own.catalogue, url, { set: source.collection, approve: true, ...options, ...more });
    source.wait(10);
    return report;
  }
  const idOf = async (text) => (await own.staff.search({ text })).hits[0].id;
  return { source, own, url, run, idOf };
}

test.each(["oai_dc", "qdc", "marcxml"])(
  "follows another Fototeca's %s",
  { timeout: 60_000 },
  async (metadataPrefix) => {
    const { source, own, url, run, idOf } = await pair({ metadataPrefix });
    const quay = await source.add("item", source.collection, { title: "Quay" });
    await source.addMany(110, source.collection);
    await source.add("item", await source.add("collection", source.institute, { title: "Other" }), {
      title: "Outside",
    });
    expect(counts(await run())).toEqual([111, 0, 0, 0]);
    const id = await idOf("quay");
    expect((await getRecord(own.catalogue, id)).document.unmapped).toEqual(
      expect.arrayContaining([
        { column: "OAI-PMH repository", value: url },
        { column: "OAI-PMH datestamp", value: "2030-06-01T12:00:00Z" },
      ]),
    );
    expect(await idOf(`oai:fototeca:${quay}`)).toBe(id);
    expect(counts(await run())).toEqual([0, 0, 0, 0]);

    await setApproved(source.catalogue, [quay], false);
    expect(await run()).toMatchObject({ updated: 1, harvest: { deleted: 1 } });
    expect(await titles(own.staff, "quay")).toEqual([]);
    await setApproved(source.catalogue, [quay], true);
    expect(await run()).toMatchObject({ updated: 1, harvest: { revived: 1 } });
    expect([await idOf("quay"), await titles(own.visitor, "quay")]).toEqual([id, ["Quay"]]);
    expect(counts(await run({ full: true }))).toEqual([0, 0, 111, 0]);
  },
);

test.each(["mods", "lido", "edm"])("takes a record's title and creator from %s", async (metadataPrefix) => {
  const { source, own, run } = await pair({ metadataPrefix });
  const creators = [{ actor: await source.add("actor", null, { name: "Roe, Ada" }) }];
  const quay = await source.add("item", source.collection, {
    title: "Quay",
    creators,
    copyright: { statement: "CC0" },
  });
  await source.add("digital-file", quay, scan);
  expect(counts(await run())).toEqual([1, 0, 0, 0]);
  expect(await titles(own.visitor, "roe")).toEqual(["Quay"]);
});

test("a person's edits, moves and use of the bin are kept", async () => {
  const { source, own, run, idOf } = await pair();
  const add = (title) => source.add("item", source.collection, { title });
  const [quay, pier, mole] = [await add("Quay"), await add("Pier"), await add("Mole")];
  await run();
  const [ownQuay, ownPier, ownMole] = [await idOf("quay"), await idOf("pier"), await idOf("mole")];
  const institute = (await own.staff.search({ kinds: ["institute"] })).hits[0].id;
  const parent = await own.add("collection", institute, { title: "Chosen" });
  await own.edit(ownQuay, { title: "Our quay" }, { parent });
  await setRemoved(own.catalogue, [ownPier], true);
  await source.edit(quay, { title: "Their quay", description: "At dusk" });
  await setApproved(source.catalogue, [pier, mole], false);
  const { problems } = await run();
  expect(problems[0].message).toMatch(RegExp(`the edit is kept.*oai:fototeca:${quay}`));
  expect(await getRecord(own.catalogue, ownQuay)).toMatchObject({
    parent,
    document: { title: "Our quay", description: "At dusk" },
  });

  await setRemoved(own.catalogue, [ownMole], false);
  await setApproved(source.catalogue, [pier], true);
  await run({ full: true });
  expect((await titles(own.staff, "")).sort()).toEqual(["Mole", "Our quay"]);
});

test("a harvest is undone as one batch, and --full brings it in again", async () => {
  const { source, own, run } = await pair();
  await source.addMany(3, source.collection);
  await undoBatch(own.catalogue, (await run()).batch);
  expect(await titles(own.staff, "")).toEqual([]);
  expect(counts(await run({ full: true }))).toEqual([3, 0, 0, 0]);
});
