import { expect, test } from "vitest";
import { bulkApi } from "../../../src/api/bulk.ts";
import { mergingApi } from "../../../src/api/item-merge.ts";
import { namesApi } from "../../../src/api/names.ts";
import { profilesApi } from "../../../src/api/profiles.ts";
import { PUBLISH_HEADER, wouldPublishSchema } from "../../../src/api/publishing.ts";
import { recordsApi } from "../../../src/api/records.ts";
import { reviewApi } from "../../../src/api/review.ts";
import { issueCredential } from "../../../src/catalogue/access/credentials.ts";
import { lastChange } from "../../../src/store/write-records.ts";
import { client, staffedCatalogue } from "../../support/api.ts";
import { titles } from "../../support/catalogue.ts";

const { get, update, approve, move, remove, undo } = recordsApi;
const one = (id) => ({ selection: { ids: [id] } });
const embargo = (until = "2099-01-01", effect = "hide record") => ({ restrictions: [{ effect, until }] });

async function askingCatalogue() {
  const made = await staffedCatalogue();
  const { catalogue, server, as } = made;
  const { secret } = await issueCredential(catalogue, as.administrator.user, "token", "Asking");
  const sending = (value) => client(server, { authorization: `Bearer ${secret}`, [PUBLISH_HEADER]: value });
  /** Asks, sees that nothing was written, confirms, and gives what was announced. */
  async function announced(route, input) {
    const before = await lastChange(catalogue.store.db);
    const { status, body } = await sending("ask").send(route, input);
    if (status === 200) return [];
    expect([status, await lastChange(catalogue.store.db)], body.message).toEqual([428, before]);
    const { records, confirmation } = wouldPublishSchema.parse(body).publishes;
    await sending(confirmation).call(route, input);
    return records.map(({ label, reveals }) => `${label}: ${reveals.join("; ")}`);
  }
  async function saving(id, elements) {
    const { revision, document } = (await as.administrator.call(get, { id })).view;
    return announced(update, { id, revision, document: { ...document, ...elements } });
  }
  return { ...made, sending, announced, saving };
}

test("a move out from under an embargo names the records, and the names that come with them", async () => {
  const { add, collection, announced, visitor } = await askingCatalogue();
  const closed = await add("grouping", collection, { title: "Closed", ...embargo() });
  const box = await add("grouping", closed, { title: "Box" });
  const broader = [await add("concept", null, { label: "Hospitals" })];
  const item = await add("item", box, {
    title: "Ward",
    subjects: [await add("concept", null, { label: "Asylums", broader })],
  });
  await add("photograph", item, {});
  await add("item", box, { title: "Draft" }, false);
  expect(await announced(move, { ...one(box), parent: collection })).toEqual([
    "Box: the record",
    "Ward: the record",
    "Asylums: the record",
    "Hospitals: the record",
  ]);
  expect(await titles(visitor, "")).toEqual(["Ward"]);
  expect(await announced(move, { ...one(item), parent: collection })).toEqual([]);
  expect(await announced(move, { ...one(item), parent: closed })).toEqual([]);
});

test("a confirmation holds only for what was shown, and a caller who does not ask is not asked", async () => {
  const { add, as, collection, sending, visitor } = await askingCatalogue();
  const closed = await add("grouping", collection, { title: "Closed", ...embargo() });
  const input = { ...one(await add("grouping", closed, { title: "Box" })), parent: collection };
  const { confirmation } = (await sending("ask").send(move, input)).body.publishes;
  await add("item", input.selection.ids[0], { title: "Added since" });
  expect((await sending(confirmation).send(move, input)).body.publishes.total).toBe(2);
  await as.editor.call(move, input);
  expect(await titles(visitor, "")).toEqual(["Added since"]);
});

