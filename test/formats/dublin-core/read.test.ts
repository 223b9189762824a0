import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { exportTo } from "../../../src/catalogue/export/export.ts";
import { importFiles } from "../../../src/catalogue/import/import.ts";
import { emptyCatalogue } from "../../support/catalogue.ts";
import { everything, imported, labels, sampleCatalogue } from "../../support/exchange.ts";
import { scratch } from "../../support/scratch.ts";

const namespaces = 'xmlns:d="http://purl.org/dc/elements/1.1/" xmlns:t="http://purl.org/dc/terms/"';

test("reads records in any wrapping", async () => {
  const { items, publicText } = await imported(`<export ${namespaces}><photo>
    <d:title xml:lang="dut">De kade</d:title><d:creator>Roe, Ada, 1820-1890</d:creator>
    <d:contributor>SECRET, Ann (donor)</d:contributor><d:subject>Boats; Nets</d:subject>
    <d:date>2020-01-01T10:00:00Z</d:date><d:coverage>Bergen; c. 1900</d:coverage>
    <t:medium>Albumen prints</t:medium><t:extent>9 x 12 cm</t:extent><d:identifier>P/1</d:identifier>
    <t:license>https://creativecommons.org/licenses/by/4.0/</t:license><t:provenance>SECRET</t:provenance>
    </photo><photo><d:title>Pier</d:title><t:accessRights>Reading room only</t:accessRights></photo></export>`);
  const [quay, pier] = items;
  const { subjects, places, descriptionLanguage } = quay.document;
  expect(quay).toMatchObject({ title: "De kade", code: "P/1", date: { edtf: "1900~" } });
  expect(labels(quay, [quay.creators[0].actor, ...subjects, places[0].place])).toEqual([
    "Roe, Ada",
    "Boats",
    "Nets",
    "Bergen",
  ]);
  expect(descriptionLanguage).toBe("nld");
  expect(quay.physicalImages[0].document).toMatchObject({ process: "albumen print", dimensions: [{ height: 9 }] });
  expect([quay.access.images, pier.access.images]).toEqual([true, false]);
  expect(await publicText()).not.toContain("SECRET");
});

test.each([
  [
    `<rdf:RDF xmlns:rdf="urn:rdf" ${namespaces}><rdf:Description><d:title>A</d:title></rdf:Description></rdf:RDF>`,
    "rdf:RDF",
  ],
  ["<svg><title>A</title></svg>", "svg"],
])("other XML is refused by the name of its root", (xml, root) =>
  expect(imported(xml)).rejects.toThrow(`root element <${root}>`),
);

test.each(["oai_dc", "qdc"])("the catalogue's own %s files give its hierarchy, in any order", async (format) => {
  const folder = join(scratch(), "out");
  await exportTo((await sampleCatalogue()).catalogue, folder, { format, public: true });
  const paths = readdirSync(folder).map((name) => join(folder, name));
  const { catalogue, staff } = await emptyCatalogue();
  await importFiles(catalogue, paths.toReversed());

  const views = await everything(staff);
  const containers = views.filter(({ kind }) => kind !== "item");
  expect(containers.map(({ kind, title }) => `${kind} ${title}`).sort()).toEqual([
    "collection Harbour",
    "grouping The album",
  ]);
  const { ancestors } = views.find(({ title }) => title === "The quay");
  expect(ancestors.slice(1).map(({ label }) => label)).toEqual(["Harbour", "The album"]);
  expect(await importFiles(catalogue, paths)).toMatchObject({ created: 0, updated: 0, unchanged: paths.length });
});
