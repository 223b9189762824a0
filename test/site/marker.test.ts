import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { buffer } from "node:stream/consumers";
import sharp from "sharp";
import { beforeAll, expect, test } from "vitest";
import { requestsApi } from "../../src/api/requests.ts";
import { backUp } from "../../src/catalogue/backup/back-up.ts";
import { startDueTask } from "../../src/catalogue/backup/jobs.ts";
import { choosePlace, describePlace } from "../../src/catalogue/backup/place.ts";
import { backupStatus } from "../../src/catalogue/backup/status.ts";
import { eraseRecords, previewErasure } from "../../src/catalogue/erasure/erase.ts";
import { exportDownload } from "../../src/catalogue/export/download.ts";
import { getRecord } from "../../src/catalogue/records/read/records.ts";
import { setRemoved } from "../../src/catalogue/records/write/edit.ts";
import { exportFormats } from "../../src/formats/export-formats.ts";
import { metadataFormats } from "../../src/formats/oai/metadata-formats.ts";
import { kinds } from "../../src/model/elements/kinds.ts";
import { describeElements } from "../../src/model/elements/reference.ts";
import { screenSizes } from "../../src/model/picture-sizes.ts";
import { searchFields, uncountedFacets } from "../../src/model/search/fields.ts";
import { exportSite } from "../../src/site/static/export.ts";
import { languages } from "../../src/site/words/languages.ts";
import { filesHolding } from "../support/markers.ts";
import { oidcProvider } from "../support/oidc.ts";
import { plainScan } from "../support/plain-scan.ts";
import { VISITOR } from "../support/requesting.ts";
import { scratch } from "../support/scratch.ts";
import { deadLinksIn, filesIn } from "../support/static-site.ts";
import { unzipped } from "../support/zip.ts";
import { MARKER, plantedCatalogue } from "./planted-catalogue.ts";
import { addressesIn } from "./support.ts";

const baseUrl = "https://example.org/photos";

/** The routes that are open to a stranger, and yet give the crawl nothing. A new route belongs in the crawl, not here. */
const NEVER_ANSWERED = [
  "GET /files/:id/original",
  "GET /staff/assets/*",
  // These need a password, or the secret of a link.
  ...["session", "password", "password/check", "registration/confirm"].map((path) => `POST /api/v1/${path}`),
  ...["", "/check", "/restore"].map((path) => `POST /api/v1/setup${path}`),
  ...["status", "folders", "contents", "password"].map((path) => `POST /api/v1/setup/restore/${path}`),
];

let made;
/** The server's routes as "GET /search", and those of them that have answered with success. */
let watched;

/** Fastify tells of a server's routes only through a hook that is there before them. */
async function watchingRoutes(createServers) {
  const byServer = new Map();
  function watch({ fastify }) {
    const [routes, answered] = [new Set(), new Set()];
    byServer.set(fastify, { routes, answered });
    fastify.addHook("onRoute", ({ method, url }) => {
      for (const each of [method].flat()) if (each !== "HEAD") routes.add(`${each} ${url}`);
    });
    fastify.addHook("onResponse", async ({ method, routeOptions }, { statusCode }) => {
      if (statusCode < 400) answered.add(`${method} ${routeOptions.url}`);
    });
  }
  subscribe("fastify.initialization", watch);
  await createServers().finally(() => unsubscribe("fastify.initialization", watch));
  return byServer;
}

beforeAll(async () => {
  // These two add routes.
  const signOn = (await oidcProvider("http://localhost")).environment;
  const environment = { ...signOn, FOTOTECA_METRICS_TOKEN: "an-invented-token" };
  const byServer = await watchingRoutes(async () => {
    made = await plantedCatalogue({ environment });
  });
  watched = byServer.get(made.server);
});

const leakOf = (ids) => new RegExp([MARKER, "SECRET\\.tif", ...ids].join("|"), "i");

