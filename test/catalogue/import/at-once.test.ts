import { expect, test } from "vitest";
import { listBatchesWithState } from "../../../src/catalogue/import/import-lock.ts";
import { undoBatch } from "../../../src/catalogue/records/write/undo.ts";
import { counts, importingCatalogue } from "../../support/importing.ts";

const rows = (count) => [
  "code,title,series",
  ...Array.from({ length: count }, (_, n) => `P${n},Plate ${n},Box ${n % 3}`),
];
const total = async (reader, kind) => (await reader.search({ kinds: [kind] })).total;
const cutOff = ({ done }) => {
  if (done >= 500) throw new Error("cut off");
};

test("5,000 rows, cut off and then submitted twice at once, are exactly 5,000", async () => {
  const { catalogue, load, staff, visitor } = await importingCatalogue();
  await expect(load(rows(5000), { onProgress: cutOff })).rejects.toThrow("cut off");
  const seen = [];
  const onProgress = ({ done }) => done === 1000 && seen.push(listBatchesWithState(catalogue));
  const reports = await Promise.all([1, 2].map(() => load(rows(5000), { approve: true, onProgress })));
  expect(reports.map(counts).sort()).toEqual([
    [0, 0, 5000, 0],
    [4500, 500, 0, 0],
  ]);
  expect((await seen[0]).map(({ state }) => state)).toEqual(["running", "interrupted"]);
  expect([await total(staff, "item"), await total(staff, "grouping"), await total(staff, "collection")]).toEqual([
    5000, 3, 1,
  ]);
  expect(await total(visitor, "item")).toBe(5000);
}, 120_000);

test("an interrupted import can be undone", async () => {
  const { catalogue, load, staff } = await importingCatalogue();
  await expect(load(rows(501), { onProgress: cutOff })).rejects.toThrow("cut off");
  const [batch] = await listBatchesWithState(catalogue);
  expect(batch.state).toBe("interrupted");
  await undoBatch(catalogue, batch.id);
  expect(await total(staff, "item")).toBe(0);
}, 60_000);
