import { hash } from "node:crypto";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { sql } from "kysely";
import { expect, test } from "vitest";
import { erasureApi } from "../../src/api/erasure.ts";
import { mailApi } from "../../src/api/mail.ts";
import { recordsApi } from "../../src/api/records.ts";
import { requestsApi } from "../../src/api/requests.ts";
import { reviewApi } from "../../src/api/review.ts";
import { savedApi } from "../../src/api/saved.ts";
import { archiveCatalogue } from "../../src/catalogue/archive/archive.ts";
import { restoreCatalogue } from "../../src/catalogue/archive/restore.ts";
import { mergeAuthorities } from "../../src/catalogue/authorities/merge.ts";
import { openCatalogue } from "../../src/catalogue/catalogue.ts";
import { eraseInDatabase, eraseRecords, previewErasure } from "../../src/catalogue/erasure/erase.ts";
import { finishErasures, listAllErasures } from "../../src/catalogue/erasure/finish.ts";
import { LabelFinder } from "../../src/catalogue/erasure/label-finder.ts";
import { createOaiSource } from "../../src/catalogue/export/oai-source.ts";
import { importFiles } from "../../src/catalogue/import/import.ts";
import { addSessionFile } from "../../src/catalogue/import/jobs/session-files.ts";
import { createImportSession, saveImportSession } from "../../src/catalogue/import/jobs/sessions.ts";
import { staffReader } from "../../src/catalogue/records/read/reader.ts";
import { getHistory, getRecord } from "../../src/catalogue/records/read/records.ts";
import { setRemoved } from "../../src/catalogue/records/write/edit.ts";
import { undoBatch } from "../../src/catalogue/records/write/undo.ts";
import { getUploadJobs, receiveUpload } from "../../src/catalogue/scans/uploads.ts";
import { startUploadWorker } from "../../src/catalogue/scans/worker.ts";
import { createSuggestionSubmitter } from "../../src/catalogue/suggestions/submit.ts";
import { verifyCatalogue } from "../../src/catalogue/verify/verify.ts";
import { withSnapshot } from "../../src/store/archive-read.ts";
import { allSuggestions, allTasks } from "../../src/store/erase.ts";
import { lastChange } from "../../src/store/write-records.ts";
import { staffedCatalogue } from "../support/api.ts";
import { emptyCatalogue, smallCatalogue, titles } from "../support/catalogue.ts";
import { counts, picture } from "../support/importing.ts";
import { filesHolding, placesHolding } from "../support/markers.ts";
import { isShared, testInFolder } from "../support/places.ts";
import { withRequests } from "../support/requesting.ts";
import { file, scratch } from "../support/scratch.ts";
import { smtpServer } from "../support/smtp.ts";
import { afterFile } from "../support/tidy.ts";

/** FTS5 stores only what a word adds to the one before it, so the marker ends the words that carry it. */
const MARKER = "zqxmark";

/** A JPEG with the text after its last byte, where decoders ignore it. */
const markedScan = async (colour, text = MARKER) => Buffer.concat([await picture(colour), Buffer.from(text)]);

async function erase(catalogue, selection, how = eraseRecords) {
  const { confirm } = await previewErasure(catalogue, selection);
  return how(catalogue, { ...selection, confirm, reason: "Case 7", author: "tester" });
}

async function binAndErase(catalogue, id, how = eraseRecords) {
  await setRemoved(catalogue, [id], true);
  return erase(catalogue, { ids: [id] }, how);
}

const codesOf = (problems) => problems.map(({ code }) => code);
const refusal = (code) => ({ problem: { code } });

/** Imports rows of a code, a title and the bytes of a scan. */
function importer({ catalogue, staff }) {
  async function load(rows, name = "plates.csv") {
    const images = scratch();
    for (const [code, , scan] of rows) file(`${code}.jpg`, scan, images);
    const table = ["reference code,title,file", ...rows.map(([code, title]) => `${code},${title},${code}.jpg`)].join(
      "\n",
    );
    return importFiles(catalogue, [file(name, table)], { images, approve: true, collection: "Harbour views" });
  }
  return { load, titled: async (text) => (await staff.search({ text })).hits[0] };
}

