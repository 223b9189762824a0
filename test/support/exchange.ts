import { readFileSync } from "node:fs";
import { join } from "node:path";
import { exportTo } from "../../src/catalogue/export/export.ts";
import { importFiles } from "../../src/catalogue/import/import.ts";
import { emptyCatalogue } from "./catalogue.ts";
import { file, scratch } from "./scratch.ts";

export async function everything(reader) {
  const views = [];
  for await (const view of reader.all({ kinds: ["collection", "grouping", "item"] })) views.push(view);
  return views;
}

/** Imports a file, approved, into a new catalogue. */
export async function importedFrom(path, options = {}) {
  const made = await emptyCatalogue();
  const again = (other = path) => importFiles(made.catalogue, [other], { approve: true, ...options });
  const report = await again();
  const views = await everything(made.staff);
  return {
    ...made,
    ...{ report, again, views },
    items: views.filter(({ kind }) => kind === "item"),
    titled: (title) => views.find((view) => view.title === title),
    messages: report.problems.map(({ message }) => message).join("\n"),
    publicText: async () => JSON.stringify(await everything(made.visitor)),
  };
}

export const imported = (content, options) => importedFrom(file("records.dat", content), options);

export async function exported(catalogue, format, options = {}) {
  const path = join(scratch(), "out.xml");
  await exportTo(catalogue, path, { format, ...options });
  return { path, text: readFileSync(path, "utf8") };
}

export const labels = (view, ids = []) => ids.map((id) => view.linked[id].label);

/** A collection with a daguerreotype in a grouping, a draft, and a record full of awkward characters. */
export async function sampleCatalogue() {
  const made = await emptyCatalogue();
  const { add } = made;
  const odd = 'A < "B" & $C {acute} \\ \u0003\u001e\u001f]]>';
  const institute = await add("institute", null, { name: "T&T Museum" });
  const collection = await add("collection", institute, {
    title: "Harbour",
    code: "Z",
    dates: [{ date: { text: "1923" } }],
  });
  const album = await add("grouping", collection, { title: "The album", code: "Y" });
  const donor = await add("actor", null, { name: "SECRET-DONOR" });
  const gift = await add("acquisition", institute, { sources: [{ actor: donor }], method: "gift" });
  const maker = await add("actor", null, { name: "Roe, Ada", type: "person", lifeDates: "1820-1890" });
  const item = await add("item", album, {
    title: "The quay",
    otherTitles: [
      { title: "The harbour wall", language: "en" },
      { title: "De kade", language: "nl" },
      { title: "Le quai à marée basse", language: "fr" },
    ],
    description: "Boats.\n\nNets.",
    dates: [{ date: { text: "4 March 1851" } }],
    subjects: [await add("concept", null, { label: "Quays -- Norway", type: "subject", scheme: "LCSH" })],
    copyright: { licence: "https://creativecommons.org/licenses/by/4.0/" },
    restrictions: [{ effect: "no download", until: "2040-01-01", note: "SECRET-REASON" }],
    acquisitions: [gift],
    comments: "SECRET-COMMENT",
  });
  await add("photograph", item, {
    code: "D/1",
    process: "daguerreotype",
    creators: [{ actor: maker, function: "photographer" }],
    dimensions: [{ height: 8, width: 7.5, unit: "cm" }],
    permanentLocation: "SECRET-SHELF",
  });
  const awkward = await add("item", collection, {
    title: odd,
    code: odd,
    description: `${odd}\ttab\r\n${"Long é ".repeat(3000)}`,
    dates: [{ date: { text: "before 1900" } }],
    names: [{ actor: await add("actor", null, { name: odd }), function: "depicted" }],
    places: [{ place: await add("concept", null, { label: odd, type: "place", scheme: "a & b" }) }],
    languages: ["nl", "fr", "Old <Norse>"],
  });
  await add("item", collection, { title: "SECRET-DRAFT" }, false);
  await add("item", collection, {});
  return { ...made, institute, collection, item, awkward };
}
