import { expect, test } from "vitest";
import { recordsApi } from "../../../src/api/records.ts";
import { searchApi } from "../../../src/api/search.ts";
import { staffedCatalogue } from "../../support/api.ts";

const { get, create, update, approve, move, remove, undo } = recordsApi;
const one = (id) => ({ selection: { ids: [id] } });

async function change(caller, id, elements) {
  const { revision, document } = (await caller.call(get, { id })).view;
  return caller.send(update, { id, revision, document: { ...document, ...elements } });
}

test("another institute's records are neither read, found, counted, linked nor changed", async () => {
  const { as, add, hire, collection } = await staffedCatalogue();
  const subjects = [await add("concept", null, { label: "Boats" })];
  const { view, batch } = await as.editor.call(create, {
    kind: "item",
    parent: collection,
    document: { title: "Quay", code: "Q1", subjects },
  });
  const { id } = view;
  const theirs = await add("institute", null, { name: "A collector" });
  const parent = await add("collection", theirs, { title: "Cabinet" });
  const other = await hire("administrator", theirs);
  const own = await other.call(create, { kind: "item", parent, document: { title: "Tower", code: "Q1" } });
  expect(own.warnings).toEqual([]);

  for (const [route, input] of [
    [get, { id }],
    [update, { id, revision: 9, document: {} }],
    [create, { kind: "item", parent: collection, document: {} }],
    [create, { kind: "item", parent, document: { related: [{ record: id }] } }],
    [approve, one(id)],
    [remove, one(id)],
    [move, { ...one(id), parent }],
    [move, { ...one(own.view.id), parent: collection }],
    [undo, { id: batch }],
    [searchApi.search, { within: collection }],
    [searchApi.branches, { id: collection }],
    [searchApi.neighbours, { id }],
  ]) {
    expect([route.path, await other.status(route, input)]).toEqual([route.path, 404]);
  }
  const found = await other.call(searchApi.search);
  expect([found.total, found.facets.subject]).toEqual([1, undefined]);
  expect((await other.call(searchApi.search, { parent: collection })).total).toBe(0);
  expect(await other.call(searchApi.completeLink, { kinds: ["item", "collection"], text: "q1" })).toMatchObject([
    { label: "Tower" },
  ]);
  expect(await other.call(searchApi.completeValue, { kind: "item", path: "title" })).toEqual(["Tower"]);
  expect(await other.call(searchApi.completeLink, { kinds: ["concept"], text: "bo" })).toMatchObject([
    { label: "Boats" },
  ]);
});

test("a shared name's staff-only elements stay with the institute that added it", async () => {
  const { as, add, hire } = await staffedCatalogue();
  const document = { name: "A donor", comments: "Secret note", contact: { address: "Secret street" } };
  const { view, batch } = await as.cataloguer.call(create, { kind: "actor", document });
  const { id } = view;
  const theirs = await add("institute", null, { name: "A collector" });
  const other = await hire("administrator", theirs);
  const read = [
    await other.call(get, { id }),
    await other.call(searchApi.search, { kind: "actor" }),
    await other.call(searchApi.completeValue, { kind: "actor", path: "contact.address" }),
    await other.call(create, { kind: "collection", parent: theirs, document: { creators: [{ actor: id }] } }),
  ];
  expect(JSON.stringify(read)).not.toContain("Secret");
  expect([(await change(other, id, { comments: "Ours" })).status, await other.status(undo, { id: batch })]).toEqual([
    403, 404,
  ]);
  expect((await change(other, id, { lifeDates: "1900-1980" })).status).toBe(200);
  expect((await as.editor.call(get, { id })).view.document).toEqual({ ...document, lifeDates: "1900-1980" });
});

