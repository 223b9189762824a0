import { normaliseForMatching } from "../../model/records/lookup-keys.ts";
import { titleOf } from "../../model/records/summary.ts";
import { NotFound, Refusal } from "../../problems/refusal.ts";
import { recordsBy } from "../../store/records.ts";
import type { Catalogue } from "../catalogue.ts";
import { requireRecords } from "../records/read/records.ts";
import type { AuthorOptions } from "../records/write/batch.ts";
import { createRecord, updateRecord } from "../records/write/edit.ts";

export async function listInstitutes({ store }: Catalogue): Promise<{ id: string; name: string }[]> {
  const records = await recordsBy(store.db, "kind", ["institute"]);
  return records.filter(({ removed }) => !removed).map((record) => ({ id: record.id, name: titleOf(record) ?? "" }));
}

/** By id or name; with neither, the only one. */
export async function findInstitute(catalogue: Catalogue, wanted: string | undefined): Promise<string> {
  const all = await listInstitutes(catalogue);
  const [found, second] = all.filter(
    ({ id, name }) =>
      wanted === undefined || id === wanted || normaliseForMatching(name) === normaliseForMatching(wanted),
  );
  if (second) throw new Refusal(`Say which institute: ${all.map(({ id, name }) => `${name} (${id})`).join(", ")}.`);
  if (!found) throw new NotFound(`There is no institute ${wanted === undefined ? "yet" : `"${wanted}"`}.`);
  return found.id;
}

function validateInstituteName(name: string): string {
  if (name.trim() === "") throw new Refusal("Give the name of the institute or collector.");
  return name.trim();
}

/** An institute is only a name, and nothing under it can be public without it, so it starts approved. */
export const addInstitute = async (catalogue: Catalogue, name: string, by: AuthorOptions) =>
  (
    await createRecord(
      catalogue,
      { kind: "institute", approved: true, document: { name: validateInstituteName(name) } },
      by,
    )
  ).record.id;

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