/** Of a ZIP, which a workbook is too, the names and the contents of its files. */
async function textOf(bytes) {
  if (bytes.toString("latin1", 0, 2) !== "PK") return bytes.toString("latin1");
  return Object.entries(await unzipped(bytes))
    .map(([name, content]) => name + content.toString("latin1"))
    .join();
}

/** Sends a stranger's request, and fails if the answer holds a secret. */
async function visit(url, { method = "GET", ...more } = {}) {
  const response = await made.server.inject({ url, method, ...more });
  const text = await textOf(response.rawPayload);
  const leak = leakOf(made.hidden).exec(text + JSON.stringify(response.headers))?.[0];
  expect([method, url, response.statusCode < 500, leak]).toEqual([method, url, true, undefined]);
  return { ...response, text };
}

const postForm = (url, fields) =>
  visit(url, {
    method: "POST",
    payload: new URLSearchParams(fields).toString(),
    headers: { "content-type": "application/x-www-form-urlencoded" },
  });

const WHOLE_IMAGE = { region: "full", size: "max", rotation: "0", name: "default.jpg" };
const fillIn = (pattern, values) =>
  pattern.replace(/:(\w+)/g, (_, name) => ({ ...WHOLE_IMAGE, ...values })[name] ?? "0");

/** Calls every route once. Gives those that do not ask for a sign-in. */
async function routesOpenToStrangers() {
  const open = [];
  for (const route of watched.routes) {
    const [method, pattern] = route.split(" ");
    const { statusCode } = await visit(fillIn(pattern, { id: made.items[0] }), { method });
    if (statusCode !== 401) open.push(route);
  }
  return open;
}

/** Sends each of the visitors' forms, with the marker in what is private. Gives the secret of an answered request. */
async function sendForms() {
  const { as, edit, institute, shown, items, files } = made;
  await postForm("/list", { add: [...made.hidden, ...items].join(".") });
  await postForm("/oai", { verb: "ListRecords", metadataPrefix: "oai_dc" });
  await postForm(`/records/${items[0]}/suggest`, { field: "name", value: MARKER, note: MARKER, credit: MARKER });
  for (const id of shown) await postForm(`/records/${id}/acknowledge`, {});

  const logo = await sharp(await plainScan())
    .resize(30)
    .png()
    .toBuffer();
  const { site } = (await getRecord(made.catalogue, institute)).document;
  await edit(institute, { site: { ...site, registration: true }, logoImage: logo.toString("base64") });
  const email = `${MARKER}@example.org`;
  const owner = { name: MARKER, email, publicName: MARKER, isPrivate: true, language: "eng" };
  await visit("/api/v1/registration", { method: "POST", payload: owner });
  await visit("/api/v1/password/forgotten", { method: "POST", payload: { login: email } });

  await postForm(`/request?ids=${items.join(".")}`, { ...VISITOR, name: MARKER, email, message: MARKER });
  const [{ id }] = (await as.editor.call(requestsApi.list)).requests;
  const granted = [{ record: items[0], files: [{ file: files[0], waivers: [] }] }];
  const { answer } = await as.editor.call(requestsApi.answer, { id, granted });
  return /requests\/([\w-]+)/.exec(answer.link)[1];
}

/** Visits the addresses and all that their pages lead to. Gives those that were there. */
async function crawl(addresses) {
  const reached = new Set(addresses);
  const answered = new Set();
  const kindsOfPage = new Set();
  for (const address of reached) {
    const { statusCode, headers, text } = await visit(address);
    if (statusCode === 200) answered.add(address);
    if (statusCode !== 200 || !headers["content-type"].includes("html")) continue;
    // Searches combine without end, so each page is followed once for each set of parameters, and in each language.
    for (const next of addressesIn(text).filter((each) => /^\/(?!assets|staff)/.test(each))) {
      const { pathname, searchParams } = new URL(next, "http://localhost");
      const names = [...searchParams.keys()];
      const shape = `${pathname} ${names} ${searchParams.get("lang")}`;
      const maxNames = pathname === "/compare" ? 2 : 1;
      if (kindsOfPage.has(shape) || names.length > maxNames) continue;
      kindsOfPage.add(shape);
      reached.add(next.split("#")[0]);
    }
  }
  return answered;
}

