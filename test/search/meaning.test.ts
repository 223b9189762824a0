import { expect, test } from "vitest";
import { staffReader } from "../../src/catalogue/records/read/reader.ts";
import { Batch } from "../../src/catalogue/records/write/batch.ts";
import { buildRecord } from "../../src/catalogue/records/write/edit.ts";
import { matchReasonOf } from "../../src/model/search/match-reason.ts";
import { smallCatalogue, titles } from "../support/catalogue.ts";
import { importingCatalogue, picture } from "../support/importing.ts";
import { file, scratch } from "../support/scratch.ts";

async function withItems(...documents) {
  const made = await smallCatalogue();
  const addItems = async (parent, list) => {
    const items = list.map((each) =>
      buildRecord({
        kind: "item",
        parent,
        approved: true,
        document: typeof each === "string" ? { title: each } : each,
      }),
    );
    await new Batch(made.catalogue, { kind: "import", label: "Items" }).finish(items);
    return items.map(({ id }) => id);
  };
  const ids = await addItems(made.collection, documents);
  return { ...made, ids, addItems, find: (query) => titles(made.visitor, query) };
}

const dated = (text, title = `On ${text}`) => ({ title, dates: [{ date: { text } }] });

/** Each line is a query, then the title that it must find. */
const FORMS = {
  eng: "ferry Ferries, quay Quays, women Woman, wharves Wharf, child Children, skate Skating, firemen Fireman, harbor Harbour",
  deu: "Häuser Haus, Brücken Mainbrücke, Kirche Kirchturm, Villen Villa, Roemerberg Römerberg, Müller Mueller, Thor Tor",
  nld: "huizen Huis, brug Bruggen, kerken Westerkerk, boom Bomen, schepen Schip, molen Molens",
  fra: "chevaux Cheval, église Églises, châteaux Château, vitrail Vitraux",
  spa: "iglesias Iglesia, estación Estaciones, cruces Cruz",
  ita: "chiese Chiesa, ponte Ponti, uomini Uomo",
  por: "igrejas Igreja, estação Estações, hospitais Hospital",
  cat: "esglésies Església, barca Barques, carrers Carrer",
  swe: "kyrkor Kyrkan, hamn Fiskehamnen, broar Bro",
  nor: "kirker Domkirken, Tromsoe Tromsø, båt Båtene",
  dan: "kirker Kirken, Aarhus Århus, havn Fiskerihavnen",
  fin: "kirkot Kirkko, talo Talossa, silta Rautatiesilta",
  pol: "kościoły Kościół, ulica Ulicy, zamek Zamku",
  ces: "kostely Kostel, zámek Zámku, most Mostem",
};

test("word forms, spellings and compounds go by each collection's language", async () => {
  const { add, addItems, institute, find } = await withItems("The railway at Cambridge", "Organization", "News");
  for (const [descriptionLanguage, line] of Object.entries(FORMS)) {
    const pairs = line.split(", ").map((pair) => pair.split(" "));
    const within = await add("collection", institute, { descriptionLanguage });
    await addItems(
      within,
      pairs.map(([, title]) => title),
    );
    for (const [text, title] of pairs) expect.soft(await find({ text, within }), text).toEqual([title]);
  }
  expect([await find("bridge"), await find("organ"), await find("new")]).toEqual([[], [], []]);
});

test("a language is guessed from the titles until one is stated", async () => {
  const { find, edit, collection } = await withItems("Die Paulskirche mit Turm", "Eiche", "Dom");
  expect(await find("Kirche")).toEqual(["Die Paulskirche mit Turm"]);
  expect(await find({ sort: "title" })).toEqual(["Dom", "Eiche", "Die Paulskirche mit Turm"]);
  await edit(collection, { descriptionLanguage: "eng" });
  expect(await find("Kirche")).toEqual([]);
  expect(await find({ sort: "title" })).toEqual(["Die Paulskirche mit Turm", "Dom", "Eiche"]);
});

test("words are found together, apart, with apostrophes, initials and filler", async () => {
  const pairs = [
    ["womens rowing", "Women’s rowing club"],
    ["Barthel's", "Barthels yard"],
    ["Varnholt and Daughter", "Varnholt & Daughter"],
    ["xray", "X-ray room"],
    ["saw mill", "Sawmill"],
    ["snowstorms", "Snow storm"],
    ["YMCA", "At the Y.M.C.A."],
    ["C.N.E.", "CNE grounds"],
    ["show me pictures of the flood", "Flood"],
    ["photo studio", "Photo studio"],
    ["block A", "Block A"],
  ];
  const { find, add, collection } = await withItems(...pairs.map(([, title]) => title), "Studio", "Block B");
  for (const [text, title] of pairs) expect.soft(await find(text), text).toEqual([title]);
  for (const name of ["Mylius, Carl Friedrich", "Mylius, Anna"])
    await add("item", collection, { title: name[8], creators: [{ actor: await add("actor", null, { name }) }] });
  expect([await find("C. F. Mylius"), await find("Mylius, A.")]).toEqual([["C"], ["A"]]);
});