test("nothing of an erased item is left in the catalogue or its backup, and all else stays sound", async () => {
  const made = await withRequests(await staffedCatalogue());
  const { catalogue, server, as, add, edit, institute } = made;
  const { load, titled } = importer(made);
  const scan = await markedScan("red");
  const rows = [
    [`a${MARKER}`, `Takedown b${MARKER}`, scan],
    ["K2", "Quay", await markedScan("blue", "staying")],
  ];
  const { batch } = await load(rows);
  const { id, picture: shown } = await titled("takedown");
  const quay = await titled("quay");
  await made.picture({ title: "Pier" });

  const staff = { catalogue, user: as.editor.user };
  const session = await createImportSession(staff);
  await addSessionFile(staff, { id: session.id, name: "plates.csv" }, Readable.from([Buffer.from(`c${MARKER}`)]));
  await catalogue.store.write((db) => saveImportSession(db, staff, { ...session, name: "plates.csv", batch }));
  await edit(id, { description: `d${MARKER} `.repeat(3000), formerAddresses: [`/old/e${MARKER}`] });
  const renaming = await edit(id, { code: `f${MARKER}`, description: undefined, formerAddresses: undefined });
  await edit(shown.file, { adjustments: { crop: { left: 0, top: 0, width: 0.5, height: 1 } } });
  await as.editor.call(recordsApi.image, { id: shown.file, size: "thumbnail" });
  const upload = await receiveUpload(catalogue, Readable.from([await markedScan("green")]), {
    item: id,
    name: `g${MARKER}.jpg`,
  });
  const worker = startUploadWorker(catalogue);
  const stateOfUpload = async () => (await getUploadJobs(catalogue, [upload.id])).jobs[0].state;
  await expect.poll(stateOfUpload, { timeout: 60_000 }).toBe("done");
  await worker.stop();
  const pictures = [{ scan: shown.file, caption: `h${MARKER}` }, { scan: quay.picture.file }];
  const story = await add("story", institute, { title: "A walk", blocks: [{ type: "pair", pictures }] });
  await edit(story, { subtitle: "By the water" });
  await as.administrator.call(mailApi.save, (await smtpServer()).settings);
  const suggestion = { field: "name", value: `i${MARKER}`, note: "", credit: "", email: "" };
  await createSuggestionSubmitter(catalogue)(id, suggestion, "192.0.2.1");
  await made.ask([id], { message: `j${MARKER}` });
  await made.ask([id, quay.id]);
  const list = await as.editor.call(savedApi.changeList, { name: "Mine", selection: { ids: [id, quay.id] } });

  // A second process that has read the words, and goes on running.
  const other = await openCatalogue(catalogue.address);
  afterFile(() => other.close());
  await other.index.warmUpAndSave(other.today(), 1);
  const bag = join(scratch(), "bag");
  await archiveCatalogue(catalogue, bag);
  const sha256 = hash("sha256", scan);
  if (!isShared) {
    await sql`vacuum into ${join(catalogue.folder, "catalogue.format-3.sqlite")}`.execute(catalogue.store.db);
    const holding = await placesHolding(catalogue, MARKER);
    expect(holding).toEqual(expect.arrayContaining(["catalogue.format-3.sqlite", "search-index.cache"]));
  }
  expect((await placesHolding(catalogue, MARKER)).length).toBeGreaterThan(4);
  expect(filesHolding(bag, MARKER).length).toBeGreaterThan(4);

  await as.editor.call(recordsApi.remove, { selection: { ids: [id] }, removed: true });
  const preview = await as.administrator.call(erasureApi.preview, { ids: [id] });
  expect(preview).toMatchObject({ records: [{ id }], originals: 2 });
  expect(preview.counts).toContainEqual({ kind: "digital-file", count: 2 });
  expect(codesOf(preview.alsoErased)).toEqual(
    ["links", "suggestions", "requests", "import", ...(isShared ? [] : ["copy"])].map(
      (what) => `erasure-takes-${what}`,
    ),
  );
  expect(codesOf(preview.kept).includes("erasure-keeps-postgres")).toBe(isShared);
  const request = { ids: [id], reason: "Case 7", confirm: preview.confirm };
  const { note, unfinished } = await as.administrator.call(erasureApi.erase, request);
  expect([unfinished, note]).toMatchObject([null, { author: "Test administrator", reason: "Case 7", ids: [id] }]);

  await other.index.save(1);
  for (const marker of [MARKER, sha256]) expect(await placesHolding(catalogue, marker)).toEqual([]);
  expect((await catalogue.store.files.keys("derived/adjusted").next()).done).toBe(true);
  expect(await titles(staffReader(other), `b${MARKER}`)).toEqual([]);
  await other.index.warmUpAndSave(other.today(), 1);
  expect(filesHolding(other.folder, MARKER)).toEqual([]);
  expect(await placesHolding(catalogue, "staying")).toHaveLength(1);

  const fresh = join(scratch(), "bag");
  for (const folder of [bag, fresh]) {
    expect((await archiveCatalogue(catalogue, folder)).problems).toEqual([]);
    expect([...filesHolding(folder, MARKER), ...filesHolding(folder, sha256)]).toEqual([]);
  }
  const restored = (await emptyCatalogue()).catalogue;
  expect((await restoreCatalogue(restored, bag)).problems).toEqual([]);
  for (const each of [catalogue, restored]) {
    expect(await verifyCatalogue(each)).toMatchObject({ ok: true, unused: [] });
    expect(await createOaiSource(each).entry(id)).toMatchObject({ id, view: null, sets: [made.collection] });
    expect(await listAllErasures(each)).toEqual({ notes: [note], isUnfinished: false });
    expect(await getRecord(each, id)).toBeUndefined();
  }

  expect((await as.administrator.call(reviewApi.bin)).total).toBe(0);
  expect(await as.editor.status(recordsApi.remove, { selection: { ids: [id] }, removed: false })).toBe(404);
  expect((await server.inject(`/records/${id}`)).statusCode).toBeGreaterThanOrEqual(404);
  expect((await server.inject(`/records/${story}`)).statusCode).toBe(200);
  expect((await getHistory(catalogue, story)).map(({ document }) => document.blocks[0].pictures)).toEqual([
    [pictures[1]],
    [pictures[1]],
  ]);
  expect((await as.editor.call(requestsApi.list)).requests).toHaveLength(1);
  expect((await as.editor.call(savedApi.remove, { id: list.id })).members).toEqual([quay.id]);
  expect((await as.editor.call(reviewApi.batches)).batches[0]).toMatchObject({ id: note.id, mayUndo: false });
  for (const undone of [note.id, renaming]) expect((await undoBatch(catalogue, undone)).batch).toBeNull();
  const again = await load(rows);
  expect([counts(again), codesOf(again.problems)]).toEqual([
    [0, 0, 1, 1],
    expect.arrayContaining(["row-record-erased"]),
  ]);
  await undoBatch(catalogue, batch, { keepLaterEdits: true });
  expect(await placesHolding(catalogue, MARKER)).toEqual([]);
});

