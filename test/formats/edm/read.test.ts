import { expect, test } from "vitest";
import { imported, labels, sampleCatalogue } from "../../support/exchange.ts";
import { file } from "../../support/scratch.ts";
import { documents, scan } from "../linked-support.ts";

const EDM = "http://www.europeana.eu/schemas/edm/";
const LICENCE = "http://creativecommons.org/licenses/by/4.0/";
const rdf = (body) => `<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:edm="${EDM}"
  xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:ore="http://www.openarchives.org/ore/terms/"
  xmlns:skos="http://www.w3.org/2004/02/skos/core#">${body}</rdf:RDF>`;
const facts = "<dc:title>The quay</dc:title><dc:date>1902</dc:date>";
const agent = '<edm:Agent rdf:about="#ada"><skos:prefLabel>Roe, Ada</skos:prefLabel></edm:Agent>';
const provided = `<edm:dataProvider>Harbour Museum</edm:dataProvider><edm:rights rdf:resource="${LICENCE}"/>`;
const aggregation = `<ore:Aggregation rdf:about="#a"><edm:aggregatedCHO rdf:resource="#1"/>${provided}</ore:Aggregation>`;

const SYNTAXES = {
  "typed nodes": rdf(
    `${aggregation}<edm:ProvidedCHO rdf:about="#1">${facts}<dc:creator rdf:resource="#ada"/></edm:ProvidedCHO>${agent}`,
  ),
  "nested nodes": rdf(`<ore:Aggregation>${provided}<edm:aggregatedCHO><edm:ProvidedCHO rdf:about="#1">${facts}
    <dc:creator>${agent}</dc:creator></edm:ProvidedCHO></edm:aggregatedCHO></ore:Aggregation>`),
  descriptions:
    rdf(`<rdf:Description rdf:about="#1"><rdf:type rdf:resource="${EDM}ProvidedCHO"/>${facts}</rdf:Description>
    ${aggregation}<rdf:Description rdf:about="#1" dc:creator="Roe, Ada"/>`),
  "the Record API": JSON.stringify({
    object: {
      about: "/9/1",
      aggregations: [
        {
          about: "/a",
          aggregatedCHO: "/item/9/1",
          edmDataProvider: { def: ["Harbour Museum"] },
          edmRights: { def: [LICENCE] },
        },
      ],
      agents: [{ about: "#ada", prefLabel: { en: ["Roe, Ada"] } }],
      providedCHOs: [{ about: "/item/9/1" }],
      proxies: [
        { about: "/e", proxyFor: "/item/9/1", europeanaProxy: true, dcCreator: { def: ["Guessed, A."] } },
        {
          about: "/p",
          proxyFor: "/item/9/1",
          europeanaProxy: false,
          dcTitle: { en: ["The quay"] },
          dcDate: { def: ["1902"] },
          dcCreator: { def: ["#ada"] },
        },
      ],
    },
  }),
  "the Search API": JSON.stringify({
    apikey: "key",
    items: [
      {
        id: "/9/1",
        guid: "https://example.org/1",
        title: ["The quay"],
        dcCreator: ["Roe, Ada"],
        year: ["1902"],
        dataProvider: ["Harbour Museum"],
        rights: [LICENCE],
      },
    ],
  }),
  "JSON-LD": JSON.stringify({
    "@graph": [
      {
        "@id": "#a",
        "@type": "ore:Aggregation",
        "edm:aggregatedCHO": { "@id": "#1" },
        "edm:dataProvider": "Harbour Museum",
        "edm:rights": { "@id": LICENCE },
      },
      {
        "@id": "#1",
        "@type": "edm:ProvidedCHO",
        "dc:title": { "@value": "The quay", "@language": "en" },
        "dc:date": "1902",
        "dc:creator": "Roe, Ada",
      },
    ],
  }),
};

test.each(Object.keys(SYNTAXES))("%s give the same public record", async (syntax) => {
  const { items, publicText } = await imported(SYNTAXES[syntax]);
  expect(items).toMatchObject([{ title: "The quay", date: { edtf: "1902" }, copyright: { licence: LICENCE } }]);
  expect(
    labels(
      items[0],
      items[0].creators.map(({ actor }) => actor),
    ),
  ).toEqual(["Roe, Ada"]);
  expect(items[0].ancestors[0].label).toBe("Harbour Museum");
  expect(await publicText()).toContain("The quay");
});

test("our own export reads back", async () => {
  const { catalogue, add, item } = await sampleCatalogue();
  await add("digital-file", item, scan);
  const { titled } = await imported((await documents(catalogue, "edm")).byId[item]);
  const quay = titled("The quay");
  expect(quay).toMatchObject({ code: "D/1", date: { text: "4 March 1851" }, copyright: { licence: LICENCE } });
  expect(quay.linked[quay.creators[0].actor].document).toMatchObject({ name: "Roe, Ada", lifeDates: "1820-1890" });
  expect(labels(quay, quay.document.subjects)).toEqual(["Quays -- Norway"]);
  expect(quay.physicalImages[0].document).toMatchObject({ process: "daguerreotype", dimensions: [{ width: 7.5 }] });
});

test("objects that two files both call #1 stay apart", async () => {
  const { again } = await imported(SYNTAXES["typed nodes"]);
  const other = file("pier.xml", SYNTAXES["typed nodes"].replace("The quay", "The pier"));
  expect(await again(other)).toMatchObject({ created: 1, updated: 0 });
});

test("a second title that is a list of keywords gives subjects", async () => {
  const keywords = ["boats", "cranes", "harbour", "low tide", "quay"];
  const { titled } = await imported(
    SYNTAXES["typed nodes"].replace(facts, `${facts}<dc:title>${keywords.join()}</dc:title>`),
  );
  const quay = titled("The quay");
  expect(labels(quay, quay.document.subjects)).toEqual(keywords);
  expect(quay.document.otherTitles).toBeUndefined();
});
