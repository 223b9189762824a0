import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import sharp from "sharp";
import { beforeAll, describe, expect, test } from "vitest";
import { writeSiteFolder } from "../../src/catalogue/export/site/folder.ts";
import { setRemoved } from "../../src/catalogue/records/write/edit.ts";
import { openCatalogue } from "../../src/index.ts";
import { createBrowserReader } from "../../src/site/static/browser/reader.ts";
import { exportSite } from "../../src/site/static/export.ts";
import { commandLine } from "../support/cli.ts";
import { file, scratch } from "../support/scratch.ts";
import { deadLinksIn, filesIn } from "../support/static-site.ts";
import { addressesIn, site } from "./support.ts";

const exportTo = (made, folder, options = {}) => exportSite(made.catalogue, folder, { format: "site", ...options });
const codesOf = ({ site: { warnings } }) => warnings.map(({ code }) => code);

describe("a site of plain files", () => {
  let made;
  let files;
  const ids = {};
  const page = (id, name = "index") => files.get(`records/${id}/${name}.html`).toString();

  beforeAll(async () => {
    made = await site();
    const { add, edit, scan, institute, collection } = made;
    await edit(institute, { email: "Ask Ada: ada@example.org", publicPixels: 700 });
    const term = (label, more) => add("concept", null, { label, type: "subject", ...more });
    ids.ships = await term("Ships");
    const subjects = [await term("Ferries", { broader: [ids.ships] }), await term("Cranes"), ids.ships];
    const at = (latitude) => ({ type: "place", coordinates: { latitude, longitude: "-0.3" } });
    const places = [
      await term("Hull, Old Town", at("53.7")),
      await term("Hull, Docks", at("53.71")),
      await term("Århus", at("56")),
    ];
    const actor = await add("actor", null, { name: "Carl Friedrich Invented" });
    ids.album = await add("grouping", collection, { title: "Ferry album", creators: [{ actor }] });
    const titles = ["The ferry landing", "Ferries at low water", "Saw mill", "Snowstorm on the quay", "Church tower"];
    for (let at = 0; at < 50; at++) {
      const item = await add("item", at % 3 ? collection : ids.album, {
        title: titles[at % 5],
        code: `HV/${at}`,
        description: at % 7 ? undefined : "Seen from the church. Tower crane at left.",
        dates: [{ date: { text: String(1880 + at) } }],
        subjects: [subjects[at % 3]],
        places: [{ place: places[at % 4] ?? places[0], role: "depicted" }],
      });
      if (at % 10 === 0) await add("photograph", item, { code: `N${at}`, process: "albumen print" });
    }
    const pictured = async (document, elements) => {
      const item = await add("item", collection, document);
      return { item, scan: await scan(item, { width: 1300, height: 800, ...elements }) };
    };
    ids.open = await pictured({ title: "Quay & <b>", code: "Q 1" });
    ids.back = await scan(ids.open.item);
    ids.forbidden = await pictured({ title: "Loan", code: "L:1", restrictions: [{ effect: "no download" }] });
    ids.sensitive = await pictured({
      title: "Rite",
      advisory: { sensitive: true, text: "Shows people who have died." },
    });
    ids.cropped = await pictured(
      { title: "Plate" },
      { adjustments: { crop: { left: 0, top: 0, width: 0.5, height: 0.5 } } },
    );
    ids.merged = await add("actor", null, { name: "C. F. Invented" });
    ids.actor = actor;
    await edit(ids.merged, { mergedInto: actor });
    await setRemoved(made.catalogue, [ids.merged], true);
    const region = { left: 0.5, top: 0.25, width: 0.25, height: 0.5 };
    const blocks = [
      { text: "[Ferries](/search?q=ferry)" },
      { type: "detail", pictures: [{ scan: ids.open.scan, region }] },
    ];
    await add("story", institute, { title: "By ferry", blocks });
    const folder = scratch();
    await exportTo(made, folder);
    files = filesIn(folder);
  }, 120_000);

  test("has no dead link, in whatever folder it stands, and has the further pages of lists and maps", () => {
    expect(deadLinksIn(files)).toEqual([]);
    const paths = [...files.keys()];
    expect(paths).toContain(`records/${made.collection}/page-2.html`);
    expect(paths).toContain(`records/${ids.open.item}/image-${ids.back}.html`);
    expect(paths.filter((path) => /^places\/box-|\/detail-/.test(path)).length).toBeGreaterThanOrEqual(2);
    expect(paths.filter((path) => /[<>:"\\|?*]/.test(path))).toEqual([]);
    expect(deadLinksIn(new Map([...files].filter(([path]) => path !== "places/index.html")))).not.toEqual([]);
  });

  test("no picture is larger than the public's limit, or than its crop", async () => {
    const longestSide = async (scan) => {
      const pictures = [...files].filter(([path]) => path.includes(scan) && path.endsWith(".jpg"));
      const sizes = await Promise.all(pictures.map(([, bytes]) => sharp(bytes).metadata()));
      return Math.max(...sizes.flatMap(({ width, height }) => [width, height]));
    };
    expect(await longestSide(ids.open.scan)).toBe(700);
    expect(await longestSide(ids.cropped.scan)).toBe(650);
    const info = JSON.parse(files.get(`iiif/image/${ids.open.scan}/info.json`));
    expect(info).toMatchObject({ profile: "level0", width: 650, height: 400 });
    const tiles = [...files.keys()].filter((path) => path.startsWith(`iiif/image/${ids.open.scan}/`));
    expect(tiles.map((path) => path.split("/").slice(3, 5).join("/")).sort()).toEqual([
      "0,0,512,400/512,400",
      "512,0,138,400/138,400",
      "full/325,200",
      "full/max",
      "info.json",
    ]);
  });

  test("the home page leads to the map", () => {
    expect(files.get("index.html").toString()).toContain('href="./places/">Map</a>');
  });

  test("a forbidden download is not there", () => {
    expect([ids.open, ids.forbidden].map(({ scan }) => files.has(`files/${scan}/download.jpg`))).toEqual([true, false]);
  });

  test("a picture under an advisory is only on the page behind the acknowledgement", () => {
    const { item, scan } = ids.sensitive;
    const showing = [...files].filter(([path, bytes]) => path.endsWith(".html") && bytes.includes(`files/${scan}/`));
    expect(showing.map(([path]) => path)).toEqual([`records/${item}/acknowledged-yes.html`]);
    expect(page(item, "acknowledged-yes")).toContain('content="noindex"');
  });

  test("requests and suggestions are e-mails that name the record", () => {
    const mails = addressesIn(page(ids.open.item)).filter((address) => address.startsWith("mailto:"));
    expect(mails.map((mail) => [new URL(mail).pathname, new URL(mail).searchParams.get("subject")])).toEqual([
      ["ada@example.org", "Request a copy or permission (Q 1 Quay & <b>)"],
      ["ada@example.org", "Do you know more? (Q 1 Quay & <b>)"],
    ]);
  });

  test("a code leads to its record, also a physical image's, and so does a merged record's address", () => {
    expect(page(ids.merged)).toContain(`url=../../records/${ids.actor}/`);
    expect(files.get("id/Q 1/index.html").toString()).toContain(`url=../../records/${ids.open.item}/`);
    expect(["id/HV/index.html", "id/HV/7/index.html", "id/N10/index.html"].filter((path) => !files.has(path))).toEqual(
      [],
    );
  });

  test("its search gives the server's hits, order, facets and corrections", async () => {
    const reader = createBrowserReader(
      async (path) => (files.has(path) ? JSON.parse(files.get(path)) : undefined),
      ["en"],
    );
    const texts = ["", "ferry", "sawmill", "snow storm", '"church tower"', "church tower", "fer* -landing", "ships"];
    const queries = [
      ...[...texts, "HV/12", "n10", "1890s", "albumen", "C. F. Invented", "arhus OR mill"].map((text) => ({ text })),
      { filters: { any: [ids.ships] }, sort: "date", descending: true },
      { filters: { place: ["Hull"] }, from: 1890, to: 1910, sort: "title" },
      { anyOf: { decade: ["1880", "1900"] }, within: ids.album },
      { filters: { image: ["yes"] } },
      { fields: [{ field: "place:depicted", text: "docks" }] },
      { text: "ferry", kinds: ["grouping", "story"] },
    ];
    const summary = async (each, query) => {
      const { total, hits, facets } = await each.search(query, { limit: 100, language: "en" });
      const counts = Object.entries(facets).map(([name, values]) => [
        name,
        values.map(({ value, count }) => `${value} ${count}`),
      ]);
      return {
        query,
        total,
        hits: hits.map(({ id }) => id),
        counts: Object.fromEntries(counts),
        subjects: facets.subject,
      };
    };
    for (const query of queries) {
      const expected = await summary(made.visitor, query);
      expect([query, expected.total > 0]).toEqual([query, true]);
      expect(await summary(reader, query)).toEqual(expected);
    }
    expect((await reader.adjust({ text: "chruch" })).text).toBe("church");
  });
});

test("other codes lead on as on the server, and no code is there that the public does not see", async () => {
  const made = await site();
  const { add, edit, collection } = made;
  const renumbered = await add("item", collection, { title: "Quay", code: "Old 1" });
  await add("photograph", renumbered, { otherCodes: [{ code: "Neg 7" }] });
  await edit(renumbered, { code: "Given anew" });
  await edit(renumbered, { code: "New 1" });
  const successor = await add("item", collection, { title: "Mill", code: "Given anew" });
  const withdrawn = await add("item", collection, { title: "Rite", code: "Gone 1" });
  await add("photograph", withdrawn, { otherCodes: [{ code: "Gone 2" }] });
  await edit(withdrawn, { code: "Gone 3" }, { approved: false });
  await edit(renumbered, { code: "Draft" }, { approved: false });
  await edit(renumbered, { code: "New 1" }, { approved: true });
  const folder = scratch();
  await exportTo(made, folder);
  const targetOf = (code) =>
    /url=[./]+records\/(\w+)/.exec(readFileSync(join(folder, "id", code, "index.html"), "utf8"))[1];
  expect(readdirSync(join(folder, "id")).sort()).toEqual(["Given anew", "HV", "Neg 7", "New 1"]);
  expect(["New 1", "Neg 7", "Given anew"].map(targetOf)).toEqual([renumbered, renumbered, successor]);
}, 60_000);

test("each owner has a page with their logo, and gets the e-mails unless their address is private", async () => {
  const made = await site();
  const logo = await sharp({ create: { width: 8, height: 8, channels: 3, background: "red" } })
    .png()
    .toBuffer();
  const owner = await made.add("institute", null, {
    name: "Aardvark",
    logoImage: logo.toString("base64"),
    email: "aardvark@example.org",
  });
  const collector = await made.add("institute", null, {
    name: "Z",
    privateCollector: true,
    email: "zebra@example.org",
  });
  await made.edit(made.institute, { email: "site@example.org" });
  const itemOf = async (holder) =>
    made.add("item", await made.add("collection", holder, { title: "Cases" }), { title: "Lid" });
  const items = [await itemOf(owner), await itemOf(collector)];
  const folder = scratch();
  await exportTo(made, folder);
  const files = filesIn(folder);
  expect(files.get("owners/index.html").toString()).toContain(`records/${owner}/`);
  expect(files.get(`records/${owner}/index.html`).toString()).toContain(`records/${owner}/logo.png`);
  expect(files.get(`records/${owner}/logo.png`).equals(logo)).toBe(true);
  const recipientOf = (id) => /mailto:([^?"]+)\?subject/.exec(files.get(`records/${id}/index.html`))[1];
  expect(items.map(recipientOf)).toEqual(["aardvark@example.org", "site@example.org"]);
  expect([...files].filter(([, bytes]) => bytes.includes("zebra@")).map(([path]) => path)).toEqual([]);
  expect(deadLinksIn(files)).toEqual([]);
}, 60_000);

test("a second run writes only what changed, removes what was withdrawn, and leaves others' files", async () => {
  const made = await site();
  const folder = join(scratch(), "new");
  const kept = await made.add("item", made.collection, { title: "Quay" });
  const keptScan = await made.scan(kept);
  const gone = await made.add("item", made.collection, { title: "Zzregretted", code: "ZZREGRETTED/1" });
  const goneScan = await made.scan(gone);
  expect(codesOf(await exportTo(made, folder))).toEqual(["site-without-email", "site-without-address"]);
  expect((await exportTo(made, folder)).site).toMatchObject({ written: 0, removed: 0 });

  const picture = join(folder, `files/${keptScan}/preview.jpg`);
  const writtenAt = statSync(picture).mtimeMs;
  const own = ["CNAME", `records/${gone}/mine.txt`, "404.html"].map((name) => join(folder, name));
  for (const path of own) writeFileSync(path, "mine");
  writeFileSync(join(folder, "names/index.html"), "cut");
  rmSync(join(folder, `files/${keptScan}/thumbnail.jpg`));
  await made.edit(gone, {}, { approved: false });
  const result = await exportTo(made, folder, { baseUrl: "https://example.org/any/folder/" });

  expect(codesOf(result)).toEqual(["site-without-email", "site-file-kept"]);
  expect(own.map((path) => readFileSync(path, "utf8"))).toEqual(["mine", "mine", "mine"]);
  expect(statSync(picture).mtimeMs).toBe(writtenAt);
  const files = filesIn(folder);
  const trace = new RegExp(`zzregretted|${gone}|${goneScan}`, "i");
  const traces = [...files].filter(([path, bytes]) => trace.test(path + bytes)).map(([path]) => path);
  expect(traces).toEqual([`records/${gone}/mine.txt`]);
  expect(readdirSync(join(folder, "id"))).toEqual(["HV"]);
  expect(files.get("names/index.html").toString()).toContain("<html");
  expect(deadLinksIn(files)).toEqual([]);
}, 60_000);

test("what a failed run wrote is removed by the next, and the list of files cannot lead out of the folder", async () => {
  const { catalogue } = await site();
  const outside = file("letter.txt", "mine");
  const folder = join(outside, "..", "site");
  const siteOf = (files) => ({ files, records: 0, warnings: [] });
  const failing = siteOf(async function* () {
    yield { path: "a/early.html", content: "early" };
    throw new Error("interrupted");
  });
  await expect(writeSiteFolder(catalogue, folder, failing)).rejects.toThrow("interrupted");
  writeFileSync(join(folder, ".fototeca-site"), "x\t4\t../letter.txt\n", { flag: "a" });
  const next = siteOf(async function* () {
    yield { path: "index.html", content: "home" };
  });
  expect(await writeSiteFolder(catalogue, folder, next)).toMatchObject({ written: 1, removed: 1 });
  expect([readdirSync(folder).sort(), existsSync(outside)]).toEqual([[".fototeca-site", "index.html"], true]);
});

test("a picture that cannot be made again is removed with a warning, and the run goes on", async () => {
  const { catalogue } = await site();
  const folder = scratch();
  const siteOf = (picture) => ({
    files: () => [
      { path: "a.jpg", ...picture },
      { path: "b.html", content: "b" },
    ],
    warnings: [],
  });
  await writeSiteFolder(catalogue, folder, siteOf({ version: "whole", render: async () => Buffer.from("whole") }));
  const damaged = siteOf({ version: "cropped", render: () => Promise.reject(new Error("bad data")) });
  const { warnings } = await writeSiteFolder(catalogue, folder, damaged);
  expect(warnings.map(({ message }) => message)).toEqual(["a.jpg could not be made, and is left out: bad data"]);
  expect(readdirSync(folder).sort()).toEqual([".fototeca-site", "b.html"]);
});

test("a foreign folder and wrong options are refused, and nothing is written", async () => {
  const made = await site();
  const letter = file("letter.txt", "mine");
  const folder = join(letter, "..");
  const refusal = (out, options) => exportTo(made, out, options).catch(({ code }) => code);
  expect(await refusal(folder)).toBe("site-folder-foreign");
  expect(await refusal(letter)).toBe("site-path-is-file");
  expect(await refusal(new PassThrough())).toBe("site-needs-folder");
  expect(await refusal(join(folder, "new"), { languages: "en,xx" })).toBe("site-language-unknown");
  expect(await refusal(join(folder, "new"), { baseUrl: "example.org" })).toBe("invalid-base-url");
  expect(await refusal(join(folder, "new"), { query: { text: "quay" } })).toBe("site-is-whole");
  expect(readdirSync(folder)).toEqual(["letter.txt"]);
});

test("the library and the command line export it too, in the languages asked for", async () => {
  const { folder, run, json } = commandLine();
  const catalogue = await openCatalogue(folder);
  const document = { name: "Heemkundekring", descriptionLanguage: "nld" };
  await catalogue.create({ kind: "institute", parent: null, document, approved: true });
  const out = scratch();
  const languageOf = (path) => /<html lang="(\w+)"/.exec(readFileSync(join(out, path), "utf8"))[1];
  await catalogue.export(out, { format: "site" }).finally(() => catalogue.close());
  expect(languageOf("index.html")).toBe("nl");
  const result = await json("export", "--format", "site", "--out", out, "--languages", "fr,nl");
  expect([languageOf("index.html"), languageOf("nl/index.html")]).toEqual(["fr", "nl"]);
  expect(result.site.files).toBe(filesIn(out).size - 1);
  expect((await run(["export", "--format", "site"])).status).toBe(2);
});