test("a name goes with those merged into it, and out of the history of the records that had it", async () => {
  const { catalogue, add, edit, collection } = await smallCatalogue();
  const name = await add("actor", null, { name: `Kim a${MARKER}` });
  const duplicate = await add("actor", null, { name: `K. b${MARKER}` });
  const colleague = await add("actor", null, { name: "Lee Roe" });
  const names = [{ actor: duplicate, note: `c${MARKER}` }, { actor: colleague }];
  const item = await add("item", collection, { title: "Group", names });
  await mergeAuthorities(catalogue, { keep: name, merge: [duplicate] });
  const unlinking = await edit(item, { names: [names[1]], title: "A group" });
  expect((await binAndErase(catalogue, name)).note.ids).toEqual([name, duplicate]);
  expect(await placesHolding(catalogue, MARKER)).toEqual([]);
  await undoBatch(catalogue, unlinking);
  expect((await getRecord(catalogue, item)).document).toEqual({ title: "Group", names: [names[1]] });
  expect((await verifyCatalogue(catalogue)).ok).toBe(true);
});

test("in a record's history, a plate's description outlives a term in it, and an examination its examiner", async () => {
  const { catalogue, add, edit, collection } = await smallCatalogue();
  const copper = await add("concept", null, { label: "copper" });
  const agent = await add("actor", null, { name: "Kim Roe" });
  const kept = { plates: [{ remarks: "Bent corners" }], examinations: [{ note: "Tarnished" }] };
  const photograph = await add("photograph", await add("item", collection, { title: "Sitter" }), {
    plates: [{ ...kept.plates[0], material: copper }],
    examinations: [{ ...kept.examinations[0], agent }],
    creators: [{ actor: agent, note: "Her first" }],
  });
  const clearing = await edit(photograph, { plates: undefined, examinations: undefined, creators: undefined });
  for (const id of [copper, agent]) await binAndErase(catalogue, id);
  await undoBatch(catalogue, clearing);
  expect((await getRecord(catalogue, photograph)).document).toEqual(kept);
});

