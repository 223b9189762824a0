import { matchingForm } from "../../model/records/lookup.ts";
import { titleOf } from "../../model/records/naming.ts";
import { NotFound, Refusal } from "../../model/refusal.ts";
import { recordsBy } from "../../store/records.ts";
import type { Catalogue } from "../catalogue.ts";
import { requireRecords } from "../read/records.ts";
import type { Authored } from "../write/batch.ts";
import { createRecord, updateRecord } from "../write/edit.ts";

export async function listInstitutes({ store }: Catalogue): Promise<{ id: string; name: string }[]> {
  const records = await recordsBy(store.db, "kind", ["institute"]);
  return records.filter(({ removed }) => !removed).map((record) => ({ id: record.id, name: titleOf(record) ?? "" }));
}

/** By id or name; with neither, the only one. */
export async function findInstitute(catalogue: Catalogue, wanted: string | undefined): Promise<string> {
  const all = await listInstitutes(catalogue);
  const [found, second] = all.filter(
    ({ id, name }) => wanted === undefined || id === wanted || matchingForm(name) === matchingForm(wanted),
  );
  if (second) throw new Refusal(`Say which institute: ${all.map(({ id, name }) => `${name} (${id})`).join(", ")}.`);
  if (!found) throw new NotFound(`There is no institute ${wanted === undefined ? "yet" : `"${wanted}"`}.`);
  return found.id;
}

function validName(name: string): string {
  if (name.trim() === "") throw new Refusal("Give the name of the institute or collector.");
  return name.trim();
}

/** An institute is only a name, and nothing under it can be public without it, so it starts approved. */
export const addInstitute = async (catalogue: Catalogue, name: string, by: Authored) =>
  (await createRecord(catalogue, { kind: "institute", approved: true, document: { name: validName(name) } }, by)).record
    .id;

export async function nameInstitute(catalogue: Catalogue, id: string, name: string, by: Authored): Promise<string> {
  const [{ revision, document }] = await requireRecords(catalogue, [id]);
  await updateRecord(catalogue, { id, revision, document: { ...document, name: validName(name) } }, by);
  return id;
}
