// What the targets make of a stranger's cells.
import { expect, test } from "vitest";
import { decodeAuthorityRef } from "../../../src/formats/import-source.ts";
import { mapRow } from "../../../src/formats/table/mapping/map-row.ts";
import { placementOf } from "../../../src/formats/table/mapping/placement.ts";
import { targetNamed } from "../../../src/formats/table/mapping/targets.ts";

const cellsOf = (row, rule = {}) =>
  Object.entries(row).map(([to, text]) => ({ header: to, text, to, target: targetNamed(to), ...rule }));
const read = (row, rule) => mapRow(cellsOf(row, rule), "item", new Map());
const linked = (link) => decodeAuthorityRef(link).document;
const subjectsOf = (subject, rule) =>
  (read({ subject }, rule).document.subjects ?? []).map((link) => linked(link).label);
const creatorsOf = (creator) => (read({ creator }).photograph.creators ?? []).map(({ actor }) => linked(actor));

test.each([
  ["Bread &amp; cakes; Work &amp jobs", ["Bread & cakes", "Work & jobs"]],
  ["Harbours.|Boys--Ohio.|Portland, Ore.|Troy, N.Y.", ["Harbours", "Boys--Ohio", "Portland, Ore.", "Troy, N.Y."]],
  ["Dwellings $z Ohio|~|Murals", ["Dwellings -- Ohio", "Murals"]],
  ["subject:trees^^n/a^^-", ["trees"]],
  ["Weirs (Q1066997); Mills <http://example.org/s1>; http://example.org/s2", ["Weirs", "Mills"]],
])("the subjects in %s", (text, expected) => expect(subjectsOf(text)).toEqual(expected));

test("commas separate keywords, but not the parts of a heading", () => {
  const split = (text) => subjectsOf(text, { separator: "," });
  expect(split("Tankers, Trials, 1950s")).toEqual(["Tankers", "Trials", "1950s"]);
  for (const heading of [
    "Orla II, Queen of Varn",
    "Lind, Ada, 1867-1902",
    "Lind, A. B.",
    "Tam, King of Varn, -221 B.C.",
  ])
    expect(split(heading)).toEqual([heading]);
});

test("an address is kept beside its label, and makes no name, term or grouping alone", () => {
  const address = "http://example.org/n1";
  expect(creatorsOf(`Lind, Ada (${address})`)).toEqual([{ name: "Lind, Ada", type: "person", links: [address] }]);
  const row = { creator: address, subject: address, grouping: address };
  const { document, remarks } = read(row);
  expect(document.unmapped).toHaveLength(3);
  expect(remarks.map(({ code }) => code)).toEqual(["cell-is-address", "cell-is-address"]);
  expect(placementOf(cellsOf(row), false).groupings).toEqual([]);
});

test.each([
  ...["Anônimo", "various artists", "The Artist", "The Estate of the Artist", "autor nieznany", "Neznámý autor"],
  ...["Autor desconegut", "Fotógrafo não identificado", "Tuntematon kuvaaja", "Anonymous, American", "AA.VV."],
])("%s is no actor", (text) => expect(creatorsOf(text)).toEqual([]));

test.each([
  ["Tam L. Orrin and Edda Varlow", ["Tam L. Orrin person", "Edda Varlow person"]],
  ["Orrin, Tam & Varlow, Edda", ["Orrin, Tam person", "Varlow, Edda person"]],
  ["Ada Lind, Tam Orrin och Edda Varlow", ["Ada Lind person", "Tam Orrin person", "Edda Varlow person"]],
  ["Orrin & Varlow", ["Orrin & Varlow corporation"]],
  ["Tam Orrin and Sons", ["Tam Orrin and Sons corporation"]],
  ["North Varn and South Varn Railway", ["North Varn and South Varn Railway corporation"]],
  ["Edda Varlow Foundation", ["Edda Varlow Foundation corporation"]],
  ["Archivio Fotografico Toscano", ["Archivio Fotografico Toscano corporation"]],
  ["Varn i Orrin, Joaquim", ["Varn i Orrin, Joaquim person"]],
  ["Lind, Chas. (fotograaf), Orrin (uitgever)", ["Lind, Chas. person", "Orrin person"]],
  ["Ada Lind (Lind Studios)", ["Ada Lind person"]],
  ["Fotógrafo de estudio (Anónimo)", []],
  ["Varlow family", ["Varlow family family"]],
  ["relators:pht:corporate_body:Orrin Litho|Lamson.", ["Orrin Litho corporation", "Lamson person"]],
  ["Lind, Ada, $d 1867-1902", ["Lind, Ada person"]],
  ["Tam Orrin and Edda Varlow, donor", []],
  ["relators:dnr:person:Lind, Ada", []],
])("the creators in %s", (text, expected) => {
  expect(creatorsOf(text).map(({ name, type }) => `${name} ${type}`)).toEqual(expected);
  expect(read({ creator: text }).document.names).toBeUndefined();
});