test("imports and suggestions that only share a word stay, but for a name in the eraser's own institute", async () => {
  const made = await staffedCatalogue();
  const { catalogue, as, add, hire, collection } = made;
  const elsewhere = await add("institute", null, { name: "Another" });
  const suggest = createSuggestionSubmitter(catalogue);
  for (const [user, parent] of [
    [as.editor.user, collection],
    [(await hire("editor", elsewhere)).user, await add("collection", elsewhere, { title: "Theirs" })],
  ]) {
    const session = { ...(await createImportSession({ catalogue, user })), name: "Kim Roe.csv" };
    await catalogue.store.write((db) => saveImportSession(db, { catalogue, user }, session));
    const item = await add("item", parent, { title: "Group" });
    for (const value of ["Kim Roe", "Hull"])
      await suggest(item, { field: "name", value, note: "", credit: "", email: "" }, "192.0.2.1");
  }
  const left = async () => [
    (await allTasks(catalogue.store.db)).length,
    (await allSuggestions(catalogue.store.db)).length,
  ];

  const { batch } = await importFiles(catalogue, [file("new.csv", "title,creator,place\nQuay,Kim Roe,Hull")], {
    institute: made.institute,
  });
  await undoBatch(catalogue, batch);
  await erase(catalogue, { undoneImports: true });
  await binAndErase(catalogue, await add("concept", null, { label: "Hull", type: "place" }));
  expect(await left()).toEqual([2, 4]);

  const { view } = await as.editor.call(recordsApi.create, { kind: "actor", document: { name: "Kim Roe" } });
  await setRemoved(catalogue, [view.id], true);
  const { confirm } = await as.administrator.call(erasureApi.preview, { ids: [view.id] });
  await as.administrator.call(erasureApi.erase, { ids: [view.id], confirm, reason: "Case 7" });
  expect(await left()).toEqual([1, 3]);
});

