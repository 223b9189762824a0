import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { openCatalogue } from "../../../src/catalogue/catalogue.ts";
import { getUploadJobs, receiveUpload, UploadTooLarge } from "../../../src/catalogue/scans/uploads.ts";
import { verifyCatalogue } from "../../../src/catalogue/verify/verify.ts";
import { tiff } from "../../images/handmade.ts";
import { red, scene, solid } from "../../images/pictures.ts";
import { smallCatalogue } from "../../support/catalogue.ts";
import { testInFolder } from "../../support/places.ts";
import { captioned, drained } from "./support.ts";

async function uploading() {
  const made = await smallCatalogue();
  const send = async (name, content, to = { parent: made.collection }) =>
    receiveUpload(made.catalogue, Readable.from([(await content.toBuffer?.()) ?? content]), { name, ...to });
  const leftOver = () => ["work", "uploads"].flatMap((area) => readdirSync(join(made.catalogue.folder, area)));
  return { ...made, send, leftOver };
}

testInFolder("uploads become drafts; a bad or oversized picture is named and the rest go on", async () => {
  const { catalogue, send, staff, visitor, leftOver } = await uploading();
  await send("C:\\scans\\a.jpg", captioned(scene(1), { title: "Quay", subject: ["Boats"] }));
  await send("b.jpg", captioned(scene(2), { subject: ["Boats"] }));
  await send("cut.jpg", (await scene(3).jpeg().toBuffer()).subarray(0, 3000));
  await send("vast.tif", tiff({ width: 50_000, height: 50_000 }));
  await send("contract.pdf", Buffer.from("%PDF-1.4 signed"));
  expect((await getUploadJobs(catalogue)).counts.waiting).toBe(5);
  const jobs = await drained(catalogue);
  expect(jobs).toMatchObject([
    { name: "a.jpg", state: "done" },
    { state: "done" },
    { state: "failed", problem: expect.stringMatching(/^cut.jpg: .*incomplete/) },
    { state: "failed", problem: expect.stringMatching(/^vast.tif: .*limit of 2,000,000,000 pixels/) },
    { state: "done" },
  ]);
  expect(await staff.view(jobs[0].item)).toMatchObject({
    title: "Quay",
    picture: { file: jobs[0].file, width: 400 },
  });
  expect((await staff.search({ kinds: ["concept"] })).total).toBe(1);
  expect([(await staff.search()).total, (await visitor.search()).total, leftOver()]).toEqual([3, 0, []]);
});

test("an item's scans keep their order, copy its photograph, and are not attached twice", async () => {
  const { catalogue, send, staff, add, collection } = await uploading();
  const item = await add("item", collection, {});
  const source = await add("photograph", item, {});
  await send("recto.jpg", scene(1, 2500, 2000).jpeg(), { item });
  for (const name of ["verso.jpg", "again.jpg"]) await send(name, solid(red).jpeg(), { item });
  await send("elsewhere.jpg", solid(red).jpeg());
  const [, verso, again] = await drained(catalogue);
  expect(again).toMatchObject({ file: verso.file, batch: null });
  expect((await staff.view(verso.file)).document.side).toBe("verso");
  expect((await staff.view(item)).physicalImages.slice(1)).toMatchObject([
    { code: "recto.jpg", document: { source } },
    { code: "verso.jpg" },
  ]);
  await send("later.jpg", solid(red).jpeg());
  expect((await drained(catalogue)).at(-1).duplicates).toContain(verso.file);
});

test("an upload that is too large, breaks off or has nowhere to go leaves nothing", async () => {
  const { catalogue, send, collection, institute } = await uploading();
  const bytes = Buffer.alloc(2000);
  await expect(send("big.tif", bytes, { parent: collection, limit: 1000 })).rejects.toThrow(UploadTooLarge);
  await expect(send("a.tif", bytes, { item: institute })).rejects.toThrow(/is no item/);
  async function* broken() {
    yield bytes;
    throw new Error("aborted");
  }
  await expect(receiveUpload(catalogue, broken(), { name: "a.tif", parent: collection })).rejects.toThrow("aborted");
  expect([(await getUploadJobs(catalogue)).jobs, readdirSync(join(catalogue.folder, "work"))]).toEqual([[], []]);
});

test("a long name is not cut inside a character", async () => {
  const { catalogue, collection } = await uploading();
  const job = await receiveUpload(catalogue, [Buffer.from("x")], { name: "𠮷".repeat(200), parent: collection });
  expect(job.name).toBe("𠮷".repeat(127));
});

test("two workers on one catalogue do each job once", async () => {
  const { catalogue, send, staff } = await uploading();
  for (let n = 1; n <= 10; n++) await send(`${n}.jpg`, scene(n).jpeg());
  const second = await openCatalogue(catalogue.address);
  await drained(catalogue, second).finally(() => second.close());
  const attempts = await catalogue.store.db.selectFrom("jobs").select("attempts").distinct().execute();
  expect([(await staff.search()).total, attempts]).toEqual([10, [{ attempts: 1 }]]);
});

testInFolder("a killed worker's job is taken over, and its partial files are swept", async () => {
  const { catalogue, send, staff, leftOver } = await uploading();
  await send("plate.tif", scene(1, 3000, 2000).tiff({ compression: "none" }));
  const program = fileURLToPath(new URL("./doomed-worker.ts", import.meta.url));
  const child = spawn(process.execPath, ["--import", "tsx", program, catalogue.folder], { timeout: 60_000 });
  expect(await once(child, "exit")).toEqual([null, "SIGKILL"]);
  expect([(await getUploadJobs(catalogue)).counts.running, leftOver().length > 1]).toEqual([1, true]);

  expect(await drained(catalogue)).toMatchObject([{ state: "done" }]);
  expect([(await staff.search()).total, leftOver()]).toEqual([1, []]);
  expect(await verifyCatalogue(catalogue)).toMatchObject({ ok: true, originals: 1 });
});

test("a job that has broken off three times fails by name", async () => {
  const { catalogue, send } = await uploading();
  await send("poison.jpg", solid(red).jpeg());
  await catalogue.store.write((db) =>
    db.updateTable("jobs").set({ state: "running", attempts: 3, until: 0 }).execute(),
  );
  expect(await drained(catalogue)).toMatchObject([
    {
      problem: expect.stringMatching(/^poison.jpg: .*3 times/),
      code: "upload-failed",
      params: { name: "poison.jpg", cause: { code: "upload-attempts-exhausted" } },
    },
  ]);
});