test("a role in another column is read in other languages, and a donor stays hidden", () => {
  const { document, photograph } = read({
    "name by role": "Lind; Orrin; Varlow",
    "role of the name": "valokuvaaja; wydawca; givare",
  });
  expect(photograph.creators.map((each) => each.function)).toEqual(["photographer", "publisher"]);
  expect(document.names).toBeUndefined();
});

test.each([
  ["two gelatin silver prints", { process: "silver gelatin print" }],
  ["GELATINA/ Prata", { process: "silver gelatin print" }],
  ["odbitka żelatynowo-srebrowa", { process: "silver gelatin print" }],
  ["hopeagelatiinivedos", { process: "silver gelatin print" }],
  ["type C color print", { process: "chromogenic colour print" }],
  ["albuminový papír", { process: "albumen print" }],
  ["dagerrotypi", { process: "daguerreotype" }],
  ["tintypes; cartes de visite", { process: "ferrotype", standardFormat: "carte de visite" }],
  ["DIAPOSITIVE", { polarity: "positive", transparency: "transparent" }],
  ["Glasnegativ, svartvit", { base: "glass", polarity: "negative", colour: "monochromatic" }],
  ["negativo, gelatina ai sali d'argento, vetro", { process: undefined, polarity: "negative", base: "glass" }],
  ["screen plate (Autochrome); ink with chalk on paper", { process: "Autochrome plate", base: "paper" }],
  ["Diapositiva en color montada en cartón", { colour: "polychromatic", transparency: "transparent" }],
  ["albumen print from a glass negative", { process: "albumen print", base: undefined, polarity: undefined }],
  ["chromogenic print with acrylic paint", { base: undefined }],
  ["album of photographs, mixed media", { process: undefined, transparency: undefined }],
])("the technique %s", (material, expected) => expect(read({ material }).photograph).toMatchObject(expected));

test.each([
  ["CC BY SA 4.0", "https://creativecommons.org/licenses/by-sa/4.0/"],
  ["(CC BY-NC-ND 3.0 DE)", "https://creativecommons.org/licenses/by-nc-nd/3.0/de/"],
  ["Creative Commons Attribution-NonCommercial 4.0 International", "https://creativecommons.org/licenses/by-nc/4.0/"],
  ["CC0", "https://creativecommons.org/publicdomain/zero/1.0/"],
  ["No Copyright - United States", "http://rightsstatements.org/vocab/NoC-US/1.0/"],
])("the licence %s", (rights, licence) => expect(read({ rights }).document.copyright).toEqual({ licence }));

test.each(["CC BY", "not CC BY 4.0", "CC BY 4.0 except the portrait", "CC BY 4.0?", "Public domain"])(
  "no licence is assumed of %s",
  (rights) => expect(read({ rights }).document.copyright).toEqual({ statement: rights }),
);

test("parts that run together are two measures, and columns that repeat one add none", () => {
  const dimensions = "sheet: 11 x 9 in. (27.9 x 22.9 cm)image: 10 x 8 in. (25.4 x 20.3 cm)";
  const partsOf = (row) => read(row, { unit: "cm" }).photograph.dimensions.map(({ part }) => part);
  expect(partsOf({ width: "20.3", height: "25.4", dimensions })).toEqual(["print size", "image area"]);
  expect(partsOf({ dimensions, width: "30", height: "40" })).toEqual(["print size", "image area", undefined]);
  expect(partsOf({ dimensions: "i: 8,5 x 14,5 cm / sp: 9,5 x 15,5 cm" })).toEqual(["image area", "print size"]);
});

test.each([
  [{ "date from": "0", "date to": "0" }, []],
  [{ date: "0", "date from": "1931", "date to": "0" }, ["exposure 1931"]],
  [{ date: "1869, published 1873" }, ["exposure 1869", "publication 1873"]],
  [{ date: "Neuzeit;20. Jh.;1901-1950;1944" }, ["exposure 1944"]],
  [{ date: "[between 1930-1939]|~|1930/1939" }, ["exposure [1930..1939]"]],
])("the dates of %j", (row, expected) => {
  expect((read(row).document.dates ?? []).map(({ kind, date }) => `${kind} ${date.edtf}`)).toEqual(expected);
});

test("HTML becomes its text, but not in a code, in a text about markup or in the catalogue's own export", () => {
  const description = '<p>The <i>Varn</i> &amp; <a href="http://example.org/">tug</a></p><p>At dusk</p>';
  expect(read({ description }).document.description).toBe("The Varn & tug (http://example.org/)\n\nAt dusk");
  expect(read({ "reference code": "A&amp;1" }).photograph.code).toBe("A&amp;1");
  expect(read({ title: "<script>a &amp; b</script>" }).document.title).toBe("<script>a &amp; b</script>");
  expect(read({ description, "export check": "x" }).document.description).toBe(description);
});

test("languages become their codes, and a code for no language gives none", () => {
  const language = "eng; German; zxx-No linguistic content; zh-Hans; Varnish";
  expect(read({ language }).document.languages).toEqual(["en", "de", "zh-Hans", "Varnish"]);
});