test("leaving a profile or changing it names the elements that it kept back", async () => {
  const { add, as, edit, institute, collection, announced, saving } = await askingCatalogue();
  const profile = { name: "discreet", label: "Discreet", extends: "sepiades", staffOnly: ["item.description"] };
  await as.administrator.call(profilesApi.save, { profile, revision: 0 });
  const guarded = await add("collection", institute, { title: "Guarded", profile: "discreet" });
  const item = await add("item", guarded, { title: "Ward", description: "A patient" });
  await add("item", guarded, { title: "Undescribed" });
  const told = [expect.stringMatching(/^Ward: Description/)];

  expect(await announced(move, { ...one(item), parent: collection })).toEqual(told);
  await edit(item, {}, { parent: guarded });
  expect(await saving(guarded, { profile: "cdwa" })).toEqual(told);
  expect(await saving(guarded, { profile: "discreet" })).toEqual([]);
  expect(await announced(profilesApi.save, { profile: { ...profile, staffOnly: [] }, revision: 1 })).toEqual(told);
  expect(await announced(profilesApi.save, { profile, revision: 2 })).toEqual([]);
});

test("merging a hidden term and a public one says so, whichever is kept", async () => {
  const { add, collection, announced } = await askingCatalogue();
  const term = (label) => add("concept", null, { label });
  const [boats, ships, secret, other] = [
    await term("Boats"),
    await term("Ships"),
    await term("Secret"),
    await term("Other"),
  ];
  await add("item", collection, { title: "Quay", subjects: [boats, ships] });
  expect(await announced(namesApi.merge, { keep: boats, merge: [ships] })).toEqual([]);
  expect(await announced(namesApi.merge, { keep: boats, merge: [secret] })).toEqual([
    expect.stringMatching(/^Boats: /),
  ]);
  expect(await announced(namesApi.merge, { keep: other, merge: [boats] })).toEqual(["Other: the record"]);
});

test("restrictions on an acquisition: lifted, weakened, shortened or left behind in bulk", async () => {
  const { add, as, institute, collection, announced, saving } = await askingCatalogue();
  const gift = await add("acquisition", institute, embargo());
  const item = await add("item", collection, { title: "Ward", acquisitions: [gift] });
  expect(await saving(gift, embargo("2040-01-01"))).toEqual(["Ward: the record, from 2040-01-01"]);
  expect(await saving(gift, embargo("2040-01-01", "hide images"))).toEqual(["Ward: the record"]);
  expect(await saving(gift, embargo("2040-01-01", "no download"))).toEqual(["Ward: the images"]);
  const request = { ...one(item), edits: [{ op: "set", path: "acquisitions", value: null }] };
  const { seen } = await as.administrator.call(bulkApi.preview, request);
  expect(await announced(bulkApi.apply, { ...request, seen })).toEqual(["Ward: the download"]);
});

test("the bin, an undo and an earlier revision", async () => {
  const { add, as, edit, collection, announced } = await askingCatalogue();
  const id = await add("item", collection, { title: "Ward" });
  const told = ["Ward: the record"];
  expect(await announced(remove, one(id))).toEqual([]);
  expect(await announced(remove, { ...one(id), removed: false })).toEqual(told);
  const { batch } = await as.editor.call(approve, { ...one(id), approved: false });
  expect(await announced(undo, { id: batch })).toEqual(told);
  await edit(id, embargo());
  expect(await announced(reviewApi.restore, { id, to: 1, revision: 6 })).toEqual(told);
});

test("an opened actor and a lifted advisory are announced; a typed correction is not", async () => {
  const { add, collection, saving } = await askingCatalogue();
  const actor = await add("actor", null, { name: "A sitter", visibility: "members only" });
  const item = await add("item", collection, { title: "Ward", names: [{ actor }], advisory: { text: "Distressing" } });
  expect(
    await saving(item, { description: "Typed", subjects: [await add("concept", null, { label: "New" })] }),
  ).toEqual([]);
  expect(await saving(actor, { visibility: "public" })).toContain("A sitter: the record");
  expect(await saving(item, { advisory: undefined })).toEqual(["Ward: the images, without their advisory"]);
});

test("a merge of items that keeps their restrictions has nothing to announce", async () => {
  const { add, as, collection, announced } = await askingCatalogue();
  const ids = [
    await add("item", collection, { title: "Quay" }),
    await add("item", collection, { title: "Ward", ...embargo() }),
  ];
  const { seen } = await as.administrator.call(mergingApi.preview, { selection: { ids } });
  expect(await announced(mergingApi.merge, { selection: { ids }, seen })).toEqual([]);
});

