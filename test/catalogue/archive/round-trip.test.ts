import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { createSetupSecret } from "../../../src/catalogue/access/setup.ts";
import { signIn } from "../../../src/catalogue/access/sign-in.ts";
import { addUser, requireUser, resetPassword } from "../../../src/catalogue/access/users.ts";
import { archiveCatalogue } from "../../../src/catalogue/archive/archive.ts";
import { importFiles } from "../../../src/catalogue/import/import.ts";
import { saveProfile } from "../../../src/catalogue/profiles/profiles.ts";
import { Batch } from "../../../src/catalogue/records/write/batch.ts";
import { buildRecord, setApproved } from "../../../src/catalogue/records/write/edit.ts";
import { undoBatch } from "../../../src/catalogue/records/write/undo.ts";
import { dismissProposal } from "../../../src/catalogue/scans/similar.ts";
import { verifyCatalogue } from "../../../src/catalogue/verify/verify.ts";
import { archiveLists } from "../../../src/formats/archive/lists.ts";
import { readArchivedRecord, recordXml } from "../../../src/formats/archive/record.ts";
import { elementsOf } from "../../../src/model/elements/by-kind.ts";
import { kinds, parentKinds } from "../../../src/model/elements/kinds.ts";
import { provider } from "../../server/oai/support.ts";
import { emptyCatalogue, smallCatalogue, titles } from "../../support/catalogue.ts";
import { counts, importingCatalogue, picture } from "../../support/importing.ts";
import { describeNeeding } from "../../support/needs.ts";
import { file, scratch } from "../../support/scratch.ts";
import { anyDocument, anyText, dump, expectValidBag, filesIn, restored, xmllint } from "./support.ts";

describeNeeding(["xmllint"], "generated records that use every element of every kind", () => {
  test("pass the schema and come back the same", async () => {
    const { catalogue, add } = await emptyCatalogue();
    const ids = {};
    const parentOf = (kind) => ids[parentKinds[kind][0]] ?? null;
    for (const kind of kinds) if (kind !== "profile") ids[kind] = await add(kind, parentOf(kind), {}, false);
    const anyOrigin = fc.record({
      key: anyText,
      batch: fc.constant(ids.item),
      digests: fc.dictionary(anyText, fc.constantFrom("(scan)  ab+/", "yes"), { maxKeys: 3 }),
    });
    const anyRecords = fc.tuple(
      ...kinds.map((kind) => fc.record({ document: anyDocument(elementsOf[kind], ids), origin: anyOrigin })),
    );
    const folder = scratch();
    let round = 0;
    const roundTrip = async (generated) => {
      const changes = kinds.map((kind, at) => {
        const { document, origin } = generated[at];
        const valid = kind === "profile" ? { ...document, name: `own-${++round}`, definition: "{}" } : document;
        return { ...buildRecord({ kind, parent: parentOf(kind), document: {} }), document: valid, origin };
      });
      await new Batch(catalogue, { kind: "bulk edit", label: "<\u0003\0>" }).finish(changes);
      await archiveCatalogue(catalogue, folder);
      expect(await dump((await restored(folder)).catalogue)).toEqual(await dump(catalogue));
    };
    await fc.assert(fc.asyncProperty(anyRecords, roundTrip), { seed: 1839, numRuns: 5, endOnFailure: true });
    expectValidBag(folder);
    expect(xmllint(folder)).toBeGreaterThan(5 * kinds.length);

    const item = join(
      folder,
      filesIn(folder).findLast((path) => path.includes("/item/")),
    );
    writeFileSync(item, readFileSync(item, "utf8").replace("<description>", "<description><colour/>"));
    expect(() => xmllint(folder)).toThrow(/colour/);
  }, 120_000);
});

test("a revision with an element that is no longer declared is kept", async () => {
  const id = "0123456789abcdef";
  const facts = { change: 1, batch: id, at: "2030-01-01T00:00:00.000Z", parent: null, origin: null };
  const revision = { ...facts, revision: 1, approved: true, removed: false, document: { gone: "\uffff<" } };
  const record = { id, kind: "actor", n: 1, change: 1, changedAt: 5, revisions: [revision] };
  expect(await readArchivedRecord("a.xml", recordXml(record))).toEqual(record);
});

test("every table and column is archived, derived, or left out on purpose", async () => {
  const { catalogue } = await emptyCatalogue();
  const elsewhere =
    /^(records|revisions|links|aliases|vocabulary|words.*|scans|scan_keys|likenesses|jobs|credentials|sign_in_attempts|suggestion_senders|request_details|mail_servers|outbox|registrations|tasks|task_files|counts)$/;
  const tables = (await catalogue.store.db.introspection.getTables()).filter(({ name }) => !elsewhere.test(name));
  for (const { name, columns } of tables) {
    const names = columns.map((column) => column.name).filter((column) => column !== "password");
    expect(archiveLists[name]?.columns, `the table ${name} in formats/archive/lists.ts`).toEqual(names);
  }
});

