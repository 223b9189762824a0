import { expect, test } from "vitest";
import { formsApi } from "../../../src/api/forms.ts";
import { namesApi } from "../../../src/api/names.ts";
import { recordsApi } from "../../../src/api/records.ts";
import { searchApi } from "../../../src/api/search.ts";
import { thesauriApi } from "../../../src/api/thesauri.ts";
import { staffedCatalogue } from "../../support/api.ts";

const make = async (who, kind, document, parent = null) =>
  (await who.call(recordsApi.create, { kind, parent, document })).view.id;
const documentOf = async (who, id) => (await who.call(recordsApi.get, { id })).view.document;
const listed = async (who, text = "") => (await who.call(namesApi.list, { kind: "actor", text })).names;
const labels = (list) => list.map(({ label }) => label);

async function twoInstitutes() {
  const made = await staffedCatalogue();
  const institute = await made.add("institute", null, { name: "Hill Archive" });
  const hills = await made.add("collection", institute, { title: "Hills" });
  return { ...made, hills, ours: made.as.editor, theirs: await made.hire("editor", institute) };
}

test("a photographer merged with a sitter by the API keeps both roles", async () => {
  const { as, add, collection, visitor } = await staffedCatalogue();
  const keep = await add("actor", null, { name: "Anna Maria Berg", type: "person" });
  const other = await add("actor", null, { name: "Berg, A. M.", type: "person" });
  const creators = [
    { actor: keep, function: "photographer" },
    { actor: other, function: { other: "colourist" } },
  ];
  const item = await add("item", collection, {
    title: "Portrait",
    creators,
    names: [{ actor: other, function: "depicted" }],
  });
  expect((await as.cataloguer.call(namesApi.duplicates)).pairs[0].actors.map(({ id }) => id)).toEqual([keep, other]);
  expect(await as.cataloguer.status(namesApi.merge, { keep, merge: [other] })).toBe(403);

  const { batch, repointed } = await as.editor.call(namesApi.merge, { keep, merge: [other] });
  const view = await visitor.view(item);
  expect(repointed).toBe(1);
  expect(view.document.names).toEqual([{ actor: keep, function: "depicted" }]);
  expect(view.document.creators).toHaveLength(2);
  expect(view.creators).toEqual([{ actor: keep, function: { other: "photographer, colourist" } }]);
  expect(await listed(as.editor)).toMatchObject([{ id: keep, uses: [{ kind: "item", count: 1 }] }]);

  await as.editor.call(namesApi.unmerge, { id: batch });
  expect((await documentOf(as.editor, item)).creators).toEqual(creators);
});

test("lists, counts and proposals tell nothing of another institute's private names or records", async () => {
  const { ours, theirs, add, hills, collection } = await twoInstitutes();
  const donor = await make(theirs, "actor", { name: "Clara Dunn", type: "person" });
  const known = await make(theirs, "actor", { name: "Otto Lind", type: "person", privateNames: ["Paul Quist"] });
  await add("item", hills, { title: "Hill", creators: [{ actor: known }] });
  await add("item", hills, { title: "Draft", names: [{ actor: donor }] }, false);
  const mine = await make(ours, "actor", { name: "Dunn, C.", type: "person" });
  await make(ours, "actor", { name: "Quist, P.", type: "person" });
  await add("collection", (await ours.call(recordsApi.get, { id: collection })).view.ancestors[0].id, {
    creators: [{ actor: mine }],
  });

  expect((await listed(ours)).map(({ label, uses, otherNames }) => [label, uses, otherNames])).toEqual([
    ["Dunn, C.", [{ kind: "collection", count: 1 }], []],
    ["Otto Lind", [], []],
    ["Quist, P.", [], []],
  ]);
  expect(await ours.call(namesApi.list, { kind: "actor", text: "Paul" })).toEqual({ total: 0, names: [] });
  expect(await ours.call(searchApi.completeLink, { kinds: ["actor"], text: "Paul" })).toEqual([]);
  expect(labels(await theirs.call(searchApi.completeLink, { kinds: ["actor"], text: "Paul" }))).toEqual(["Otto Lind"]);
  expect((await ours.call(namesApi.duplicates)).total).toBe(0);
  expect(await ours.status(namesApi.describe, { ids: [donor] })).toBe(404);
  expect(await ours.status(namesApi.merge, { keep: donor, merge: [mine] })).toBe(404);
  expect(await ours.status(namesApi.merge, { keep: mine, merge: [known] })).toBe(403);
});

