// Every request here goes to this file's own server on loopback.

import { once } from "node:events";
import { createServer } from "node:http";
import { expect, test } from "vitest";
import { isPublicAddress } from "../../src/catalogue/import/fetch/public-address.ts";
import { commandLine } from "../support/cli.ts";
import { importedFrom } from "../support/exchange.ts";
import { picture } from "../support/importing.ts";
import { file } from "../support/scratch.ts";
import { afterFile } from "../support/tidy.ts";

const documents = new Map();
const requests = [];
const server = createServer(async ({ url }, reply) => {
  requests.push(url);
  if (url.endsWith(".jpg")) reply.end(await picture(url.slice(1, -4)));
  else reply.writeHead(documents.has(url) ? 200 : 404).end(documents.get(url));
}).listen(0, "127.0.0.1");
await once(server, "listening");
afterFile(() => server.close().closeAllConnections());
const site = `http://127.0.0.1:${server.address().port}`;

function serve(resource) {
  const text = JSON.stringify({ "@context": "http://iiif.io/api/presentation/2/context.json", ...resource });
  documents.set(resource["@id"].slice(site.length), text);
  return text;
}
const named = (type, label) => ({ "@id": `${site}/${label}`, "@type": `sc:${type}`, label });
const collection = (label, members) => serve({ ...named("Collection", label), ...members });
function manifest(label, colour) {
  const canvases = [{ "@type": "sc:Canvas", images: [{ resource: { "@id": `${site}/${colour}.jpg` } }] }];
  serve({ ...named("Manifest", label), sequences: [{ canvases }] });
  return named("Manifest", label);
}

test("the command line fetches the pictures of a table, IIIF, MODS, LIDO and EDM", async () => {
  const paths = Object.entries({
    "table.csv": `code,title,image url\nT1,Mill,${site}/red.jpg\n`,
    "iiif.json": collection("Views", { manifests: [manifest("Weir", "green")] }),
    "mods.xml": `<mods xmlns="http://www.loc.gov/mods/v3"><titleInfo><title>Quay</title></titleInfo>
      <location><url access="raw object">${site}/blue.jpg</url></location></mods>`,
    "lido.xml": `<lido xmlns="http://www.lido-schema.org"><lidoRecID>1</lidoRecID><descriptiveMetadata>
      <objectIdentificationWrap><titleWrap><titleSet><appellationValue>Pier</appellationValue></titleSet></titleWrap>
      </objectIdentificationWrap></descriptiveMetadata><administrativeMetadata><resourceWrap><resourceSet>
      <resourceRepresentation><linkResource>${site}/black.jpg</linkResource></resourceRepresentation>
      </resourceSet></resourceWrap></administrativeMetadata></lido>`,
    "edm.xml": `<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dc="http://purl.org/dc/elements/1.1/"
      xmlns:edm="http://www.europeana.eu/schemas/edm/" xmlns:ore="http://www.openarchives.org/ore/terms/">
      <edm:ProvidedCHO rdf:about="#1"><dc:title>Lane</dc:title></edm:ProvidedCHO>
      <ore:Aggregation rdf:about="#a"><edm:aggregatedCHO rdf:resource="#1"/>
      <edm:isShownBy rdf:resource="${site}/white.jpg"/></ore:Aggregation></rdf:RDF>`,
  }).map(([name, content]) => file(name, content));
  const { json } = commandLine();

  const report = await json("import", ...paths, "--fetch-images", "--approve");
  expect(report.problems.filter(({ severity }) => severity === "error")).toEqual([]);
  expect(report).toMatchObject({ created: 6, heldBack: 0, images: { attached: 5 } });
  expect(requests).toEqual(["/Weir", "/red.jpg", "/green.jpg", "/blue.jpg", "/black.jpg", "/white.jpg"]);
});

const fetching = { fetchImages: true, fetchLimits: { pauseMs: 0 } };

test("a collection's members, sub-collections and pages are followed once each", async () => {
  const page = (label, more) => collection(label, { within: `${site}/Harbour`, ...more });
  page("page1", { manifests: [manifest("Crane", "red")], next: `${site}/page2` });
  page("page2", { manifests: [manifest("Tug", "blue"), named("Manifest", "Gone")], next: `${site}/page1` });
  collection("Boats", { manifests: [manifest("Ferry", "green")], collections: [named("Collection", "Harbour")] });
  documents.set("/Broken", "<html>Sign in</html>");
  const members = [named("Collection", "Boats"), named("Manifest", "Broken")];
  const path = file("harbour.json", collection("Harbour", { members, first: `${site}/page1` }));
  requests.length = 0;

  const { views, report, again } = await importedFrom(path, fetching);
  expect(
    views.map(({ title, kind, ancestors, picture }) => [title, kind, ancestors.at(-1).label, !!picture]).sort(),
  ).toEqual([
    ["Boats", "grouping", "Harbour", false],
    ["Crane", "item", "Harbour", true],
    ["Ferry", "item", "Boats", true],
    ["Harbour", "collection", expect.any(String), false],
    ["Tug", "item", "Harbour", true],
  ]);
  expect(new Set(requests).size).toBe(requests.length);
  expect(report.problems.map(({ params }) => params.address)).toEqual([`${site}/Broken`, `${site}/Gone`]);
  expect(await again()).toMatchObject({ created: 0, updated: 0, unchanged: 5 });
});

test.each([
  ["unasked", { fetchImages: false }, /only named by address/, 0],
  ["in a dry run", { dryRun: true }, /only named by address/, 0],
  ["past the workbench's guard", { mayConnectTo: isPublicAddress }, /private network/, 0],
  ["beyond the limit of size", { fetchLimits: { documentBytes: 50 } }, /larger than 50 bytes/, 1],
])("no member comes in %s", async (_, options, message, requestCount) => {
  const path = file("views.json", collection("Views", { manifests: [manifest("Weir", "green")] }));
  requests.length = 0;
  const { items, messages } = await importedFrom(path, { ...fetching, ...options });
  expect(items).toEqual([]);
  expect(messages).toMatch(message);
  expect(requests).toHaveLength(requestCount);
});
