import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { createOaiSource } from "../../../src/catalogue/export/oai-source.ts";
import { createRecord, setRemoved } from "../../../src/catalogue/records/write/edit.ts";
import { metadataFormats } from "../../../src/formats/oai/metadata-formats.ts";
import { createSiteUrls } from "../../../src/formats/site-urls.ts";
import { handleOaiRequest } from "../../../src/server/oai/provider.ts";
import { named, texts } from "../../formats/xml/support.ts";
import { describeNeeding } from "../../support/needs.ts";
import { errors, identifiers, oai, provider, statuses, tokenOf } from "./support.ts";

const DAY = 86_400;
const since = (xml) => `&from=${texts(xml, "responseDate")[0]}`;

test("no reply holds a staff-only value or a draft", async () => {
  const { add, edit, ask, institute, collection } = await provider();
  const donor = await add("actor", null, { name: "SECRET-DONOR" });
  const gift = await add("acquisition", institute, { sources: [{ actor: donor }] });
  const draft = await add("grouping", collection, { title: "SECRET draft" }, false);
  await add("institute", null, { name: "SECRET institute", email: "SECRET@example.org" }, false);
  await edit(collection, { permanentLocation: "SECRET vault", acquisitions: [gift] });
  const item = await add("item", collection, { title: "Quay", comments: "SECRET", related: [{ record: draft }] });
  await add("photograph", item, { code: "SECRET-1", restrictions: [{ effect: "hide record" }] });

  const queries = [
    "Identify",
    "ListSets",
    ...metadataFormats.map(({ prefix }) => `ListRecords&metadataPrefix=${prefix}`),
  ];
  const everything = (await Promise.all(queries.map((query) => ask(`verb=${query}`)))).join();
  expect(everything).toContain("Quay");
  expect(everything).not.toMatch(new RegExp(`SECRET|${donor}|${gift}|${draft}`));
});

test("all below a draft collection is absent until the collection is approved", async () => {
  const { add, edit, wait, ask, get, list, institute, collection } = await provider();
  const root = await add("collection", institute, { title: "Draft" }, false);
  const series = await add("grouping", root, { title: "Series" });
  const item = await add("item", series, { title: "Quay" });
  wait(60);
  const before = await list();
  expect(identifiers(before)).toEqual([oai(collection)]);
  expect(identifiers(await ask("verb=ListIdentifiers&metadataPrefix=qdc"))).toEqual([oai(collection)]);
  expect(texts(await ask("verb=ListSets"), "setSpec")).toEqual([collection]);
  expect([errors(await get(item)), errors(await list(`&set=${root}`))]).toEqual([
    ["idDoesNotExist"],
    ["noRecordsMatch"],
  ]);

  await edit(root, {}, { approved: true });
  expect(identifiers(await list(since(before)))).toEqual([root, series, item].map(oai));
  expect(texts(await get(item), "setSpec")).toEqual([`${root}:${series}`]);
  expect(texts(await ask("verb=ListSets"), "setSpec")).toEqual([collection, root, `${root}:${series}`]);
});

test("an embargo lifts with no job, into the next incremental harvest", async () => {
  const { add, wait, list, collection } = await provider();
  const item = await add("item", collection, { restrictions: [{ effect: "hide record", until: "2030-06-02" }] });
  wait(60);
  const first = await list();
  expect(identifiers(first)).toEqual([oai(collection)]);
  wait(DAY);
  const next = await list(since(first));
  expect([identifiers(next), texts(next, "datestamp")]).toEqual([[oai(item)], ["2030-06-02T00:00:00Z"]]);
  expect(errors(await list(since(next)))).toEqual(["noRecordsMatch"]);
});

test("a withdrawn record is deleted, and one that was never public is not mentioned", async () => {
  const { catalogue, add, edit, wait, get, list, collection } = await provider();
  const item = await add("item", collection, { title: "Quay" });
  const draft = await add("item", collection, { title: "Draft" }, false);
  wait(60);
  const first = await list();
  wait(60);
  await edit(item, {}, { approved: false });
  await setRemoved(catalogue, [draft], true);
  wait(60);
  for (const xml of [await list(since(first)), await list(`&set=${collection}`), await get(item)]) {
    expect([identifiers(xml), statuses(xml), named(xml, "metadata")]).toEqual([[oai(item)], ["deleted"], []]);
    expect([texts(xml, "datestamp"), texts(xml, "setSpec")]).toEqual([["2030-06-01T12:02:00Z"], [collection]]);
  }
  expect(errors(await get(draft))).toEqual(["idDoesNotExist"]);

  await edit(item, {}, { approved: true });
  expect(statuses(await list("&from=2030-06-01T12:03:00Z"))).toEqual(["present"]);
});

