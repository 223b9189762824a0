// The writer thread exists only in the built program, which `npm test` builds first.
import { join } from "node:path";
import { sql } from "kysely";
import { expect, onTestFinished, test, vi } from "vitest";
import { importingAs } from "../../../dist/catalogue/access/staff-writes.js";
import { addUser } from "../../../dist/catalogue/access/users.js";
import { openCatalogue } from "../../../dist/catalogue/catalogue.js";
import { importFiles } from "../../../dist/catalogue/import/import.js";
import { publicReader, staffReader } from "../../../dist/catalogue/records/read/reader.js";
import { Batch } from "../../../dist/catalogue/records/write/batch.js";
import { verifyCatalogue } from "../../../dist/catalogue/verify/verify.js";
import { file, scratch } from "../../support/scratch.ts";

const ROWS = 5000;
const lines = Array.from({ length: ROWS }, (_, n) => `P${n},Plate ${n},Box ${Math.floor(n / 700)},Maker ${n % 900}`);
const table = () => file("plates.csv", ["code,title,series,creator", ...lines, ""].join("\n"));

async function opened() {
  const catalogue = await openCatalogue(join(scratch(), "catalogue"));
  onTestFinished(() => catalogue.close());
  return catalogue;
}

test("a step that fails on the writer thread stops a large import with its own error; a second run finishes it", async () => {
  const catalogue = await opened();
  const stepsHere = vi.spyOn(Batch.prototype, "writeStep");
  onTestFinished(() => stepsHere.mockRestore());
  const run = (statement) => catalogue.store.write((db) => sql.raw(statement).execute(db));
  await run(`create trigger refusal before insert on records when new.import_key = 'code:p3700'
    begin select raise(abort, 'no room for this one'); end`);
  const done = [];
  const options = { approve: true, onProgress: (progress) => done.push(progress.done) };

  await expect(importFiles(catalogue, [table()], options)).rejects.toThrow("no room for this one");
  // The first step, and the one that failed.
  expect(stepsHere).toHaveBeenCalledTimes(2);
  expect([done.at(-1), (await publicReader(catalogue).search({})).total]).toEqual([3500, 3500]);

  await run("drop trigger refusal");
  expect(await importFiles(catalogue, [table()], options)).toMatchObject({ created: 1500, unchanged: 3500 });
  const total = async (kind) => (await staffReader(catalogue).search({ kinds: [kind] })).total;
  expect([await total("item"), await total("grouping"), await total("actor")]).toEqual([ROWS, 8, 900]);
  expect(await verifyCatalogue(catalogue)).toMatchObject({ ok: true });
});

test("the writer thread checks a member of staff's rights at each step, and the batch is theirs", async () => {
  const catalogue = await opened();
  await importFiles(catalogue, [file("first.csv", "code,title\nF1,First\n")], { collection: "Plates", approve: true });
  const [institute] = (await staffReader(catalogue).search({ kinds: ["institute"] })).hits;
  const { user } = await addUser(catalogue, { login: "ida", name: "Ida", role: "editor", institute: institute.id });
  const stepsHere = vi.spyOn(Batch.prototype, "writeStep");
  onTestFinished(() => stepsHere.mockRestore());
  const started = [];
  // The first thread is made to allow everything, so that only the writer thread can notice the role.
  const asCataloguer = importingAs({ catalogue, user: { ...user, role: "cataloguer" } }, (id) => started.push(id));
  asCataloguer.writePolicy.authorise = async () => {};
  const options = { institute: user.institute, collection: "Plates" };
  const rows = Array.from({ length: ROWS }, (_, n) => `P${n},Plate,${n < 4500 ? "no" : "yes"}`);
  const plates = file("plates.csv", ["code,title,publish", ...rows, ""].join("\n"));

  const { batch, created } = await importFiles(asCataloguer, [plates], { ...options, approve: true });
  // The first step, and the last, whose approvals the thread refused.
  const steps = stepsHere.mock.calls.map(([changes]) => changes).filter((changes) => changes.length > 0);
  expect(steps.map((changes) => changes.some(({ approved }) => approved))).toEqual([false, true]);
  expect([created, started]).toEqual([ROWS, [batch]]);
  expect((await staffReader(catalogue).view(institute.id)).document.name).toBeUndefined();
  const owners = await catalogue.store.db.selectFrom("batch_users").selectAll().execute();
  expect(owners).toEqual([{ batch, user_id: user.id }]);
});