test("a contributor has only their own drafts, whatever their name", async () => {
  const { as, add, edit, hire, collection, institute } = await staffedCatalogue();
  const donor = await add("actor", null, { name: "Secret donor" });
  const acquisitions = [await add("acquisition", institute, { code: "Secret gift", sources: [{ actor: donor }] })];
  await edit(collection, { permanentLocation: "Secret vault", acquisitions });
  const namesake = await hire("contributor");
  const made = await as.contributor.call(create, { kind: "item", parent: collection, document: { title: "Quay" } });
  const { id } = made.view;
  expect(made.registration[0].cataloguer).toBe(namesake.user.name);
  expect(JSON.stringify(made)).not.toContain("Secret");
  expect(JSON.stringify(await as.editor.call(get, { id }))).toContain("Secret vault");
  expect([await namesake.status(get, { id }), await namesake.status(get, { id: collection })]).toEqual([404, 404]);
  expect([(await namesake.call(searchApi.search)).total, (await as.contributor.call(searchApi.search)).total]).toEqual([
    0, 1,
  ]);
  expect(await as.contributor.status(create, { kind: "grouping", parent: collection, document: {} })).toBe(403);

  const name = await as.contributor.call(create, { kind: "actor", document: { name: "A studio" } });
  expect((await change(as.contributor, name.view.id, { name: "Another" })).status).toBe(403);
  expect((await change(as.cataloguer, name.view.id, { name: "Another" })).status).toBe(200);

  expect((await change(as.contributor, id, { title: "Old quay" })).status).toBe(200);
  await as.editor.call(approve, one(id));
  expect((await change(as.contributor, id, { title: "New quay" })).status).toBe(403);
});

test("nothing that a cataloguer does gives the public what it did not have", async () => {
  const { as, add, collection, institute, visitor } = await staffedCatalogue();
  const restrictions = [{ effect: "hide record", until: "2040-01-01" }];
  const embargoed = await add("item", collection, { restrictions });
  const box = await add("grouping", collection, { title: "Draft box" }, false);
  const inDraft = await add("item", box, {});
  const gift = await add("acquisition", institute, { restrictions }, false);
  const given = await add("item", collection, { acquisitions: [gift] });
  const withdrawn = await add("item", collection, {});
  const { batch } = await as.editor.call(approve, { ...one(withdrawn), approved: false });
  const binned = await add("item", collection, {});
  await as.editor.call(remove, one(binned));
  const newlyHidden = await add("item", collection, {});
  const hiding = await change(as.cataloguer, newlyHidden, { restrictions });

  const closed = await add("actor", null, { name: "A lender", visibility: "contacts only" });

  const attempts = [
    await change(as.cataloguer, closed, { visibility: "public" }),
    await change(as.cataloguer, embargoed, { restrictions: [] }),
    await change(as.cataloguer, embargoed, { restrictions: [{ effect: "hide images", until: "2040-01-01" }] }),
    await change(as.cataloguer, embargoed, { restrictions: [{ effect: "hide record", until: "2039-01-01" }] }),
    await change(as.cataloguer, gift, { restrictions: [] }),
    await change(as.cataloguer, given, { acquisitions: [] }),
    await change(as.cataloguer, collection, { profile: "cdwa" }),
    await change(as.cataloguer, institute, { publicPixels: 9000 }),
    await as.cataloguer.send(move, { ...one(inDraft), parent: collection }),
    await as.cataloguer.send(remove, { ...one(binned), removed: false }),
    await as.cataloguer.send(undo, { id: batch }),
    await as.cataloguer.send(undo, { id: hiding.body.batch }),
  ];
  expect(attempts.map(({ status }) => status)).toEqual(attempts.map(() => 403));
  expect((await visitor.search()).total).toBe(0);

  expect(
    (await change(as.cataloguer, embargoed, { title: "Quay", restrictions: [{ effect: "hide record" }] })).status,
  ).toBe(200);
  await as.editor.call(move, { ...one(inDraft), parent: collection });
  expect((await visitor.search()).total).toBe(1);
});

test("the stored file's checksum cannot be set, changed or dropped", async () => {
  const { as, add, collection } = await staffedCatalogue();
  const parent = await add("item", collection, {});
  const stored = { sha256: "a".repeat(64), name: "scan.tif" };
  const id = await add("digital-file", parent, { stored });
  expect(await as.administrator.status(create, { kind: "digital-file", parent, document: { stored } })).toBe(400);
  expect((await change(as.administrator, id, { stored: { ...stored, sha256: "b".repeat(64) } })).status).toBe(400);
  expect((await change(as.administrator, id, { stored: null })).status).toBe(400);
  const saved = await as.administrator.call(update, { id, revision: 1, document: { code: "D1" } });
  expect(saved.view.document).toEqual({ code: "D1", stored });
});
