// Finds the record that a file or a form means by a name.
import type { Mention } from "../../formats/incoming.ts";
import { exactNamesOf, nameLookup, successorIdOf } from "../../model/records/lookup.ts";
import { recordById, recordsBy, recordsNamed, type Stored } from "../../store/records.ts";
import type { Db } from "../../store/tables.ts";
import { meanings } from "../thesauri/choose.ts";

/** The record itself or, through any number of merges, its successor. Nothing if that is in the bin. */
export async function standingFor(db: Db, record: Stored): Promise<Stored | undefined> {
  const passed = new Set<string>();
  let at: Stored | undefined = record;
  while (at?.removed && !passed.has(at.id)) {
    passed.add(at.id);
    const next = successorIdOf(at);
    at = next === undefined ? undefined : await recordById(db, next);
  }
  return at?.removed ? undefined : at;
}

async function byAnyName(db: Db, record: Mention, key: string): Promise<Stored[]> {
  if (record.kind === "actor")
    return (await recordsNamed(db, [key])).filter((each) => exactNamesOf(each).includes(key));
  if (record.kind !== "concept") return [];
  const named = await recordsNamed(db, [nameLookup("concept", record.document.label ?? "")]);
  return meanings(
    record.document,
    named.filter((each) => each.kind === "concept"),
  );
}

/** `key` is the name's `lookupOf`. An acquisition must be one of the given institute. */
export async function recognise(
  db: Db,
  record: Mention,
  key: string,
  institute?: string | null,
): Promise<{ id?: string; ambiguous?: boolean }> {
  // By origin too, so that a name which a person has corrected is not made again in its old form.
  for (const column of ["lookup", "import_key"] as const) {
    const all = await recordsBy(db, column, [key]);
    for (const found of all.sort((a, b) => Number(a.removed) - Number(b.removed))) {
      if (found.kind === "acquisition" && found.parent !== institute) continue;
      // A thesaurus may give one label to several concepts, so its concepts are weighed together, below.
      if (column === "lookup" && found.kind === "concept" && found.document.uri) continue;
      const standing = await standingFor(db, found);
      if (standing) return { id: standing.id };
    }
  }
  const [only, second] = await byAnyName(db, record, key);
  return second ? { ambiguous: true } : { id: only?.id };
}
