import { normaliseForMatching } from "../../model/records/lookup-keys.ts";
import { titleOf } from "../../model/records/summary.ts";
import { problem } from "../../problems/problem.ts";
import { NotFound, Refusal } from "../../problems/refusal.ts";
import { recordsBy } from "../../store/records.ts";
import type { Catalogue } from "../catalogue.ts";
import { serviceOf } from "../owners/service.ts";
import { requireRecords } from "../records/read/records.ts";
import type { AuthorOptions } from "../records/write/batch.ts";
import { createRecord, updateRecord } from "../records/write/edit.ts";

/** Without the owners who have registered themselves: they have no staff. */
export async function listInstitutes({ store }: Catalogue): Promise<{ id: string; name: string }[]> {
  const records = await recordsBy(store.db, "kind", ["institute"]);
  return records
    .filter((record) => !record.removed && !serviceOf(record))
    .map((record) => ({ id: record.id, name: titleOf(record) ?? "" }));
}

/** Finds an institute by id or name. Given neither, it returns the only one that there is. */
export async function findInstitute(catalogue: Catalogue, wanted: string | undefined): Promise<string> {
  const all = await listInstitutes(catalogue);
  const [found, second] = all.filter(
    ({ id, name }) =>
      wanted === undefined || id === wanted || normaliseForMatching(name) === normaliseForMatching(wanted),
  );
  if (second) {
    const institutes = all.map(({ id, name }) => `${name} (${id})`);
    throw new Refusal(problem("institute-ambiguous", { institutes }));
  }
  if (found) return found.id;
  throw new NotFound(
    wanted === undefined ? problem("no-institute-yet") : problem("no-such-institute", { name: wanted }),
  );
}

function validateInstituteName(name: string): string {
  if (name.trim() === "") throw new Refusal(problem("institute-name-missing"));
  return name.trim();
}

/** An institute is only a name, and nothing under it can be public without it, so it starts approved. */
export async function addInstitute(catalogue: Catalogue, name: string, by: AuthorOptions): Promise<string> {
  const document = { name: validateInstituteName(name) };
  const { record } = await createRecord(catalogue, { kind: "institute", approved: true, document }, by);
  return record.id;
}

export async function renameInstitute(
  catalogue: Catalogue,
  id: string,
  name: string,
  by: AuthorOptions,
): Promise<string> {
  const [{ revision, document }] = await requireRecords(catalogue, [id]);
  await updateRecord(catalogue, { id, revision, document: { ...document, name: validateInstituteName(name) } }, by);
  return id;
}
