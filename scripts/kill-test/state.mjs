// What a catalogue holds, in a form that is the same for two runs although their ids differ.
import assert from "node:assert/strict";
import { verifyCatalogue } from "../../dist/catalogue/verify/verify.js";
import { labelOf } from "../../dist/model/records/summary.js";
import { scanAllRecords } from "../../dist/store/consistency.js";

export async function recordsOf({ store }) {
  const records = [];
  for await (const { read } of scanAllRecords(store.db)) records.push(read());
  return records;
}

/** A line for each record. It holds the revision, so that work done twice shows. */
export async function stateOf(catalogue) {
  const records = await recordsOf(catalogue);
  const labels = new Map(records.map((record) => [record.id, labelOf(record)]));
  return records
    .map(({ kind, parent, approved, removed, revision, document }) =>
      JSON.stringify({ kind, parent, approved, removed, revision, document }),
    )
    .map((line) => line.replace(/\b[0-9a-z]{16}\b/g, (id) => labels.get(id) ?? id))
    .sort();
}

export const isSame = (one, other) => one.length === other.length && one.every((line, at) => line === other[at]);

export function assertSame(found, wanted, what) {
  const [has, wants] = [new Set(found), new Set(wanted)];
  const example = found.find((line) => !wants.has(line)) ?? wanted.find((line) => !has.has(line));
  assert(isSame(found, wanted), `${what}: ${found.length} records for ${wanted.length}, such as ${example}`);
}

export async function assertNoFaults(catalogue) {
  assert.deepEqual((await verifyCatalogue(catalogue)).faults, []);
}