test("scans, mappings, origins, search and undo come back", async () => {
  const { catalogue, byCode, edit } = await importingCatalogue();
  const images = scratch();
  file("P1.jpg", await picture("red"), images);
  const table = file("plates.csv", "reference code,title,creator\nP1,Quay,Ada Roe\nP2,Pier,Ada Roe\n");
  const { batch } = await importFiles(catalogue, [table], { images, approve: true });
  const [quay, pier] = [await byCode("P1"), await byCode("P2")];
  const edited = await edit(pier.id, { title: "Long pier" });
  await dismissProposal(catalogue, quay.id, pier.id);
  const words = { field: "title", value: "Old quay", note: "", credit: "A visitor", email: "", at: "2030-06-01" };
  const suggestion = { ...words, id: quay.id, record: quay.id, institute: quay.id };
  await catalogue.store.write((db) => db.insertInto("suggestions").values(suggestion).execute());
  const folder = scratch();
  await archiveCatalogue(catalogue, folder);
  expectValidBag(folder);
  expect(filesIn(folder).filter((path) => /^data\/originals\/.*\.jpg$/.test(path))).toHaveLength(1);

  const copy = await restored(folder);
  expect(copy.report).toMatchObject({ originals: 1, problems: [] });
  expect(await dump(copy.catalogue)).toEqual(await dump(catalogue));
  expect(await verifyCatalogue(copy.catalogue)).toMatchObject({ ok: true, originals: 1 });
  const mapping = ({ folder }) => readFileSync(join(folder, "mappings", "plates.csv.json"), "utf8");
  expect(mapping(copy.catalogue)).toBe(mapping(catalogue));
  expect((await titles(copy.visitor, "roe")).sort()).toEqual(["Long pier", "Quay"]);
  expect(await archiveCatalogue(copy.catalogue, folder)).toMatchObject({ written: 0 });
  expect(counts(await importFiles(copy.catalogue, [table], { images, approve: true }))).toEqual([0, 0, 2, 0]);
  await undoBatch(copy.catalogue, edited);
  expect(await titles(copy.visitor, "pier")).toEqual(["Pier"]);
  await undoBatch(copy.catalogue, batch, { keepLaterEdits: true });
  expect(await titles(copy.staff, "quay")).toEqual([]);
});

test("OAI-PMH answers the same, and a profile still withholds", async () => {
  const { catalogue, institute, collection, add, edit, wait, list } = await provider();
  await add("item", collection, { title: "Quay", description: "secret" });
  wait(60);
  const gone = await add("item", collection, { title: "Gone" });
  await saveProfile(catalogue, institute, { name: "shy", staffOnly: ["item.description"] });
  wait(60);
  await edit(collection, { profile: "shy" });
  wait(60);
  await setApproved(catalogue, [gone], false);
  const folder = scratch();
  await archiveCatalogue(catalogue, folder);
  const copy = await provider({}, restored(folder));
  const undated = (xml) => xml.replace(/<responseDate>.*<\/responseDate>/, "");
  expect(undated(await copy.list())).toBe(undated(await list()));
  expect(await copy.list()).toContain('status="deleted"');
  expect([await titles(copy.visitor, "secret"), await titles(copy.staff, "secret")]).toEqual([[], ["Quay"]]);
});

test("people come back without passwords, and the catalogue is neither open nor shut for good", async () => {
  const { catalogue, institute } = await smallCatalogue();
  await createSetupSecret(catalogue);
  await addUser(catalogue, { login: "ada", name: "Ada", role: "administrator", institute }, "a few plain words");
  const folder = scratch();
  await archiveCatalogue(catalogue, folder);
  const lists = filesIn(folder).filter((path) => path.includes("/lists/"));
  expect(lists.map((path) => readFileSync(join(folder, path))).join()).not.toMatch(/scrypt|setup/);

  const { catalogue: copy, report } = await restored(folder);
  expect(report.administrators).toEqual(["ada"]);
  expect(await createSetupSecret(copy)).toBeUndefined();
  for (const password of ["a few plain words", "none"])
    await expect(signIn(copy, "ada", password, "here")).rejects.toThrow(/wrong/);
  await resetPassword(copy, await requireUser(copy, { login: "ada" }), "some other words");
  expect(await signIn(copy, "ada", "some other words", "here")).toBeTruthy();
}, 30_000);