test("a folder goes with its contents, but an original stays while another record has it or had it", async () => {
  const made = await smallCatalogue();
  const { catalogue, add, edit, collection } = made;
  const { load, titled } = importer(made);
  const scan = await markedScan("red");
  await load([
    ["K1", "First", scan],
    ["K2", "Second", scan],
    ["K3", "Third", await picture("blue")],
  ]);
  const [first, second, third] = [await titled("first"), await titled("second"), await titled("third")];
  const folder = await add("grouping", collection, { title: "Box" });
  for (const { id } of [first, third]) await edit(id, {}, { parent: folder });
  const movingOut = await edit(third.id, {}, { parent: collection });
  await edit(second.picture.file, { stored: undefined });
  await setRemoved(catalogue, [folder], true);
  const preview = await previewErasure(catalogue, { ids: [folder] });
  expect([preview.originals, preview.kept[0].params]).toEqual([0, { file: "K1.jpg", label: "Second" }]);
  await erase(catalogue, { ids: [folder] });
  expect(await getRecord(catalogue, first.id)).toBeUndefined();
  expect(await placesHolding(catalogue, MARKER)).toHaveLength(1);
  await expect(undoBatch(catalogue, movingOut)).rejects.toThrow("has been erased");

  await binAndErase(catalogue, second.picture.file);
  expect(await placesHolding(catalogue, MARKER)).toEqual([]);
  expect(codesOf((await load([["K2", "Second", scan]])).problems)).toContain("scan-erased");
  expect(await placesHolding(catalogue, MARKER)).toEqual([]);
});

test("clearing undone imports frees what no other record needs, and lets the file be imported afresh", async () => {
  const made = await smallCatalogue();
  const { catalogue } = made;
  const { load, titled } = importer(made);
  const shared = await markedScan("blue", "staying");
  await load([["K1", "Binned", shared]], "earlier.csv");
  const binned = await titled("binned");
  await setRemoved(catalogue, [binned.id], true);
  await expect(previewErasure(catalogue, { undoneImports: true })).rejects.toMatchObject(refusal("erasure-nothing"));
  const scan = await markedScan("red");
  const rows = [
    ["K2", `a${MARKER}`, scan],
    ["K3", "Twin", shared],
  ];
  const undo = await undoBatch(catalogue, (await load(rows)).batch);
  const { note } = await erase(catalogue, { undoneImports: true });
  expect([note.originals, note.bytes > scan.length]).toEqual([1, true]);
  expect(await placesHolding(catalogue, MARKER)).toEqual([]);
  expect((await getRecord(catalogue, binned.id)).document.title).toBe("Binned");
  expect(await verifyCatalogue(catalogue)).toMatchObject({ ok: true, originals: 1, unused: [] });
  expect((await undoBatch(catalogue, undo.batch)).batch).toBeNull();
  expect(counts(await load(rows))).toEqual([2, 0, 0, 0]);
  expect((await verifyCatalogue(catalogue)).ok).toBe(true);
});

test("clearing leaves a folder of an undone import in which someone has binned a record of their own", async () => {
  const { catalogue, add, staff } = await smallCatalogue();
  const { batch } = await importFiles(catalogue, [file("new.csv", "reference code,title\nK1,Quay")]);
  const folder = (await staff.search({ text: "quay" })).hits[0].ancestors.at(-1).id;
  const own = await add("item", folder, { title: "Mine" });
  await setRemoved(catalogue, [own], true);
  await undoBatch(catalogue, batch);
  await erase(catalogue, { undoneImports: true });
  expect([await getRecord(catalogue, own), await getRecord(catalogue, folder)]).toMatchObject([
    { id: own },
    { id: folder },
  ]);
});

