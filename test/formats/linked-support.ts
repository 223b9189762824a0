import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { exportTo } from "../../src/catalogue/export/export.ts";
import { sampleCatalogue } from "../support/exchange.ts";
import { scratch } from "../support/scratch.ts";

export const baseUrl = "https://example.org";
export const ODD = 'A < "B" & C \u0003]]>';
export const scan = { width: 60, height: 40, stored: { colour: "#808080", name: "SECRET-FILE" } };

/** The documents of an export to a folder, by their records' ids. */
export async function documents(catalogue, format, options = {}) {
  const folder = scratch();
  const result = await exportTo(catalogue, folder, { format, baseUrl, ...options });
  const read = (name) => [name.slice("fototeca-".length, -".xml".length), readFileSync(join(folder, name), "utf8")];
  const byId = Object.fromEntries(readdirSync(folder).map(read));
  return { ...result, byId, all: Object.values(byId) };
}

/** The usual sample with scans, a cased daguerreotype, and two slides of a building. */
export async function linkedSample() {
  const made = await sampleCatalogue();
  const { add, edit, collection, item, awkward } = made;
  const term = (label, more = {}) => add("concept", null, { label, type: "term", ...more });
  const copyright = { statement: "CC BY-SA 4.0" };
  const hull = await term("Hull", {
    type: "place",
    coordinates: { latitude: "53.7", longitude: "-0.3" },
    geonames: "https://example.org/a|b[1]%zz#c#d",
    labels: [{ label: "Hul", language: "Old Norse", kind: "preferred" }],
  });
  const smith = await add("actor", null, {
    name: "Smith & Co",
    type: "corporation",
    functions: [await term("case maker")],
  });
  const architect = await add("actor", null, {
    name: "Poe, Ann",
    type: "person",
    lifeDates: "1820-1890",
    biography: `Built halls.\n${ODD}`,
    otherNames: [ODD, "\u0003"],
    active: { text: "c. 1850" },
    places: [{ place: hull, during: { text: "1850s" } }],
    nationalities: [hull],
    relations: [{ actor: smith, role: await term("employer"), during: { text: "before 1860" } }],
    links: ["https://example.org/viaf/1"],
    descriptionLanguage: "eng",
    contact: { address: "SECRET-ADDRESS" },
    comments: "SECRET-COMMENT",
  });
  const closed = await add("actor", null, { name: "CLOSED-SITTER", visibility: "members only" });

  const cased = await add("item", collection, {
    title: "A sitter",
    copyright,
    names: [{ actor: closed, function: "depicted" }],
  });
  await add("photograph", cased, {
    process: "daguerreotype",
    housing: {
      size: { height: 94, width: 82, unit: "mm" },
      case: { material: await term("wood"), hinges: 2 },
      makers: [{ actor: smith, during: { text: "1850" } }],
    },
    plates: [{ size: await term("sixth plate"), platemarks: [{ manufacturer: smith, silverNumber: "40" }] }],
    ownership: [{ owner: architect, during: { text: "1860-1890" } }],
    treatments: [{ note: "SECRET-TREATMENT" }],
  });

  const work = await add("work", null, {
    title: "Town hall",
    makers: [{ actor: architect, role: await term("architect") }],
    date: { text: "c. 1866" },
    place: hull,
    partOf: await add("work", null, { title: "Civic quarter", creatorDescription: "unknown" }),
    comments: "SECRET-COMMENT",
  });
  const slideOf = (description, more) =>
    add("item", collection, {
      title: "Hall",
      works: [{ work }],
      view: { description, types: ["exterior view"] },
      copyright,
      ...more,
    });
  const first = await slideOf("from the west", { dates: [{ date: { text: "undatable?" } }] });
  const slide = await slideOf("from the east", {
    dates: [{ date: { text: "1962" } }],
    places: [{ place: hull }],
    relatedImages: [{ record: first, relation: "copy of" }],
  });
  await add("photograph", slide, { imageTypes: ["slide"], measured: "35 mm", made: { date: { text: "1975" } } });

  await edit(awkward, {
    copyright: { statement: ODD, licence: "https://rightsstatements.org/page/InC/1.0/?language=en" },
  });
  for (const id of [item, awkward, cased, slide]) await add("digital-file", id, scan);
  return { ...made, cased, slide, first, work, architect, closed };
}
