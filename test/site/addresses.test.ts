import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { archiveCatalogue } from "../../src/catalogue/archive/archive.ts";
import { createAddressResolver } from "../../src/catalogue/records/read/addresses.ts";
import { comparableAddress } from "../../src/model/addresses/web-address.ts";
import { restored } from "../catalogue/archive/support.ts";
import { importingCatalogue } from "../support/importing.ts";
import { describeNeeding } from "../support/needs.ts";
import { scratch } from "../support/scratch.ts";
import { found, site } from "./support.ts";

const leadsTo = async (get, address, headers) => {
  const { statusCode, headers: reply } = await get(address, headers);
  return reply.location ?? statusCode;
};

test("a code leads to its record: the present one first, then a former one, then one of the others", async () => {
  const { add, edit, get, collection, catalogue } = await site();
  const quay = await add("item", collection, { title: "Quay" });
  const print = await add("photograph", quay, { code: "HV 1902/7", otherCodes: [{ code: "Neg. 44" }] });
  for (const address of ["/id/HV%201902/7", "/id/hv%201902%2F7", "/id/neg.%2044"])
    expect([address, await leadsTo(get, address)]).toEqual([address, `/records/${quay}`]);
  expect(await leadsTo(get, "/id/HV?lang=de")).toBe(`/records/${collection}?lang=de`);

  await edit(print, { code: "HV-7", otherCodes: undefined });
  expect(await leadsTo(get, "/id/HV%201902/7")).toBe(`/records/${quay}`);
  expect(await leadsTo(get, "/id/neg.%2044")).toBe(404);

  const bag = `${scratch()}/bag`;
  await archiveCatalogue(catalogue, bag);
  expect(await createAddressResolver((await restored(bag)).catalogue).byCode("HV 1902/7")).toEqual([quay]);

  const tower = await add("item", collection, { title: "Tower", code: "HV 1902/7" });
  expect(await leadsTo(get, "/id/HV%201902/7")).toBe(`/records/${tower}`);
  await add("item", collection, { title: "Crane", code: "HV-7" });
  expect(await leadsTo(get, "/id/HV-7")).toBe("/search?q=HV-7");
});

test("no code that the public has not been given leads anywhere", async () => {
  const { add, edit, get, institute, collection } = await site();
  const draft = await add("item", collection, { title: "Ward", code: "Patient Quill" }, false);
  expect(await leadsTo(get, "/id/Patient%20Quill")).toBe(404);
  await edit(draft, { code: "W-1" }, { approved: true });
  expect(await leadsTo(get, "/id/Patient%20Quill")).toBe(404);
  expect(await leadsTo(get, "/id/W-1")).toBe(`/records/${draft}`);
  await edit(draft, { code: "W-2", restrictions: [{ effect: "hide record" }] });
  expect([await leadsTo(get, "/id/W-1"), await leadsTo(get, "/id/W-2")]).toEqual([404, 404]);

  const definition = JSON.stringify({ extends: "sepiades", staffOnly: ["photograph.code", "photograph.otherCodes"] });
  await add("profile", institute, { name: "discreet", definition });
  const closed = await add("collection", institute, { title: "Clinic", profile: "discreet" });
  const item = await add("item", closed, { title: "Corridor" });
  await edit(await add("photograph", item, { code: "C-1", otherCodes: [{ code: "C-9" }] }), { code: "C-2" });
  for (const address of ["/id/C-1", "/id/C-2", "/id/C-9", "/id/%00", "/id/"])
    expect([address, await leadsTo(get, address)]).toEqual([address, 404]);
});

test("an institute with a prefix has ARKs, which are cited, harvested and resolved", async () => {
  const { add, edit, get, html, institute, collection } = await site();
  const item = await add("item", collection, { title: "Quay\nwhat: forged" });
  expect(await html(`/records/${item}`)).not.toContain("ark:");
  await edit(institute, { arkPrefix: "ark:/99999/fk4" });
  const ark = `ark:99999/fk4${item}`;
  expect(await html(`/records/${item}`)).toContain(`https://n2t.net/${ark}</p>`);
  expect(await html(`/records/${item}/oai_dc.xml`)).toContain(`<dc:identifier>https://n2t.net/${ark}<`);
  for (const address of [`/${ark}`, `/ark:/99999/fk4-${item}`, `/${ark}/recto.jpg`])
    expect([address, await leadsTo(get, address)]).toEqual([address, `/records/${item}`]);
  expect(await html(`/${ark}?info`)).toBe(
    `erc:\nwho: (:unav)\nwhat: Quay what: forged\nwhen: (:unav)\nwhere: https://n2t.net/${ark}\n\n`,
  );
  await edit(item, {}, { approved: false });
  expect([await leadsTo(get, `/${ark}`), await leadsTo(get, `/${ark}?info`)]).toEqual([404, 404]);
});