test("an erasure that was cut off is finished later, and spares a scan that has come in again", async () => {
  const made = await smallCatalogue();
  const { catalogue, collection } = made;
  const { load, titled } = importer(made);
  const returning = await markedScan("blue", "staying");
  await load([
    ["K1", `a${MARKER}`, await markedScan("red")],
    ["K2", "Quay", returning],
  ]);
  for (const text of [`a${MARKER}`, "quay"]) await binAndErase(catalogue, (await titled(text)).id, eraseInDatabase);
  expect((await listAllErasures(catalogue)).isUnfinished).toBe(true);
  expect(await placesHolding(catalogue, MARKER)).not.toEqual([]);
  await load([["K3", "Pier", returning]]);
  await finishErasures(catalogue);
  expect(await placesHolding(catalogue, MARKER)).toEqual([]);
  expect(await verifyCatalogue(catalogue)).toMatchObject({ ok: true, originals: 1, unused: [] });
  expect([(await listAllErasures(catalogue)).isUnfinished, await titles(made.staff, { parent: collection })]).toEqual([
    false,
    ["Pier"],
  ]);
});

testInFolder("while a backup still reads the old state, it says that traces remain", async () => {
  const { catalogue, add, collection } = await smallCatalogue();
  const id = await add("item", collection, { title: `a${MARKER}` });
  const { unfinished } = await withSnapshot(catalogue.store.db, async (db) => {
    await lastChange(db);
    return binAndErase(catalogue, id);
  });
  expect(unfinished.params.cause.code).toBe("erasure-database-in-use");
  await finishErasures(catalogue);
  expect([existsSync(join(catalogue.folder, "catalogue.sqlite")), filesHolding(catalogue.folder, MARKER)]).toEqual([
    true,
    [],
  ]);
});

test("it needs the bin, an administrator of the institute, a reason and the present preview", async () => {
  const { catalogue, as, add, edit, hire, collection } = await staffedCatalogue();
  const item = await add("item", collection, { title: "Quay" });
  const negative = await add("photograph", item, { restrictions: [{ effect: "hide images" }] });
  const scan = await add("digital-file", item, { source: negative });
  const codeOf = async (route, input, who = as.administrator) => (await who.send(route, input)).body.code;
  expect(await codeOf(erasureApi.preview, { ids: [item] })).toBe("erasure-not-in-bin");
  expect(await codeOf(erasureApi.preview, {})).toBe("erasure-one-selection");
  await setRemoved(catalogue, [negative], true);
  expect(await codeOf(erasureApi.preview, { ids: [negative] })).toBe("erasure-lifts-restriction");

  await setRemoved(catalogue, [item], true);
  const { confirm } = await as.administrator.call(erasureApi.preview, { ids: [item] });
  const request = { ids: [item], reason: "Case 7", confirm };
  const stranger = await hire("administrator", await add("institute", null, { name: "Another" }));
  expect(await as.editor.status(erasureApi.erase, request)).toBe(403);
  expect(await codeOf(erasureApi.erase, request, stranger)).toBe("no-such-record");
  expect(await codeOf(erasureApi.erase, { ...request, reason: " " })).toBe("erasure-needs-reason");
  const release = await catalogue.store.lock("import").acquire("an import");
  expect(await codeOf(erasureApi.erase, request)).toBe("erasure-busy");
  await release();
  await edit(scan, { code: "S1" });
  expect(await codeOf(erasureApi.erase, request)).toBe("changed-since-preview");
  expect((await getRecord(catalogue, item)).document.title).toBe("Quay");

  const { view: name } = await as.editor.call(recordsApi.create, { kind: "actor", document: { name: "Kim Roe" } });
  await setRemoved(catalogue, [name.id], true);
  expect(await codeOf(erasureApi.preview, { ids: [name.id] }, stranger)).toBe("erasure-of-foreign-record");
  await erase(catalogue, { ids: [item] });
  const totals = [await as.administrator.call(erasureApi.list), await stranger.call(erasureApi.list)];
  expect(totals.map(({ total }) => total)).toEqual([1, 0]);
});

test("labels are found as whole words, the longest first", () => {
  const finder = new LabelFinder(["K1", "K1 verso.jpg", "[Quay]"]);
  expect(finder.replaceIn("Merged K1; K12; [Quay] into K1 verso.jpg", "?")).toBe("Merged ?; K12; ? into ?");
});