const holds = (value, [name, ...rest]) => {
  const held = [value?.[name]].flat()[0];
  return rest.length > 0 ? holds(held, rest) : held !== undefined;
};

test("the marker is in every staff-only element, and staff find it", async () => {
  const { documents, staff } = made;
  const wordy = describeElements(Object.keys(documents)).filter(
    ({ staffOnly, automatic, type }) => staffOnly && !automatic && type === "text",
  );
  expect(wordy.length).toBeGreaterThan(50);
  expect(wordy.map(({ path }) => path).filter((path) => !holds(documents, path.split(".")))).toEqual([]);
  expect((await staff.search({ text: `${MARKER} quay` })).total).toBe(1);
});

test("it reaches no route that is open to a stranger, and the crawl leaves none of those out", async () => {
  const { get, html, hidden, withdrawn, shown, items, files, place } = made;
  const secret = await sendForms();
  const open = await routesOpenToStrangers();
  const patterns = open.flatMap((route) => /^GET (.*)/.exec(route)?.[1] ?? []);
  const byId = (id) => [
    ...patterns.filter((pattern) => pattern.includes(":id")).map((pattern) => fillIn(pattern, { id })),
    `/ark:99999/${id}?info`,
    `/oembed?url=${id}`,
  ];
  const byLink = (file) =>
    patterns.filter((pattern) => pattern.includes(":secret")).map((pattern) => fillIn(pattern, { secret, file }));
  const oai = metadataFormats.flatMap(({ prefix }) =>
    ["ListRecords", "ListIdentifiers"].map((verb) => `${verb}&metadataPrefix=${prefix}`),
  );
  const searches = kinds.map((kind) => `/api/v1/public/search?kind=${kind}`);
  const allIds = [...hidden, ...withdrawn, ...shown].join(".");
  const answered = await crawl([
    ...patterns.filter((pattern) => !/[:*]/.test(pattern)),
    ...["/id/HV", "/staff/help/", ...searches],
    ...["Identify", "ListSets", "ListMetadataFormats", ...oai].map((verb) => `/oai?verb=${verb}`),
    ...["zzsec", "qua", "hul"].map((typed) => `/search/complete?q=${typed}`),
    ...["zzsecretz", "zzsercetzz"].map((slip) => `/search?q=${slip}`),
    ...hidden.map((id) => `/compare?id=${items[0]}&id=${id}`),
    ...["/list", "/list/pictures.zip", "/request"].map((path) => `${path}?ids=${allIds}`),
    ...shown.flatMap(byId),
    ...[files[0], made.hiddenScan].flatMap(byLink),
  ]);
  expect(open.filter((route) => !watched.answered.has(route)).sort()).toEqual(NEVER_ANSWERED.toSorted());
  const pages = ["/places", "/owners", "/stories", "/search/advanced", `/records/${place}`, `/records/${items[0]}`];
  const expected = [...languages.flatMap((language) => pages.map((path) => `${path}?lang=${language}`)), ...searches];
  expect(expected.filter((address) => !answered.has(address))).toEqual([]);
  for (const { prefix } of metadataFormats)
    expect(await html(`/oai?verb=ListRecords&metadataPrefix=${prefix}`)).toContain("Quay");

  const ofHiddenPicture = byId(made.hiddenScan).filter((address) => /^\/(files|iiif)\//.test(address));
  for (const address of [...hidden, ...withdrawn].flatMap(byId).concat(ofHiddenPicture, `/id/${MARKER}`))
    expect([address, (await get(address)).statusCode]).toEqual([address, 404]);
});

test("no search finds a record by it, or by a hidden record", async () => {
  const { get, html, server, staff, hidden } = made;
  for (const id of hidden) {
    expect((await server.inject({ method: "POST", url: `/records/${id}/acknowledge` })).statusCode).toBe(404);
    for (const query of [`f.any=${id}`, `f.name:depicted=${id}`, `within=${id}`]) {
      const page = await html(`/search?${query}`);
      expect([query, page.includes("No pictures found"), page.includes(MARKER)]).toEqual([query, true, false]);
    }
  }
  const fields = Object.keys(searchFields).map((field) => `in.${field}`);
  for (const name of ["q", ...fields, ...uncountedFacets.map((facet) => `f.${facet}`)])
    expect([name, (await html(`/search?${name}=${MARKER}`)).includes("<h2>No pictures found")]).toEqual([name, true]);
  for (const facet of ["accession", "partOf", "publisher", "type"])
    expect([facet, (await staff.search({ filters: { [facet]: [MARKER] } })).total]).toEqual([facet, 1]);
  for (const kind of kinds) expect((await get(`/api/v1/public/search?kind=${kind}&text=zzsec*`)).json().total).toBe(0);
});

test.each([
  ...[...exportFormats.keys()].map((format) => ({ format })),
  ...["csv", "xlsx"].map((format) => ({ format, allElements: true })),
])("it is in no public export: %o", async (options) => {
  const { catalogue, shown, hidden, withdrawn } = made;
  const closed = [...hidden, ...withdrawn];
  for (const ids of [undefined, [...closed, ...shown]]) {
    const { stream } = await exportDownload(catalogue, { ...options, ids, baseUrl, public: true });
    const text = await textOf(await buffer(stream));
    expect(leakOf(closed).exec(text)?.[0]).toBeUndefined();
    expect(text).toMatch({ eac: "Ada Invented", skos: "Hull", mix: "image/jpeg" }[options.format] ?? "Quay");
  }
});

test("nor does it reach any file of the static site, its search index included", async () => {
  const { catalogue, hidden, withdrawn, items, files } = made;
  const folder = scratch();
  await exportSite(catalogue, folder, { format: "site", languages: "all", baseUrl });
  const written = filesIn(folder);
  const leak = leakOf([...hidden, ...withdrawn]);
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

test("what is erased leaves the disk in every size, and the next scheduled backup has all but that", async () => {
  const { catalogue, add, edit, scan, get, institute, collection, files } = made;
  const erased = "zqxerased";
  const item = await add("item", collection, { title: erased });
  const file = await scan(item, { width: 1200 });
  const storedOf = async (id) => (await getRecord(catalogue, id)).document.stored;
  const [{ sha256 }, staying] = [await storedOf(file), await storedOf(files[0])];
  await add("story", institute, {
    title: "Tides",
    blocks: [{ type: "picture", pictures: [{ scan: file, caption: erased }] }],
  });
  const sizes = screenSizes.map((size) => `/files/${file}/${size}.webp`);
  const statuses = () => Promise.all(sizes.map(async (address) => (await get(address)).statusCode));
  const pictureFiles = () => [...filesIn(catalogue.folder).keys()].filter((path) => path.endsWith(".webp"));
  const others = pictureFiles();
  await statuses();
  await edit(file, { adjustments: { crop: { left: 0, top: 0, width: 0.5, height: 1 } } });
  await statuses();
  expect(pictureFiles()).toHaveLength(others.length + 2 * sizes.length);
  await choosePlace(catalogue, scratch());
  await backUp(catalogue);

  await setRemoved(catalogue, [item], true);
  const { confirm } = await previewErasure(catalogue, { ids: [item] });
  await eraseRecords(catalogue, { ids: [item], confirm, reason: "Case 7" });
  expect([await statuses(), pictureFiles()]).toEqual([sizes.map(() => 404), others]);
  await startDueTask(catalogue);
  await expect.poll(async () => (await backupStatus(catalogue)).running, { timeout: 100_000 }).toBeNull();

  const [next, earlier] = (await describePlace(catalogue)).backups;
  const foundIn = (folder) => [erased, sha256, staying.sha256].map((text) => filesHolding(folder, text).length > 0);
  expect(foundIn(earlier.path)).toEqual([true, true, true]);
  for (const folder of [next.path, catalogue.folder]) expect(foundIn(folder)).toEqual([false, false, true]);
  expect(next.lacksOriginals).toBe(false);
});
