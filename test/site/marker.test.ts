import { expect, test } from "vitest";
import { metadataFormats } from "../../src/formats/oai/metadata-formats.ts";
import { elementsOf } from "../../src/model/elements/by-kind.ts";
import { describeElements } from "../../src/model/elements/reference.ts";
import { exportSite } from "../../src/site/static/export.ts";
import { languages } from "../../src/site/words/languages.ts";
import { scratch } from "../support/scratch.ts";
import { deadLinksIn, filesIn } from "../support/static-site.ts";
import { addressesIn, found, site } from "./support.ts";

const MARKER = "zzsecretzz";

/** A document with the marker in every staff-only element that can hold words or a link. */
function planted(elements, secretOf, staffOnly = false) {
  const entries = Object.entries(elements).flatMap(([name, element]) => {
    const value = element.automatic ? undefined : markedValue(element, secretOf, staffOnly || element.staffOnly);
    return value === undefined ? [] : [[name, element.repeats ? [value] : value]];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function markedValue(element, secretOf, staffOnly) {
  if (element.type === "group") return planted(element.of, secretOf, staffOnly);
  if (!staffOnly || element.code) return undefined;
  return {
    text: MARKER,
    url: `https://example.org/${MARKER}`,
    date: { text: MARKER },
    choice: element.open ? { other: MARKER } : undefined,
    link: secretOf[element.to?.[0]],
  }[element.type];
}

const holds = (value, [name, ...rest]) => {
  const held = [value?.[name]].flat()[0];
  return rest.length > 0 ? holds(held, rest) : held !== undefined;
};

async function plantCatalogue() {
  const made = await site();
  const { add, edit, scan, institute, collection } = made;
  const secretOf = {
    actor: await add("actor", null, { name: `${MARKER} donor` }),
    concept: await add("concept", null, { label: `${MARKER} street`, type: "place" }),
  };
  const documents = {};
  const marked = (kind, more) => {
    documents[kind] = { ...planted(elementsOf[kind], secretOf), ...more };
    // A restriction without an effect would hide the pictures, and an entry of `local` needs no flag to be withheld.
    if (documents[kind].restrictions)
      Object.assign(documents[kind].restrictions[0], { effect: "hide images", until: "2001-01-01" });
    if (elementsOf[kind].local) documents[kind].local = [{ name: "Ward", value: MARKER }];
    return documents[kind];
  };
  secretOf.acquisition = await add(
    "acquisition",
    institute,
    marked("acquisition", { code: MARKER, sources: [{ actor: secretOf.actor, contact: MARKER }] }),
  );
  const closed = await add("actor", null, { name: `${MARKER} sitter`, visibility: "members only" });
  const actor = await add("actor", null, marked("actor", { name: "Ada Invented", relations: [{ actor: closed }] }));
  const coordinates = { latitude: "53.7", longitude: "-0.3" };
  const place = await add("concept", null, marked("concept", { label: "Hull", type: "place", coordinates }));
  const work = await add("work", null, marked("work", { title: "Town hall" }));

  const ofDrafts = await add("concept", null, {
    label: `${MARKER} dock`,
    type: "place",
    broader: [place],
    coordinates,
  });
  const housed = (code) => ({
    code,
    housing: { type: "6a hinged case" },
    plates: [{ platemarks: [{ manufacturer: actor }] }],
  });
  const secret = { title: `${MARKER} view`, places: [{ place: ofDrafts, role: "depicted" }], works: [{ work }] };
  const draft = await add("collection", institute, { title: `${MARKER} album` }, false);
  const hiddenItems = [
    await add("item", draft, secret),
    await add("item", collection, secret, false),
    await add("item", collection, { ...secret, restrictions: [{ effect: "hide record" }] }),
  ];
  const hiddenFiles = [];
  for (const item of hiddenItems) {
    await add("photograph", item, housed(MARKER));
    hiddenFiles.push(await scan(item, { code: MARKER }));
  }

  await edit(institute, marked("institute", { site: { logo: hiddenFiles[0], featured: [draft, collection] } }));
  await edit(collection, marked("collection"));
  const grouping = await add("grouping", collection, marked("grouping", { title: "Album" }));
  const about = { names: [{ actor }, { actor: closed, function: "depicted" }], places: [{ place }], works: [{ work }] };
  const [items, files] = [[], []];
  for (const title of ["Quay", "Tower"]) {
    const item = await add(
      "item",
      grouping,
      marked("item", { title, ...about, related: [{ record: hiddenItems[1] }] }),
    );
    await add("photograph", item, marked("photograph", housed(title)));
    files.push(await scan(item, marked("digital-file")));
    items.push(item);
  }
  const unpictured = await add("item", grouping, { title: "Ward", restrictions: [{ effect: "hide images" }] });
  const hiddenScan = await scan(unpictured, { code: `${MARKER}.tif` });
  const hidden = [...Object.values(secretOf), closed, ofDrafts, draft, ...hiddenItems, ...hiddenFiles];
  const shown = [institute, collection, grouping, actor, place, work, ...items, ...files, unpictured, hiddenScan];
  return { ...made, documents, hidden, shown, items, files, place };
}

const planting = plantCatalogue();

test("a marker in every staff-only element and in hidden records reaches no public route or search", {
  timeout: 120_000,
}, async () => {
  const { get, html, server, staff, documents, hidden, shown, items, files, place } = await planting;
  const wordy = describeElements(Object.keys(documents)).filter(
    ({ staffOnly, automatic, type }) => staffOnly && !automatic && type === "text",
  );
  expect(wordy.length).toBeGreaterThan(50);
  expect(wordy.map(({ path }) => path).filter((path) => !holds(documents, path.split(".")))).toEqual([]);
  expect((await staff.search({ text: `${MARKER} quay` })).total).toBe(1);

  const leak = new RegExp([MARKER, ...hidden].join("|"), "i");
  const oai = metadataFormats.flatMap(({ prefix }) =>
    ["ListRecords", "ListIdentifiers"].map((verb) => `${verb}&metadataPrefix=${prefix}`),
  );
  const byId = (id) => [
    ...["", "/oai_dc.xml", "/marcxml.xml", "/citation.ris", "/citation.bib", "/embed", "/logo.png"].map(
      (file) => `/records/${id}${file}`,
    ),
    ...["manifest", "collection"].map((kind) => `/iiif/${kind}/${id}`),
    ...["thumbnail", "preview", "download"].map((size) => `/files/${id}/${size}.jpg`),
    `/files/${id}/240.webp`,
    `/iiif/image/${id}/info.json`,
    `/ark:99999/${id}?info`,
    `/oembed?url=${id}`,
    `/api/v1/public/records/${id}`,
  ];
  const kinds = ["collection", "grouping", "item", "photograph", "digital-file", "actor", "concept", "work"];
  const reached = new Set([
    ...["/", "/owners", "/robots.txt", "/sitemap.xml", "/api/v1/openapi.json"],
    ...["Identify", "ListSets", "ListMetadataFormats", ...oai].map((verb) => `/oai?verb=${verb}`),
    ...kinds.map((kind) => `/api/v1/public/search?kind=${kind}`),
    ...["zzsec", "qua", "hul"].map((typed) => `/search/complete?q=${typed}`),
    ...["zzsecretz", "zzsercetzz"].map((slip) => `/search?q=${slip}`),
    ...hidden.map((id) => `/compare?id=${items[0]}&id=${id}`),
    ...["/list", "/list/pictures.zip"].map((path) => `${path}?ids=${[...hidden, ...shown].join(".")}`),
    ...shown.flatMap(byId),
  ]);
  const answered = new Set();
  const kindsOfPage = new Set();
  for (const address of reached) {
    const { statusCode, rawPayload, headers } = await get(address);
    const body = rawPayload.toString("latin1");
    expect([address, statusCode < 500, leak.exec(body + JSON.stringify(headers))?.[0]]).toEqual([
      address,
      true,
      undefined,
    ]);
    if (statusCode === 200) answered.add(address);
    if (statusCode !== 200 || !headers["content-type"].includes("html")) continue;
    // Searches combine without end, so each page is followed once for each set of parameters, and in each language.
    for (const next of addressesIn(body).filter((each) => /^\/(?!assets)/.test(each))) {
      const { pathname, searchParams } = new URL(next, "http://localhost");
      const shape = `${pathname} ${[...searchParams.keys()]} ${searchParams.get("lang")}`;
      if (
        kindsOfPage.has(shape) ||
        [...searchParams.keys()].filter((key) => key !== "lang").length > (pathname === "/compare" ? 2 : 1)
      )
        continue;
      if (searchParams.has("lang") && searchParams.size > 1) continue;
      kindsOfPage.add(shape);
      reached.add(next.split("#")[0]);
    }
  }
  const expected = [
    ...languages.flatMap((language) =>
      ["/places", "/search/advanced", `/records/${place}`, `/records/${items[0]}`].map(
        (path) => `${path}?lang=${language}`,
      ),
    ),
    ...[`/files/${files[0]}/download.jpg`, `/iiif/manifest/${items[0]}`, `/records/${items[0]}/qdc.xml`, "/labels"],
    ...kinds.map((kind) => `/api/v1/public/search?kind=${kind}`),
  ];
  expect(expected.filter((address) => !answered.has(address))).toEqual([]);
  expect(await html("/oai?verb=ListRecords&metadataPrefix=marcxml")).toContain("Quay");

  for (const address of hidden.flatMap(byId))
    expect([address, (await get(address)).statusCode]).toEqual([address, 404]);
  for (const id of hidden) {
    expect((await server.inject({ method: "POST", url: `/records/${id}/acknowledge` })).statusCode).toBe(404);
    for (const query of [`f.any=${id}`, `f.name:depicted=${id}`, `within=${id}`]) {
      const page = await html(`/search?${query}`);
      expect([query, page.includes("No pictures found"), page.includes(MARKER)]).toEqual([query, true, false]);
    }
  }
  for (const field of [
    "q",
    "in.title",
    "in.creator",
    "in.subject",
    "in.work",
    "in.place",
    "in.name",
    "in.name:depicted",
  ]) {
    expect([field, found(await html(`/search?${field}=${MARKER}`), /<h2>(No pictures found)/g).length]).toEqual([
      field,
      1,
    ]);
  }
  for (const kind of kinds) expect((await get(`/api/v1/public/search?kind=${kind}&text=zzsec*`)).json().total).toBe(0);
});

test("nor does it reach any file of the static site, its search index included", { timeout: 120_000 }, async () => {
  const { catalogue, hidden, items, files } = await planting;
  const folder = scratch();
  const baseUrl = "https://example.org/photos";
  await exportSite(catalogue, folder, { format: "site", languages: "all", baseUrl });
  const written = filesIn(folder);
  const leak = new RegExp([MARKER, "SECRET\\.tif", ...hidden].join("|"), "i");
  expect(
    [...written].filter(([path, bytes]) => leak.test(path + bytes.toString("latin1"))).map(([path]) => path),
  ).toEqual([]);
  const index = [...written].flatMap(([path, bytes]) => (path.startsWith("search-index/") ? [bytes] : [])).join();
  expect(index).toContain('"quay"');
  const expected = [
    `fr/records/${items[0]}/index.html`,
    `records/${items[0]}/manifest.json`,
    `files/${files[0]}/download.jpg`,
  ];
  expect(expected.filter((path) => !written.has(path))).toEqual([]);
  expect(deadLinksIn(written, baseUrl)).toEqual([]);
});
