import fc from "fast-check";
import { expect, test } from "vitest";
import { Batch } from "../../../src/catalogue/records/write/batch.ts";
import { buildRecord } from "../../../src/catalogue/records/write/edit.ts";
import { smallCatalogue, titles } from "../../support/catalogue.ts";

async function withItems(...documents) {
  const made = await smallCatalogue();
  const items = documents.map((document) =>
    buildRecord({
      kind: "item",
      parent: made.collection,
      approved: true,
      document: typeof document === "string" ? { title: document } : document,
    }),
  );
  await new Batch(made.catalogue, { kind: "import", label: "Items" }).finish(items);
  return { ...made, ids: items.map(({ id }) => id), find: (query) => titles(made.visitor, query) };
}

const dated = (text) => ({ title: text, dates: [{ date: { text } }] });

test("words, phrases, exclusions and prefixes", async () => {
  const { find } = await withItems("Old bridge", "Bridge of the old town", "New bridgehead", {
    title: "Old",
    description: "Bridge",
  });
  expect(await find("bridge OLD")).toEqual(["Old bridge", "Bridge of the old town", "Old"]);
  expect(await find('"old bridge"')).toEqual(["Old bridge"]);
  expect(await find('bridge -town -"old bridge"')).toEqual(["Old"]);
  expect(await find("bridgeh*")).toEqual(["New bridgehead"]);
  expect(await find("-old")).toEqual(["New bridgehead"]);
  expect(await find("%")).toEqual([]);
});

test("a match in the title ranks before one elsewhere", async () => {
  const { find } = await withItems({ title: "Street", description: "A tram" }, "Tram");
  expect(await find("tram")).toEqual(["Tram", "Street"]);
});

test("accents fold, composed or not", async () => {
  const names = ["Štěpán", "Łódź", "Tromsø", "Straße"];
  const { find } = await withItems(...names, ...names.map((name) => `${name.normalize("NFD")} 2`));
  for (const [at, plain] of ["Stepan", "Lodz", "Tromso", "strasse"].entries()) {
    for (const text of [plain, names[at], names[at].normalize("NFD")]) expect(await find(text)).toHaveLength(2);
  }
});

test("Korean, Japanese and Chinese words are found inside longer titles", async () => {
  const { find } = await withItems("옛서울의 거리", "明治時代の東京駅前", "京都の東山", "北京胡同1920", "ガラス乾板");
  expect(await find("서울")).toEqual(["옛서울의 거리"]);
  expect(await find("서울".normalize("NFD"))).toEqual(["옛서울의 거리"]);
  expect(await find("東京")).toEqual(["明治時代の東京駅前"]);
  expect(await find("胡同 1920")).toEqual(["北京胡同1920"]);
  expect([await find("ガラス"), await find("カラス")]).toEqual([["ガラス乾板"], []]);
});

test("titles sort without regard to accents, and every script has a place", async () => {
  const { find } = await withItems({}, "Zebra", "東京", "Église", "Eagle");
  expect(await find({ sort: "title" })).toEqual(["Eagle", "Église", "Zebra", "東京", null]);
});

test("codes are in natural order", async () => {
  const { find, collection } = await withItems(
    ...["P/10", "P/2a", "P/2", "P/1"].map((code) => ({ code, title: code })),
  );
  for (const query of [{ sort: "code" }, { parent: collection }, { text: "p" }]) {
    expect(await find(query)).toEqual(["P/1", "P/2", "P/2a", "P/10"]);
  }
});

test("the order of many hits is kept up through edits", async () => {
  const codes = Array.from({ length: 2500 }, (_, at) => `N${(at * 7) % 2500}`);
  const { visitor, add, edit, collection, ids } = await withItems(...codes.map((code) => ({ code })));
  const first = async () => (await visitor.search({}, { limit: 4 })).hits.map((hit) => hit.code);
  expect(await first()).toEqual(["N0", "N1", "N2", "N3"]);
  await edit(ids[0], { code: "N2a" });
  await edit(ids[codes.indexOf("N3")], {}, { approved: false });
  await add("photograph", await add("item", collection, {}), { code: "N1a" });
  expect(await first()).toEqual(["N1", "N1a", "N2", "N2a"]);
});

test("a word in a collection's note finds the collection and not its items", async () => {
  const { find, edit, collection } = await withItems(...Array(500).fill("Quay"));
  await edit(collection, { history: "Rescued from a shipwreck" });
  expect(await find({ text: "shipwreck", kinds: ["collection", "item"] })).toEqual(["Harbour views"]);
});

test("a date is found by the years that it covers", async () => {
  const { find } = await withItems(...["1937-02-06", "1920s", "after 1930", "before 1900", "undated"].map(dated));
  expect(await find({ from: 1990, to: 2000 })).toEqual([]);
  expect(await find({ from: 1929, to: 1937, sort: "date" })).toEqual(["1920s", "after 1930", "1937-02-06"]);
  expect(await find({ to: 1895 })).toEqual(["before 1900"]);
});

test("one query spans an item, its physical images, its terms and an inherited creator", async () => {
  const { find, add, edit, visitor, collection, ids } = await withItems("Quay", "Crane");
  const [north, south] = [
    await add("actor", null, { name: "Studio North" }),
    await add("actor", null, { name: "Studio South" }),
  ];
  const subject = await add("concept", null, { label: "steam ships" });
  await edit(collection, { creators: [{ actor: north }] });
  await edit(ids[0], { subjects: [subject, subject], ...dated("1904"), title: "Quay" });
  await add("photograph", ids[0], { process: "cyanotype print" });
  await add("photograph", ids[1], { creators: [{ actor: south }] });
  expect(await find("quay north cyanotype ships")).toEqual(["Quay"]);
  expect(await find("north")).toEqual(["Quay"]);

  await edit(subject, { label: "steamers" });
  expect([await find("steamers"), await find("ships")]).toEqual([["Quay"], []]);
  expect((await visitor.search()).facets).toMatchObject({
    collection: [{ value: collection, label: "Harbour views", count: 2 }],
    creator: [
      { label: "Studio North", count: 1 },
      { label: "Studio South", count: 1 },
    ],
    subject: [{ label: "steamers", count: 1 }],
    process: [{ value: "cyanotype print", count: 1 }],
    decade: [{ value: "1900", label: "1900s", count: 1 }],
  });
  expect(await find({ filters: { creator: [south], collection: [collection] } })).toEqual(["Crane"]);
  expect(await find({ filters: { creator: ["0000000000000000"] } })).toEqual([]);
});

test("no query is an error of syntax", async () => {
  const { visitor } = await withItems("Quay");
  const piece = fc.oneof(
    fc.constantFrom('"', "*", "-", " ", "(", "NEAR", "OR", ":", "^", "'", "\u0000", "quay"),
    fc.string({ unit: "binary", maxLength: 3 }),
  );
  const property = fc.asyncProperty(fc.array(piece, { maxLength: 10 }), async (pieces) => {
    expect((await visitor.search({ text: pieces.join("") })).total).toBeLessThanOrEqual(1);
  });
  await fc.assert(property, { seed: 1851, numRuns: 300 });
});
