import { expect, test } from "vitest";
import { combineLifeDates, lifeDatesAgree } from "../../../src/model/names/life-spans.ts";
import { recordsBy } from "../../../src/store/records.ts";
import { importingCatalogue } from "../../support/importing.ts";

test.each([
  ["1850-", "1850-1920", true],
  ["b. 1850", "d. 1920", true],
  ["*1850", "1850 – 1920", true],
  ["†1920", "-1920", true],
  ["c. 1848-1920", "1850-1920", true],
  ["1850-99", "1850-1899", true],
  ["active 1880-1900", "1850-1920", true],
  ["19th century", "1850-1920", true],
  ["Aix-en-Provence, 12–02–1857 - Paris, 1927", "1857-1927", true],
  ["born Hull 1845-died York 1929", "1845-1929", true],
  ["1850-1900", "1850-1920", false],
  ["1850-", "1851-", false],
  ["1931-", "d. 1902", false],
  ["b. 1790", "d. 1960", false],
  ["active 1960s", "1850-1920", false],
  ["c. 1830-1920", "1850-1920", false],
  ["the elder", "the younger", false],
])("%s and %s can be one person: %s", (a, b, agree) =>
  expect([lifeDatesAgree(a, b), lifeDatesAgree(b, a)]).toEqual([agree, agree]),
);

test("dates that agree are combined, and no year is dropped", () => {
  expect(combineLifeDates(["1850-", "d. 1920"])).toEqual({ fullest: "1850-1920", others: [] });
  expect(combineLifeDates(["c. 1848-1920", "1850-1920"])).toEqual({ fullest: "1850-1920", others: ["c. 1848-1920"] });
});

async function catalogueOfNames() {
  const made = await importingCatalogue();
  const rows = (names) => ["code,creator", ...Object.entries(names).map(([code, name]) => `${code},"${name}"`)];
  const actors = async () => await recordsBy(made.catalogue.store.db, "kind", ["actor"]);
  return {
    ...made,
    actors,
    add: (names, options) => made.load(rows(names), options),
    dates: async () => (await actors()).map(({ document }) => document.lifeDates),
    async datesOf(code) {
      const { creators, linked } = await made.byCode(code);
      return linked[creators[0].actor].document.lifeDates;
    },
  };
}

const messages = ({ problems }) => problems.map(({ message }) => message);

test("namesakes in one file are apart, and a name without dates is given to neither", async () => {
  const { add, datesOf, dates } = await catalogueOfNames();
  const names = { A: "Holt, Ida", B: "Holt, Ida, 1860-1899", C: "Holt, Ida (1925-2001)", D: "Holt, Ida, 1925-" };
  const doubt = [expect.stringMatching(/^"Holt, Ida" fits several names \(1860-1899; 1925-2001\)/)];
  expect(messages(await add(names, { dryRun: true }))).toEqual(doubt);
  expect(messages(await add(names))).toEqual(doubt);
  expect(await Promise.all(["A", "B", "C", "D"].map(datesOf))).toEqual([
    undefined,
    "1860-1899",
    "1925-2001",
    "1925-2001",
  ]);
  expect(await add(names)).toMatchObject({ batch: null, unchanged: 4 });
  expect(messages(await add({ E: "Holt, Ida" }))).toEqual(doubt);
  expect(await dates()).toHaveLength(3);
});

test("later imports complete an actor's dates, and warn of a namesake", async () => {
  const { add, dates, actors, datesOf } = await catalogueOfNames();
  await add({ A: "Holt, Ida" });
  await add({ B: "Holt, Ida, 1850-" }, { dryRun: true });
  expect(await dates()).toEqual([undefined]);
  await add({ B: "Holt, Ida, 1850-" });
  expect(messages(await add({ C: "Holt, Ida, 1850-1920", D: "Holt, Ida, c. 1848-1920" }))).toEqual([]);
  expect(await actors()).toMatchObject([
    { document: { lifeDates: "1850-1920", existence: [{ date: { text: "c. 1848-1920" } }] } },
  ]);
  expect(messages(await add({ E: "Holt, Ida, 1931-2004" }))).toEqual([expect.stringContaining("check the records")]);
  expect([await datesOf("A"), await datesOf("E")]).toEqual(["1850-1920", "1931-2004"]);
});

test("a known name without dates is given to neither of two namesakes", async () => {
  const { add, dates } = await catalogueOfNames();
  await add({ A: "Holt, Ida" });
  await add({ B: "Holt, Ida, 1850-1900", C: "Holt, Ida, 1850-1920" });
  expect(messages(await add({ D: "Holt, Ida, 1850-" }))).toEqual([expect.stringContaining("fits several names")]);
  expect(await dates()).toEqual([undefined, "1850-1900", "1850-1920", "1850-"]);
});

test("dates that a person has corrected are not made again", async () => {
  const { add, dates, actors, edit } = await catalogueOfNames();
  await add({ A: "Holt, Ida, 1805-1920" });
  await edit((await actors())[0].id, { lifeDates: "1850-1920" });
  await add({ B: "Holt, Ida, 1805-1920" });
  expect(await dates()).toEqual(["1850-1920"]);
});

test("dates reach an actor that an earlier step of the import has written", async () => {
  const { add, dates } = await catalogueOfNames();
  const early = Object.fromEntries(Array.from({ length: 500 }, (_, at) => [`P${at}`, "Holt, Ida"]));
  await add({ ...early, Z: "Holt, Ida, 1850-1920" });
  expect(await dates()).toEqual(["1850-1920"]);
});

const lives = ["Holt, Ida, 1860-1899", "Holt, Ida, 1925-2001"];
const marc = (name, at) =>
  `=LDR  00000nkm\\a2200000\\a\\4500\n=001  ${at}\n=100  1\\$a${name.replace(/ (?=\d)/, "$d")}\n=245  10$aQuay\n`;
const component = (name, at) =>
  `<c level="item"><did><unitid>${at}</unitid><origination><persname>${name}</persname></origination></did></c>`;
const dublinCore = (name, at) =>
  `<oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:identifier>${at}</dc:identifier><dc:creator>${name}</dc:creator></oai_dc:dc>`;

test.each([
  ["a.mrk", lives.map(marc)],
  [
    "ead.xml",
    [
      '<ead><eadheader/><archdesc level="fonds"><did><unittitle>F</unittitle></did><dsc>',
      ...lives.map(component),
      "</dsc></archdesc></ead>",
    ],
  ],
  ["dc.xml", ["<records>", ...lives.map(dublinCore), "</records>"]],
])("namesakes in %s are two actors", async (name, lines) => {
  const { load, dates } = await catalogueOfNames();
  await load(lines, {}, name);
  expect(await dates()).toEqual(["1860-1899", "1925-2001"]);
});