test("a set's deletions are reported when no set is left", async () => {
  const { add, edit, ask, list, collection } = await provider();
  await add("item", collection, {});
  await edit(collection, {}, { approved: false });
  expect(errors(await ask("verb=ListSets"))).toEqual(["noSetHierarchy"]);
  expect(statuses(await list(`&set=${collection}`))).toEqual(["deleted"]);
});

test("250 records of a set come as 100, 100 and 50 by token alone", async () => {
  const { add, addMany, pages, collection } = await provider();
  const box = await add("grouping", collection, { title: "Box" });
  const inside = await addMany(120, box);
  await addMany(50, collection);
  inside.push(...(await addMany(130, box)));
  const all = await pages("ListRecords", `metadataPrefix=oai_dc&set=${collection}:${box}`);
  expect(all.map((xml) => identifiers(xml).length)).toEqual([100, 100, 50]);
  expect(all.flatMap(identifiers)).toEqual(inside.map(oai));
  expect(all.map((xml) => named(xml, "resumptionToken")[0].attributes)).toEqual(
    ["0", "100", "200"].map((cursor) => ({ cursor, completeListSize: "250" })),
  );
  expect(tokenOf(all[2])).toBe("");
  expect((await pages("ListIdentifiers", `metadataPrefix=qdc&set=${collection}`)).flatMap(identifiers)).toHaveLength(
    301,
  );
});

test("a token can be sent again, to another server, after edits, and loses nothing", async () => {
  const made = await provider({ oaiPageSize: 3 });
  const items = await made.addMany(5, made.collection);
  const token = tokenOf(await made.list("&until=2030-06-01"));
  made.wait(DAY);
  await made.edit(items[0], { title: "Now out of range" });
  for (const { ask } of [made, await provider({ oaiPageSize: 3 }, made)]) {
    const xml = await ask(`verb=ListRecords&resumptionToken=${token}`);
    expect([identifiers(xml), tokenOf(xml)]).toEqual([items.slice(2).map(oai), ""]);
  }
});

test("sets are paged by token", async () => {
  const { addMany, pages, collection } = await provider({ oaiPageSize: 2 });
  await addMany(3, collection);
  const boxes = await addMany(4, collection, "grouping");
  const all = await pages("ListSets");
  expect(all.map((xml) => texts(xml, "setName"))).toEqual([
    ["Harbour views", "View 1"],
    ["View 2", "View 3"],
    ["View 4"],
  ]);
  expect(all.flatMap((xml) => texts(xml, "setSpec"))).toEqual([
    collection,
    ...boxes.map((id) => `${collection}:${id}`),
  ]);
});

test("from and until are included, and a day covers all its seconds", async () => {
  const { add, wait, list, collection } = await provider();
  wait(DAY / 2 - 0.5);
  const late = await add("item", collection, {});
  wait(1);
  const next = await add("item", collection, {});
  expect(identifiers(await list("&from=2030-06-01&until=2030-06-01"))).toEqual([collection, late].map(oai));
  expect(identifiers(await list("&from=2030-06-01T23:59:59Z&until=2030-06-01T23:59:59Z"))).toEqual([oai(late)]);
  expect(identifiers(await list("&from=2030-06-02"))).toEqual([oai(next)]);
});