test("a hidden scan's file name is in no public view, search or order until the restriction lifts", async () => {
  const { add, collection, visitor, staff, wait } = await staffedCatalogue();
  const item = await add("item", collection, { title: "Ward", ...embargo("2030-06-02", "hide images") });
  const stored = { sha256: "a".repeat(64), name: "aunt-zelda.tif", colour: "#808080" };
  const file = await add("digital-file", item, { code: stored.name, otherCodes: [{ code: "zelda2" }], stored });
  await add("item", collection, { title: "Quay", code: "Q1" });
  expect(JSON.stringify(await visitor.views([item, file]))).not.toContain("zelda");
  expect((await visitor.search({ text: "zelda*", kinds: ["item", "digital-file"] })).total).toBe(0);
  expect(await visitor.adjust({ text: "zeldo" })).toBeUndefined();
  expect(await titles(visitor, { sort: "code" })).toEqual(["Quay", "Ward"]);
  expect(await titles(staff, "zelda")).toEqual(["Ward"]);

  wait(86_400);
  expect((await visitor.view(item)).code).toBe("aunt-zelda.tif");
  expect(await titles(visitor, "zelda")).toEqual(["Ward"]);
  expect(await titles(visitor, { sort: "code" })).toEqual(["Ward", "Quay"]);
});

test("an undo that puts a value back on a public record says so, with the names that return", async () => {
  const { add, as, collection, announced } = await askingCatalogue();
  const names = [{ actor: await add("actor", null, { name: "Zelda Quist" }) }];
  const save = async (id, revision, document) => (await as.editor.call(update, { id, revision, document })).batch;
  const id = await add("item", collection, { title: "Ward", names });
  const told = await announced(undo, { id: await save(id, 1, { title: "Ward" }) });
  expect(told).toEqual([expect.stringMatching(/^Ward: /), "Zelda Quist: the record"]);
  expect(await announced(undo, { id: await save(id, 3, { title: "Hall", names }) })).toEqual(["Hall: Title"]);
  expect(await announced(undo, { id: await save(id, 5, { title: "Ward", names, description: "Beds" }) })).toEqual([]);
  const draft = await add("item", collection, { title: "Draft", names }, false);
  expect(await announced(undo, { id: await save(draft, 1, { title: "Draft" }) })).toEqual([]);
});

test("undoing one's own slip does not ask, unless the record has become public since", async () => {
  const { add, as, collection, announced } = await askingCatalogue();
  const save = async (id, title) =>
    (await as.administrator.call(update, { id, revision: 1, document: { title } })).batch;
  const shown = await add("item", collection, { title: "Ward" });
  expect(await announced(undo, { id: await save(shown, "Hall") })).toEqual([]);

  const folder = await add("grouping", collection, { title: "Asylum" }, false);
  const hidden = await add("item", folder, { title: "Zelda Quist, patient" });
  const correction = await save(hidden, "A patient");
  await as.editor.call(approve, one(folder));
  expect(await announced(undo, { id: correction })).toEqual(["A patient: Title"]);
});

test("Publish leaves out a scan that someone withdrew, unless it is named", async () => {
  const { add, as, collection, staff } = await askingCatalogue();
  const item = await add("item", collection, { title: "Ward" });
  const [front, back] = [await add("digital-file", item, {}, false), await add("digital-file", item, { code: "back" })];
  await as.editor.call(approve, { ...one(back), approved: false });
  expect(await as.editor.call(recordsApi.withdrawnImages, one(item))).toMatchObject([{ id: back, item: "Ward" }]);
  const approvals = async () => (await staff.views([front, back])).map(({ approved }) => approved);
  expect(await as.editor.call(recordsApi.publish, one(item))).toMatchObject({ leftOut: 1 });
  expect(await approvals()).toEqual([true, false]);
  await as.editor.call(approve, { ...one(item), keepWithdrawn: true });
  const { asOf } = await as.editor.call(reviewApi.drafts, {});
  expect(await as.editor.call(reviewApi.approveDrafts, { asOf, keepWithdrawn: true })).toMatchObject({ left: 1 });
  const bulkApproval = { ...one(item), approved: true, keepWithdrawn: true };
  expect(await as.editor.call(bulkApi.preview, bulkApproval)).toMatchObject({ changing: 0 });
  expect(await approvals()).toEqual([true, false]);
  await as.editor.call(recordsApi.publish, { ...one(item), republish: [back] });
  expect(await approvals()).toEqual([true, true]);
});
