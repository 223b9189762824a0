// Saved searches and named lists. They say nothing about a record, so they are kept with the settings, not as revisions.
import { z } from "zod";
import { MAX_LIST_LENGTH, type SavedEntry, savedEntrySchema } from "../../api/saved.ts";
import { newId } from "../../model/records/id.ts";
import { normaliseForMatching } from "../../model/records/lookup-keys.ts";
import { problem } from "../../problems/problem.ts";
import { NotFound, Refusal } from "../../problems/refusal.ts";
import { deleteMeta, metaStartingWith, readMeta, writeMeta } from "../../store/meta.ts";
import { recordHeadersBy, type StoredRecord } from "../../store/records.ts";
import type { Db } from "../../store/tables.ts";
import type { StaffContext } from "../access/staff-context.ts";

const entryKey = ({ user }: StaffContext, id = "") => `saved:${user.institute}:${id}`;
const membersKey = ({ user }: StaffContext, id: string) => `list:${user.institute}:${id}`;

const byName = new Intl.Collator("en", { numeric: true }).compare;

export async function listSaved(staff: StaffContext, db: Db = staff.catalogue.store.db): Promise<SavedEntry[]> {
  const rows = await metaStartingWith(db, entryKey(staff));
  return rows.map(({ value }) => savedEntrySchema.parse(JSON.parse(value))).sort((a, b) => byName(a.name, b.name));
}

async function findNamed(staff: StaffContext, db: Db, type: SavedEntry["type"], name: string) {
  const keyOf = (text: string) => normaliseForMatching(text) || text;
  return (await listSaved(staff, db)).find((entry) => entry.type === type && keyOf(entry.name) === keyOf(name));
}

/** The record numbers on a list. An unknown list, or another institute's, has none. */
export async function membersOf(staff: StaffContext, id: string, db: Db = staff.catalogue.store.db): Promise<number[]> {
  return z.array(z.int()).parse(JSON.parse((await readMeta(db, membersKey(staff, id))) ?? "[]"));
}

export const saveSearch = (staff: StaffContext, { name, parameters }: { name: string; parameters: string }) =>
  staff.catalogue.store.write(async (db) => {
    const id = (await findNamed(staff, db, "search", name))?.id ?? newId();
    const entry: SavedEntry = { type: "search", id, name, parameters };
    await writeMeta(db, entryKey(staff, id), JSON.stringify(entry));
    return entry;
  });

export const changeList = (staff: StaffContext, name: string, records: StoredRecord[], isListed: boolean) =>
  staff.catalogue.store.write(async (db) => {
    const found = await findNamed(staff, db, "list", name);
    if (!found && !isListed) throw new NotFound(problem("no-such-saved-entry"));
    const kind = found?.type === "list" ? found.kind : (records[0]?.kind ?? "item");
    if (records.some((record) => record.kind !== kind)) throw new Refusal(problem("list-of-another-kind", { name }));
    const entry = found ?? { type: "list", id: newId(), name, kind };
    const members = new Set(await membersOf(staff, entry.id, db));
    const changed = records.filter(({ n }) => members.has(n) !== isListed);
    for (const { n } of changed) {
      if (isListed) members.add(n);
      else members.delete(n);
    }
    if (members.size > MAX_LIST_LENGTH) throw new Refusal(problem("list-too-long", { limit: MAX_LIST_LENGTH }));
    await writeMeta(db, entryKey(staff, entry.id), JSON.stringify(entry));
    await writeMeta(db, membersKey(staff, entry.id), JSON.stringify([...members]));
    return { id: entry.id, changed: changed.map(({ id }) => id) };
  });

export const removeSaved = (staff: StaffContext, { id }: { id: string }) =>
  staff.catalogue.store.write(async (db) => {
    if (!(await readMeta(db, entryKey(staff, id)))) throw new NotFound(problem("no-such-saved-entry"));
    const members = await recordHeadersBy(db, "n", await membersOf(staff, id, db));
    await deleteMeta(db, [entryKey(staff, id), membersKey(staff, id)]);
    return { members: members.map((member) => member.id) };
  });