test("the datestamp moves with everything that the record's XML is made from", async () => {
  const { add, edit, wait, get, institute, collection } = await provider();
  const actor = await add("actor", null, { name: "Maker" });
  const place = await add("concept", null, { label: "Leith" });
  const album = await add("grouping", collection, { title: "Album" });
  const twin = await add("item", collection, { title: "Twin" });
  const negative = await add("photograph", twin, { code: "N1" });
  await edit(collection, { creators: [{ actor }] });
  const item = await add("item", collection, { places: [{ place }], related: [{ record: twin }] });
  const print = await add("photograph", item, { source: negative, shelvedIn: album });
  const changes = [
    [actor, { name: "Renamed" }],
    [place, { label: "Renamed" }],
    [album, { title: "Renamed album" }],
    [twin, { title: "Renamed twin" }],
    [negative, { code: "N2" }],
    [print, { code: "P1" }],
    [institute, { name: "Renamed" }],
    [twin, {}, { approved: false }],
    [print, {}, { parent: twin }],
  ];
  const metadata = (xml) => xml.slice(xml.indexOf("<metadata>"));
  for (const change of changes) {
    const before = await get(item);
    wait(5);
    await edit(...change);
    const after = await get(item);
    expect(metadata(after)).not.toBe(metadata(before));
    expect(texts(after, "datestamp")).toEqual(texts(after, "responseDate"));
  }
});

test("a control character leaves the page whole, and the cataloguer is warned", async () => {
  const { catalogue, add, list, collection } = await provider();
  const document = { title: "Harbour\u0003" };
  const { warnings } = await createRecord(catalogue, { kind: "item", parent: collection, approved: true, document });
  await add("item", collection, { title: "Quay" });
  expect(warnings).toMatchObject([{ field: "Title", message: expect.stringContaining("U+0003") }]);
  expect(texts(await list(), "dc:title")).toEqual(["Harbour views", "Harbour", "Quay"]);
});

const direct = (source, formats) => (query) =>
  handleOaiRequest(new URLSearchParams(query), {
    source,
    formats,
    pageSize: 2,
    addresses: createSiteUrls("https://example.org"),
  });

test("a format may decline records, and its pages stay full", async () => {
  const { catalogue, addMany, collection } = await provider();
  const items = await addMany(12, collection);
  const picky = { ...metadataFormats[0], prefix: "picky", accepts: ({ title }) => /View [1789]$/.test(title) };
  const ask = direct(createOaiSource(catalogue), [metadataFormats[0], picky]);
  const first = await ask("verb=ListRecords&metadataPrefix=picky");
  const second = await ask(`verb=ListRecords&resumptionToken=${tokenOf(first)}`);
  expect([first, second].map(identifiers)).toEqual([[items[0], items[6]].map(oai), [items[7], items[8]].map(oai)]);
  expect([named(first, "resumptionToken")[0].attributes, tokenOf(second)]).toEqual([{ cursor: "0" }, ""]);

  const declined = `identifier=${oai(items[1])}`;
  expect(errors(await ask(`verb=GetRecord&metadataPrefix=picky&${declined}`))).toEqual(["cannotDisseminateFormat"]);
  expect(texts(await ask(`verb=ListMetadataFormats&${declined}`), "metadataPrefix")).toEqual(["oai_dc"]);
  const alone = direct(createOaiSource(catalogue), [picky]);
  expect(errors(await alone(`verb=ListMetadataFormats&${declined}`))).toEqual(["noMetadataFormats"]);
});

test("responseDate is the moment before the page is read", async () => {
  const { catalogue, wait } = await provider();
  const source = createOaiSource(catalogue);
  const slow = { ...source, page: (...range) => source.page(...range).finally(() => wait(30)) };
  const xml = await direct(slow, metadataFormats)("verb=ListRecords&metadataPrefix=oai_dc");
  expect(texts(xml, "responseDate")).toEqual(["2030-06-01T12:00:00Z"]);
});

describeNeeding(["oai_pmh"], "Debian's harvester", () => {
  test.each(["oai_dc", "qdc"])("gets every record over several pages, as %s", { timeout: 30_000 }, async (prefix) => {
    const { server, addMany, edit, collection } = await provider({ oaiPageSize: 10 });
    const items = await addMany(34, collection);
    await edit(items[20], {}, { approved: false });
    const address = await server.listen({ host: "127.0.0.1", port: 0 });
    const command = ["-X", "ListRecords", "--metadataPrefix", prefix, `${address}/oai`];
    const { stdout } = await promisify(execFile)("oai_pmh", command, { env: { PATH: process.env.PATH } });
    expect(stdout.match(/(?<=identifier: )\S+/g)).toEqual([collection, ...items].map(oai));
    expect(stdout.match(/status: deleted/g)).toHaveLength(1);
    expect(stdout.match(/>View \d+</g)).toHaveLength(33);
  });
});