test.each([
  ["http://old.example/cdm/ref/collection/p15/id/42", "/digital/collection/p15/id/42/rec/3"],
  ["http://old.example/u?/p15,42", "/cdm4/item_viewer.php?CISOROOT=/p15&CISOPTR=42&REC=1"],
  ["http://old.example/u?/p15,42", "/cdm/singleitem/collection/p15/id/42"],
  ["https://old.example/api/items/7", "/s/harbour/item/7"],
  ["old.example/index.php/the-quay", "/The-Quay/?utm_source=letter"],
  ["/show.php?id=4&db=caf%C3%A9", "/show.php?db=café&id=4"],
])("%s is also known as %s", (stored, asked) => {
  expect(comparableAddress(asked)).toBe(comparableAddress(stored));
  expect(comparableAddress(asked.replace(/42|7|4$|Quay/, "9"))).not.toBe(comparableAddress(stored));
});

test("imported addresses of the system left behind redirect, while their records are public", async () => {
  const { load, byCode, edit, get } = await site({}, importingCatalogue);
  const mapping = { columns: { code: "reference code", title: "title", old: "former web address", see: "item.links" } };
  await load(
    [
      "code,title,old,see",
      "P-1,Quay,https://old.example/items/show/12,https://encyclopedia.example/wiki/Quay",
      "P-2,Tower,,https://www.old.example/cdm/ref/collection/p15/id/2",
    ],
    { approve: true, mapping },
  );
  const [quay, tower] = [await byCode("P-1"), await byCode("P-2")];
  const moved = await get("/items/show/12?sort=title");
  expect([moved.statusCode, moved.headers.location]).toEqual([301, `/records/${quay.id}`]);
  expect(await leadsTo(get, "/wiki/Quay")).toBe(404);
  expect(await leadsTo(get, "/digital/collection/p15/id/2")).toBe(404);
  expect(await leadsTo(get, "/digital/collection/p15/id/2", { host: "old.example" })).toBe(`/records/${tower.id}`);
  await edit(quay.id, {}, { approved: false });
  expect(await leadsTo(get, "/items/show/12")).toBe(404);
});

test("a picture can be framed elsewhere until it is withdrawn, and no other page can", async () => {
  const { add, edit, get, html, scan, collection } = await site({ baseUrl: "https://photos.example/sub" });
  const item = await add("item", collection, { title: 'Quay "<b>', copyright: { statement: "© Harbour Museum" } });
  await scan(item);
  const page = await get(`/sub/records/${item}`);
  expect(page.headers["content-security-policy"]).toContain("frame-ancestors 'none'");
  const [discovered] = found(page.body, /type="application\/json\+oembed" href="https:\/\/photos.example([^"]*)"/g);
  const offer = JSON.parse(await html(`${discovered}&maxwidth=300`));
  expect(offer).toMatchObject({ version: "1.0", type: "rich", width: 300, height: 296 });
  expect(offer.html).toContain('title="Quay &quot;&lt;b&gt;"');
  const [address] = found(offer.html, /src="https:\/\/photos.example([^"]*)"/g);
  const frame = await get(address);
  expect(frame.body).toContain("© Harbour Museum");
  expect(frame.headers["content-security-policy"]).not.toContain("frame-ancestors");

  await edit(item, { advisory: { text: "Shows people who have died." } });
  expect([await leadsTo(get, address), await leadsTo(get, discovered)]).toEqual([404, 404]);
  await edit(item, { advisory: undefined, restrictions: [{ effect: "hide images" }] });
  expect([await leadsTo(get, address), await leadsTo(get, discovered)]).toEqual([404, 404]);
});

describeNeeding(["ris2xml", "bib2xml"], "citations, as Bibutils reads them", () => {
  test.each([
    ["citation.ris", "ris2xml"],
    ["citation.bib", "bib2xml"],
  ])("%s", async (name, reader) => {
    const { add, html, collection } = await site();
    const creators = [];
    for (const maker of ["Anna Zellmöor", "Quill and Sons"]) {
      const type = maker.includes("Sons") ? "corporation" : "person";
      creators.push({ actor: await add("actor", null, { name: maker, type }) });
    }
    const dates = [{ date: { text: "3 May 1902", edtf: "1902-05-03" } }];
    const item = await add("item", collection, {
      title: "Quay & crane, 50% {\nER  - built",
      code: "Q_1",
      creators,
      dates,
    });
    const input = await html(`/records/${item}/${name}`);
    const mods = execFileSync(reader, ["-i", "utf8"], { input, encoding: "utf8", stdio: "pipe" });
    expect(found(mods, /<(mods) /g)).toHaveLength(1);
    expect(found(mods, /<title>(.*?)</g)[0]).toMatch(/^Quay & crane, 50% .*built$/);
    expect(mods).toContain('<namePart type="family">Zellmöor</namePart>');
    expect(found(mods, /<(name)[ >]/g)).toHaveLength(2);
    expect(mods).toMatch(/<dateIssued>1902/);
    expect(mods).toContain(`/records/${item}</url>`);
  });
});