test("codes are found by their parts", async () => {
  const codes = ["C15491", "C18979", "C18979a", "C189790", "P.0042", "2008-519/5", "2008-519/50", "Old61/4"];
  const { find } = await withItems(...codes.map((code) => ({ code, title: code })));
  expect(await find("C18979")).toEqual(["C18979", "C18979a"]);
  for (const [text, code] of Object.entries({
    15491: 0,
    "c 15491": 0,
    P42: 4,
    "p-42": 4,
    "519/5": 5,
    20085195: 5,
    "61/4": 7,
  }))
    expect.soft(await find(text), text).toEqual([codes[code]]);
});

test("a date finds what is dated then, and after that what mentions it or overlaps it", async () => {
  const { find } = await withItems(
    dated("1940-1946", "Span"),
    "Flood of 1944",
    dated("4 May 1944", "Day"),
    dated("1900-1990", "Wide"),
    dated("1888", "Early"),
  );
  expect(await find("1944")).toEqual(["Day", "Flood of 1944", "Span"]);
  expect([await find("Mai 1944"), await find("June 1944"), await find('"1940s"')]).toEqual([["Day"], [], []]);
  expect(await find("1940s")).toEqual(["Span", "Day"]);
  for (const text of ["19th century", "early 1880-1890", "19. Jahrhundert"])
    expect.soft(await find(text), text).toEqual(["Early"]);
});

test("OR, AND, NOT and brackets", async () => {
  const { find } = await withItems("Quay", "Weir", "Old weir", "Portland or Salem");
  expect(await find({ text: "quay OR weir NOT old", sort: "title" })).toEqual(["Quay", "Weir"]);
  expect(await find("(quay OR weir) AND old")).toEqual(["Old weir"]);
  expect(await find("-(quay OR weirs")).toEqual(["Portland or Salem"]);
  expect([await find("Portland OR"), await find("quay or weir")]).toEqual([["Portland or Salem"], []]);
});

test("the exact form, the rarer word and words side by side rank first", async () => {
  const { find } = await withItems(
    "Ferries",
    { title: "Landing", description: "A ferry" },
    "Stone wall and bridge",
    "Stone bridge",
    { title: "Harbour", description: "Crane" },
    { title: "Crane", description: "Harbour" },
    ...["Harbour mouth", "Harbour wall"],
  );
  expect([await find("ferry"), await find('"ferry"')]).toEqual([["Landing", "Ferries"], ["Landing"]]);
  expect(await find("stone bridge")).toEqual(["Stone bridge", "Stone wall and bridge"]);
  expect(await find("harbour crane")).toEqual(["Crane", "Harbour"]);
});

test("a query that finds nothing is corrected or shortened, by what the audience may see", async () => {
  const { visitor, catalogue, add, collection } = await withItems(
    { title: "Mardi Gras parade", comments: "Zeppelin" },
    "Grass verge",
    "Carl Mylius",
    "Parade",
    "Römerberg",
  );
  await add("item", collection, { title: "Submarine parading" }, false);
  const adjusted = async (text, reader = visitor) => (await reader.searchOrAdjust({ text })).adjusted;
  expect(await adjusted("Karl Milius")).toMatchObject({ text: "Carl Mylius", dropped: [] });
  expect(await adjusted("Mardi Grass")).toEqual({
    text: "Mardi Gras",
    corrected: [{ from: "Grass", to: "Gras" }],
    dropped: [],
  });
  expect((await adjusted("Römmerberg")).text).toBe("Römerberg");
  expect((await adjusted("Mardiparade")).text).toBe("Mardi parade");
  expect(await adjusted("paradinng")).toBeUndefined();
  expect(await adjusted("verge parade")).toEqual({ text: "verge", corrected: [], dropped: ["parade"] });
  expect((await adjusted("parade June 1950")).dropped).toEqual(["June 1950"]);
  for (const text of ["Zepelin", "Submarin3", "Sumbarine", '"Mardi Grass"', "parade"])
    expect(await adjusted(text), text).toBeUndefined();
  expect((await adjusted("Zepelin", staffReader(catalogue))).text).toBe("Zeppelin");
  // Exports and bulk edits read these.
  expect([await visitor.recordNumbers({ text: "Milius" }), (await visitor.search({ text: "Milius" })).total]).toEqual([
    [],
    0,
  ]);
});

