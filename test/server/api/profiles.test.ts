import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { formsApi } from "../../../src/api/forms.ts";
import { profilesApi } from "../../../src/api/profiles.ts";
import { publicApi } from "../../../src/api/public.ts";
import { recordsApi } from "../../../src/api/records.ts";
import { staffedCatalogue } from "../../support/api.ts";

const ownOf = async (client) => (await client.call(profilesApi.list)).filter(({ record }) => record);

test("a field that is marked staff-only is hidden, and its record stays public", async () => {
  const { as, add, edit, collection, server } = await staffedCatalogue();
  await as.administrator.call(profilesApi.save, { profile: { name: "ours" }, revision: 0 });
  await edit(collection, { profile: "ours" });
  const id = await add("item", collection, { title: "Quay", relatedElsewhere: ["Originals at Zetland Lodge"] });
  await add("photograph", id, { inscriptions: "For Ximena" });
  const seen = async () => {
    const page = await server.inject(`/records/${id}`);
    const record = JSON.stringify(await as.nobody.call(publicApi.record, { id }));
    const words = (text) => ["Quay", "Zetland", "Ximena"].filter((word) => text.includes(word));
    return [words(page.body), words(record), (await as.nobody.call(publicApi.search, { text: "zetland" })).total];
  };
  const all = ["Quay", "Zetland", "Ximena"];
  expect(await seen()).toEqual([all, all, 1]);
  const profile = { name: "ours", staffOnly: ["item.relatedElsewhere", "photograph.inscriptions"] };
  await as.administrator.call(profilesApi.save, { profile, revision: 1 });
  expect(await seen()).toEqual([["Quay"], ["Quay"], 0]);
  expect(JSON.stringify(await as.cataloguer.call(recordsApi.get, { id }))).toMatch(/Zetland.*Ximena/);
});

test("a profile is exported, and loads in another institute from any encoding", async () => {
  const { as, add, hire } = await staffedCatalogue();
  const profile = { name: "ours", extends: "cdwa", labels: { "item.title": { label: "Légende générale" } } };
  await as.administrator.call(profilesApi.save, { profile, revision: 0 });
  const json = String(await as.administrator.call(profilesApi.export, { name: "ours" }));
  const other = await hire("administrator", await add("institute", null, { name: "Elsewhere" }));
  expect([await ownOf(other), await other.status(profilesApi.export, { name: "ours" })]).toEqual([[], 404]);
  for (const encoding of ["utf8", "utf16", "windows-1252"]) {
    const { isGuessed } = await other.call(profilesApi.load, { file: "ours.json" }, iconv.encode(json, encoding));
    expect(isGuessed).toBe(encoding === "windows-1252");
    expect((await ownOf(other))[0].profile).toEqual((await ownOf(as.contributor))[0].profile);
  }
});

test("a bad file, a taken name, a stale save and a foreign default are refused by name", async () => {
  const { send, call } = (await staffedCatalogue()).as.administrator;
  const loading = async (text) => (await send(profilesApi.load, { file: "x.json" }, Buffer.from(text))).body.message;
  expect(await loading("{")).toMatch(/^x.json is not JSON/);
  expect(await loading('{"name":"x","staffOnly":["item.titel"]}')).toMatch(/^x.json.*item.titel/);
  expect(await loading('{"name":"x","defaults":{"item.subjects":"gone"}}')).toContain('"item.subjects"');
  expect(await loading(" ".repeat(1_000_001))).toContain("too large");
  await call(profilesApi.save, { profile: { name: "x" }, revision: 0 });
  expect((await send(profilesApi.save, { profile: { name: "x" }, revision: 0 })).body.message).toContain("already");
  expect((await send(profilesApi.save, { profile: { name: "x" }, revision: 5 })).status).toBe(409);
});

test("an unsaved Queensland record is told what it lacks, and gets fixes for its text and its names", async () => {
  const { as, add, edit, collection } = await staffedCatalogue();
  await edit(collection, { profile: "queensland" });
  const creators = [{ actor: await add("actor", null, { name: "Edith Marlowe", type: "person" }) }];
  const typed = { kind: "item", parent: collection, document: { title: "The ferry at the wharf", creators } };
  const { missing, hints } = await as.cataloguer.call(formsApi.advise, typed);
  expect(missing).toContain("A subject");
  const article = hints.find(({ rule }) => rule === "5.5");
  expect((await as.contributor.call(formsApi.fix, { ...typed, hint: article })).changes).toEqual({
    title: "Ferry at the wharf",
  });
  const inverted = hints.find(({ fix }) => fix === "Marlowe, Edith");
  expect(await as.contributor.status(formsApi.fix, { ...typed, hint: inverted })).toBe(400);
  const { linked } = await as.cataloguer.call(formsApi.fix, { ...typed, hint: inverted });
  expect((await as.cataloguer.call(recordsApi.get, { id: linked[0].id })).view.title).toBe("Marlowe, Edith");
});

test("a word of a starter thesaurus gives one term, in whichever language it is typed", async () => {
  const { call } = (await staffedCatalogue()).as.contributor;
  const term = (label) => call(formsApi.term, { label, type: "term", scheme: "materials" });
  const silver = await term("silver");
  expect(await term("zilver")).toEqual(silver);
  expect((await term("unobtainium")).id).not.toBe(silver.id);
});
