import { expect, test } from "vitest";
import { importSkos } from "../../../../src/catalogue/authorities/thesauri/import.ts";
import {
  findOrCreateConcept,
  installStarterThesauri,
} from "../../../../src/catalogue/authorities/thesauri/starters.ts";
import { labelInLanguage } from "../../../../src/standards/thesauri/label.ts";
import { findStarterTerm, starterSchemes, starterTerms } from "../../../../src/standards/thesauri/starters.ts";
import { smallCatalogue, titles } from "../../../support/catalogue.ts";
import { importingCatalogue } from "../../../support/importing.ts";
import { file } from "../../../support/scratch.ts";

test("every starter term has five languages, and each of its labels names it alone", () => {
  for (const term of starterSchemes.flatMap(starterTerms)) {
    const { labels } = term.document;
    expect(
      labels
        .filter(({ kind }) => kind === "preferred")
        .map(({ language }) => language)
        .join(),
    ).toBe("en,nl,de,fr,es");
    for (const { label } of labels) expect(findStarterTerm({ ...term.document, label }), label).toBe(term);
  }
});

test("a cell or a form's word brings in its starter term and the broader ones, and no others", async () => {
  const { catalogue, load, staff, visitor } = await importingCatalogue();
  const header = "reference code,title,photograph.housing.frame.material";
  await load([header, "1,Lady,zilver", "2,Man,Silber"], { approve: true });
  expect((await titles(staff, { kinds: ["concept"] })).sort()).toEqual(["metal", "zilver"]);
  expect(await titles(visitor, "plata")).toEqual(["Lady", "Man"]);
  expect(await titles(visitor, "métal")).toEqual(["Lady", "Man"]);

  const material = await findOrCreateConcept(catalogue, { label: "argent", type: "term", scheme: "materials" });
  const colour = await findOrCreateConcept(catalogue, { label: "zilver", type: "term", scheme: "colours" });
  expect(material.batch).toBeNull();
  expect(labelInLanguage("de-CH", (await staff.view(material.id)).document)).toBe("Silber");
  expect(labelInLanguage("de", (await staff.view(colour.id)).document)).toBe("silbern");
  expect((await installStarterThesauri(catalogue, ["materials"])).created).toBe(starterTerms("materials").length - 2);
  expect((await installStarterThesauri(catalogue, ["materials"])).batch).toBeNull();
});

test("a thesaurus that is loaded later takes over a starter term in use", async () => {
  const { catalogue, load, staff } = await importingCatalogue();
  await load(["reference code,title,place", "1,Mill,Nederland"]);
  const gazetteer = `@prefix skos: <http://www.w3.org/2004/02/skos/core#> .
    <http://example.org/nl> skos:prefLabel "Holland"@en, "Nederland"@nl .`;
  await importSkos(catalogue, file("nl.ttl", gazetteer), { scheme: "places" });
  for (const query of ["Holland", "Pays-Bas", "Europe"]) expect(await titles(staff, query)).toEqual(["Mill"]);
  const [{ document }] = (await staff.search({ kinds: ["concept"], text: "Holland" })).hits;
  expect(document.labels.filter(({ language, kind }) => language === "en" && kind === "preferred")).toHaveLength(1);
});

test("a process is found in five languages and by its heading", async () => {
  const { add, collection, visitor } = await smallCatalogue();
  await add("photograph", await add("item", collection, { title: "Pier" }), { process: "albumen print" });
  await add("photograph", await add("item", collection, { title: "Fern" }), { process: "cyanotype print" });
  for (const query of [
    "Albuminabzug",
    "albuminedruk",
    "pier tirage albuminé",
    "copia a la albúmina",
    "silver photographs",
    "Silberfoto*",
    "-blauwdruk",
  ])
    expect(await titles(visitor, query), query).toEqual(["Pier"]);
  expect(await titles(visitor, "non-silver prints")).toEqual(["Fern"]);
  expect(await titles(visitor, "silver")).toEqual([]);
  expect(labelInLanguage("nl", "albumen print")).toBe("albuminedruk");
});