test("a hit says why it matched, from what the audience may see", async () => {
  const { visitor, add, ids } = await withItems({ title: "Quay", comments: "Ferry for sale" });
  await add("photograph", ids[0], { history: "Shows two ferries" });
  const words = await visitor.wordsToMark({ text: "quay ferry" });
  const view = await visitor.view(ids[0]);
  expect(matchReasonOf(view, words, "Quay", 80)).toMatchObject({
    text: "Shows two ferries",
    marks: [{ start: 10, end: 17 }],
  });
  expect(matchReasonOf(view, words, "Quay with ferry", 80)).toBeUndefined();
});

test("places are counted and filtered at each level", async () => {
  const { visitor, add, collection, find } = await withItems();
  const addAt = async (label, approved = true) =>
    add("item", collection, { title: label, places: [{ place: await add("concept", null, { label }) }] }, approved);
  for (const label of [
    "Ulm, Mitte, Markt",
    "Ulm, Mitte, Tor",
    "Ulm",
    "Troy, Idaho",
    "Boise, Idaho",
    "Peru--Lima",
    "Ulm-Ost",
  ])
    await addAt(label);
  await addAt("Ulm, Hidden, Lane", false);
  const { place } = (await visitor.search()).facets;
  const counted = place.map(({ label, count }) => `${label} ${count}`);
  expect(counted.filter((each) => !/, \w+, |, Idaho/.test(each)).sort()).toEqual([
    "Idaho 2",
    "Peru 1",
    "Peru--Lima 1",
    "Ulm 4",
    "Ulm, Mitte 2",
    "Ulm-Ost 1",
  ]);
  expect(counted.join()).not.toContain("Hidden");
  for (const { value, count } of place) expect(await find({ filters: { place: [value] } })).toHaveLength(count);
});

test("related pictures share rare subjects before a date or a box, and are public", async () => {
  const { visitor, add, collection, institute } = await withItems("First", "Second");
  const [rare, common] = [await add("concept", null, { label: "Kites" }), await add("concept", null, { label: "Sky" })];
  const elsewhere = await add("collection", institute, { title: "Other" });
  await add("item", elsewhere, { title: "Sky", subjects: [common] });
  await add("item", elsewhere, { ...dated("1920", "Sky in 1920"), subjects: [common] });
  await add("item", elsewhere, { title: "Kites", subjects: [rare] });
  await add("item", elsewhere, { title: "Draft", subjects: [rare, common] }, false);
  for (const title of ["Cloud", "Haze"]) await add("item", elsewhere, { title, subjects: [common] });
  const item = await add("item", collection, { ...dated("1921"), subjects: [rare, common] });
  const related = await visitor.relatedTo(await visitor.view(item), 3);
  expect(related.map(({ title }) => title)).toEqual(["Kites", "Sky in 1920", "Haze"]);
});

test("a rare word of the title relates items, also as the end of a compound, and a common one does not", async () => {
  const { load, visitor } = await importingCatalogue();
  const streets = Array.from({ length: 20 }, (_, at) => `S${at},Street in winter`);
  await load(["code,title", "B1,Bridge in winter", ...streets, "B2,The footbridge"], { approve: true });
  const relatedTo = async (code) => visitor.relatedTo((await visitor.search({ text: code })).hits[0], 2);
  expect((await relatedTo("B1")).map(({ code }) => code)).toEqual(["B2", "S0"]);
  expect((await relatedTo("B2")).map(({ code }) => code)).toEqual(["B1", "S19"]);
});

test("a picture breaks a tie, and relates the items that show it unless it is hidden", async () => {
  const { load, visitor } = await importingCatalogue();
  const images = scratch();
  for (const name of ["P2", "P3", "P9"]) file(`${name}.jpg`, await picture("red"), images);
  file("P4.jpg", await picture("blue", "png"), images);
  const rows = ["P1,Quay,", "P2,Quay,", "P3,Hidden scan,Ask first", "P4,Weir,", "P9,Copy,"];
  await load(["code,title,restriction", ...rows], { images, approve: true });
  const { hits } = await visitor.search({ text: "quay" });
  expect(hits.map(({ code }) => code)).toEqual(["P2", "P1"]);
  expect((await visitor.relatedTo(hits[0], 3)).map(({ code }) => code)).toEqual(["P9", "P4", "P1"]);
});
