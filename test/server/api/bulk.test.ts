import { expect, test } from "vitest";
import { bulkApi } from "../../../src/api/bulk.ts";
import { recordsApi } from "../../../src/api/records.ts";
import { getRecord } from "../../../src/catalogue/records/read/records.ts";
import { staffedCatalogue } from "../../support/api.ts";

async function bench() {
  const made = await staffedCatalogue();
  return {
    ...made,
    read: async (id) => (await getRecord(made.catalogue, id)).document,
    async run(who, request) {
      const { seen } = await who.call(bulkApi.preview, request);
      return who.call(bulkApi.apply, { ...request, seen });
    },
  };
}

test("removing an entry from a mixed selection takes it off its members and leaves the rest", async () => {
  const { as, add, collection, catalogue, read, run } = await bench();
  const [boats, quays] = [
    await add("concept", null, { label: "Boats" }),
    await add("concept", null, { label: "Quays" }),
  ];
  const ids = [];
  for (const subjects of [[boats, quays], [boats], [quays], []]) ids.push(await add("item", collection, { subjects }));
  const selection = { ids };
  const { elements } = await as.cataloguer.call(bulkApi.survey, { selection });
  expect(elements.subjects).toMatchObject({ filled: 3, commonest: [{ words: "Boats", count: 2 }, { words: "Quays" }] });

  const { batch, count } = await run(as.cataloguer, {
    selection,
    edits: [{ op: "remove", path: "subjects", entries: [boats] }],
  });
  expect(count).toBe(2);
  const subjects = () => Promise.all(ids.map(async (id) => (await read(id)).subjects));
  expect(await subjects()).toEqual([[quays], undefined, [quays], undefined]);
  expect((await getRecord(catalogue, ids[2])).revision).toBe(1);
  await as.cataloguer.call(recordsApi.undo, { id: batch });
  expect(await subjects()).toEqual([[boats, quays], [boats], [quays], undefined]);
});

test("one batch sets, adds, replaces literally, moves and approves a search result and its photographs", async () => {
  const { as, add, collection, read, run, visitor } = await bench();
  const box = await add("grouping", collection, { title: "Box" });
  const dates = [{ date: { text: "1880" } }];
  const id = await add(
    "item",
    collection,
    { title: "Quay 1880 a.b axb", dates, copyright: { statement: "Ours" } },
    false,
  );
  const print = await add("photograph", id, { code: "P1" }, false);
  const tower = await add("item", collection, { title: "Tower 1880" }, false);
  const { batch } = await run(as.editor, {
    selection: { query: { text: "quay" } },
    parent: box,
    approved: true,
    edits: [
      { op: "replace", path: "title", find: "a.b", with: "$&" },
      { op: "replace", find: "1880", with: "1890" },
      { op: "add", path: "dates", entries: [{ date: { text: "1890" } }, { date: { text: "1920s" } }] },
      { op: "set", path: "copyright.present", value: false },
      { op: "set", of: "photograph", path: "inscriptions", value: "Stamp" },
    ],
  });
  const { document, ancestors, physicalImages } = await visitor.view(id);
  expect(document).toMatchObject({ title: "Quay 1890 $& axb", copyright: { statement: "Ours", present: false } });
  expect(document.dates.map(({ date }) => date.earliest)).toEqual(["1890-01-01", "1920-01-01"]);
  expect([ancestors.at(-1).id, physicalImages[0].document.inscriptions]).toEqual([box, "Stamp"]);
  expect((await read(tower)).title).toBe("Tower 1880");
  await as.editor.call(recordsApi.undo, { id: batch });
  expect([await visitor.view(id), await read(print)]).toEqual([undefined, { code: "P1" }]);
});

test("a change since the preview stops it only if it is in the edited element", async () => {
  const { as, add, edit, collection, read } = await bench();
  const ids = [await add("item", collection, { title: "Quay" }), await add("item", collection, { title: "Tower" })];
  const request = { selection: { ids }, edits: [{ op: "set", path: "title", value: "View" }] };
  const { seen, samples } = await as.editor.call(bulkApi.preview, request);
  expect(samples[0].differences).toEqual([{ label: "Title", before: "Quay", after: "View" }]);
  await edit(ids[1], { title: "Spire" });
  expect(await as.editor.status(bulkApi.apply, { ...request, seen })).toBe(409);
  expect((await read(ids[0])).title).toBe("Quay");
  await edit(ids[1], { title: "Tower", description: "Tall" });
  await as.editor.call(bulkApi.apply, { ...request, seen });
  expect(await read(ids[1])).toEqual({ title: "View", description: "Tall" });
});

test("bad edits are refused by name, and a cataloguer publishes nothing", async () => {
  const { as, add, hire, collection } = await bench();
  const hidden = await add("item", collection, { title: "Quay", restrictions: [{ effect: "hide record" }] });
  const draft = await add("item", collection, { title: "Tower" }, false);
  const answer = async (who, request) => {
    const { status, body } = await who.send(bulkApi.preview, { selection: { ids: [hidden, draft] }, ...request });
    return `${status} ${body.message}`;
  };
  const setting = (path, value) => ({ edits: [{ op: "set", path, value }] });
  expect(await answer(as.editor, setting("copyright.licence", "free"))).toMatch(/^400 "Quay": Copyright, Licence/);
  expect(await answer(as.editor, setting("mergedInto", draft))).toMatch(/^400 Merged into is written by the program/);
  expect(await answer(as.editor, { edits: [{ op: "add", path: "title", entries: ["x"] }] })).toMatch(/^400 Title/);
  expect(await answer(as.cataloguer, setting("restrictions", null))).toMatch(/^403/);
  const stranger = await hire("editor", await add("institute", null, { name: "Elsewhere" }));
  expect(await answer(stranger, setting("title", "Mine"))).toMatch(/^404/);

  const approving = { selection: { ids: [draft] }, approved: true };
  const { seen } = await as.editor.call(bulkApi.preview, approving);
  expect(await as.cataloguer.status(bulkApi.apply, { ...approving, seen })).toBe(403);
});

test("another institute's notes on a shared name are neither surveyed nor searched", async () => {
  const { as, add, hire, read, run } = await bench();
  const document = { name: "A. Donor", comments: "secret" };
  const { id } = (await as.editor.call(recordsApi.create, { kind: "actor", document })).view;
  const stranger = await hire("editor", await add("institute", null, { name: "Elsewhere" }));
  const selection = { ids: [id] };
  expect(JSON.stringify(await stranger.call(bulkApi.survey, { selection }))).not.toContain("secret");
  await run(stranger, { selection, edits: [{ op: "replace", find: "r", with: "R" }] });
  expect(await read(id)).toMatchObject({ name: "A. DonoR", comments: "secret" });
});
