// Finds the record that a file or a form means by a name.
import type { Mention } from "../../formats/incoming.ts";
import { exactNamesOf, nameLookup, successorIdOf } from "../../model/records/lookup.ts";
import { recordById, recordsBy, recordsNamed, type Stored } from "../../store/records.ts";
import type { Db } from "../../store/tables.ts";
import { meanings } from "../thesauri/choose.ts";
import { IMPORTED_DATES, isDated, lifeDatesOf, type Namesake, withDates, withoutDates } from "./namesakes.ts";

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

/** The actors that a name leads to, oldest first. `key` is the name's `lookupOf`. */
export async function actorsNamed(db: Db, key: string): Promise<Namesake[]> {
  // By origin too, so that a name which a person has corrected is not made again in its old form.
  const found = [...(await recordsBy(db, "lookup", [key])), ...(await recordsBy(db, "import_key", [key]))];
  const byId = new Map<string, Namesake>();
  for (const record of found.sort((a, b) => Number(a.removed) - Number(b.removed))) {
    const standing = await standingFor(db, record);
    if (record.kind !== "actor" || standing?.kind !== "actor") continue;
    const namesake = byId.get(standing.id) ?? {
      id: standing.id,
      dates: lifeDatesOf(standing.document),
      formerDates: [],
    };
    const notes = Object.keys(record.origin?.digests ?? {}).filter((note) => note.startsWith(IMPORTED_DATES));
    namesake.formerDates.push(...notes.map((note) => note.slice(IMPORTED_DATES.length)));
    if (record.removed) namesake.formerDates.push(record.document.lifeDates ?? "");
    byId.set(standing.id, namesake);
  }
  if (byId.size > 0) return [...byId.values()];
  return (await recordsNamed(db, [key])).flatMap((record) =>
    record.kind === "actor" && exactNamesOf(record).includes(key)
      ? [{ id: record.id, dates: lifeDatesOf(record.document), formerDates: [], byOtherName: true }]
      : [],
  );
}

async function recogniseActor(db: Db, key: string, lifeDates: string | undefined) {
  const namesakes = await actorsNamed(db, key);
  const [only, second] = lifeDates ? withDates(namesakes, lifeDates) : [withoutDates(namesakes)];
  const soleUndated = namesakes.length === 1 ? namesakes.find((each) => !isDated(each)) : undefined;
  const id = second ? undefined : (only ?? soleUndated)?.id;
  return { id, ambiguous: id === undefined && namesakes.length > 1 };
}

async function byAnyName(db: Db, record: Mention): Promise<Stored[]> {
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
  if (record.kind === "actor") return recogniseActor(db, key, record.document.lifeDates);
  // By origin too, so that a term which a person has corrected is not made again in its old form.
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
  const [only, second] = await byAnyName(db, record);
  return second ? { ambiguous: true } : { id: only?.id };
}