test("a merge carries another institute's links along uncounted, hands it no notes, and is undone everywhere", async () => {
  const { ours, theirs, add, edit, hills, collection } = await twoInstitutes();
  const keep = await make(theirs, "actor", { name: "Otto Lind", type: "person" });
  const other = await make(ours, "actor", { name: "Lind, O.", type: "person", comments: "owes us money" });
  await add("item", hills, { title: "Hill", creators: [{ actor: keep }] });
  const secret = await add("item", hills, { title: "Secret", creators: [{ actor: other }] }, false);
  await add("item", collection, { title: "Quay", creators: [{ actor: other }] });
  expect((await ours.send(namesApi.merge, { keep, merge: [other] })).body.message).toMatch(
    /only your staff may: Comments/,
  );

  await edit(other, { comments: undefined });
  const { batch, repointed } = await ours.call(namesApi.merge, { keep, merge: [other] });
  expect([repointed, (await documentOf(theirs, secret)).creators]).toEqual([1, [{ actor: keep }]]);
  expect(await theirs.status(namesApi.unmerge, { id: batch })).toBe(404);
  const undone = await ours.call(namesApi.unmerge, { id: batch });
  expect((await documentOf(theirs, secret)).creators).toEqual([{ actor: other }]);

  await edit(secret, { creators: [{ actor: other, note: "perhaps" }] });
  const refused = await ours.send(namesApi.unmerge, { id: undone.batch });
  expect(refused.body.message).toBe("Nothing was undone, because later work would be lost.");
});

test("a dismissed pair is not proposed again until that is undone", async () => {
  const { as, add } = await staffedCatalogue();
  const ids = [
    await add("actor", null, { name: "Anna Berg", type: "person" }),
    await add("actor", null, { name: "Berg, A.", type: "person" }),
  ];
  const { batch } = await as.cataloguer.call(namesApi.dismiss, { ids });
  expect((await as.cataloguer.call(namesApi.duplicates)).total).toBe(0);
  await as.cataloguer.call(recordsApi.undo, { id: batch });
  expect((await as.cataloguer.call(namesApi.duplicates)).total).toBe(1);
});

test("completion offers a starter term that has been used, in any language, and keeps to the scheme", async () => {
  const { as, add } = await staffedCatalogue();
  await add("concept", null, { label: "zilver", type: "term", scheme: "colours" });
  const asked = { text: "zilv", type: "term", scheme: "materials" };
  const complete = (text) => as.contributor.call(searchApi.completeLink, { ...asked, text, kinds: ["concept"] });
  expect(await complete("zilv")).toEqual([]);

  const { id } = await as.contributor.call(formsApi.term, { label: "zilver", type: "term", scheme: "materials" });
  expect(await complete("silb")).toMatchObject([{ id, label: "zilver", detail: "“Silber”, materials" }]);
});

test("terms are added, found, moved without making a circle, and exported", async () => {
  const { as } = await staffedCatalogue();
  const { call, send } = as.cataloguer;
  const add = async (label, broader = undefined) =>
    (await call(thesauriApi.add, { label, scheme: "Boats", broader })).id;
  const [sail, steam] = [await add("sail"), await add("steam")];
  const tug = await add("tug", sail);
  expect(await call(thesauriApi.schemes)).toEqual([{ scheme: "Boats", label: "Boats", count: 3 }]);
  expect(labels((await call(thesauriApi.terms, { scheme: "Boats" })).terms)).toEqual(["sail", "steam"]);
  expect((await send(thesauriApi.add, { label: "Tug", scheme: "Boats", broader: sail })).status).toBe(400);
  expect((await send(thesauriApi.move, { id: sail, to: tug })).body.message).toMatch(/below itself/);

  await call(thesauriApi.move, { id: tug, from: sail, to: steam });
  expect((await call(thesauriApi.terms, { text: "tu" })).terms).toMatchObject([{ id: tug, above: [{ id: steam }] }]);
  expect(String(await call(thesauriApi.download, { scheme: "Boats", syntax: "turtle" }))).toMatch(/skos:broader/);
  expect((await send(thesauriApi.download, { scheme: "Cars", syntax: "rdfxml" })).status).toBe(404);
});

test("terms in a circle are still reached from the top", async () => {
  const { as, add, edit } = await staffedCatalogue();
  const egg = await add("concept", null, { label: "egg" });
  await edit(egg, { broader: [await add("concept", null, { label: "hen", broader: [egg] })] });
  expect((await as.editor.call(thesauriApi.terms, { scheme: "(subject)" })).terms).toMatchObject([
    { label: "egg", narrower: 1 },
  ]);
});
