// Finds the record that a file or a form means by a name.
import type { AuthorityRef } from "../../formats/import-source.ts";
import { isPrivateActor } from "../../model/gate/withholding.ts";
import { alternativeLookupKeysOf, lookupKeyOf, nameLookupKey, successorIdOf } from "../../model/records/lookup-keys.ts";
import { exactToken } from "../../model/search/entry.ts";
import { recordById, recordsBy, recordsByExactName, type StoredRecord } from "../../store/records.ts";
import type { Db } from "../../store/tables.ts";
import { isPrivateToOthers } from "../access/private-actors.ts";
import { recordsOwnedByOthers, withoutStaffOnly } from "../access/shared-record-owners.ts";
import { IMPORTED_DATES, isDated, lifeDatesOf, type Namesake, withDates, withoutDates } from "./namesakes.ts";
import { bestConceptMatches } from "./thesauri/match-concept.ts";

/** The record itself or, through any number of merges, its successor. Nothing if that is in the bin. */
export async function followMerges(db: Db, record: StoredRecord): Promise<StoredRecord | undefined> {
  const visited = new Set<string>();
  let at: StoredRecord | undefined = record;
  while (at?.removed && !visited.has(at.id)) {
    visited.add(at.id);
    const next = successorIdOf(at);
    at = next === undefined ? undefined : await recordById(db, next);
  }
  return at?.removed ? undefined : at;
}

async function actorsWithOtherName(db: Db, key: string, institute: string | undefined): Promise<Namesake[]> {
  const found = (await recordsByExactName(db, [key])).filter((record) => record.kind === "actor");
  const foreign = institute && found.length > 0 ? await recordsOwnedByOthers(db, institute, found) : new Set();
  return found
    .filter((record) => !(foreign.has(record.id) && isPrivateActor(record)))
    .map((record) => (foreign.has(record.id) ? withoutStaffOnly(record) : record))
    .filter((record) => alternativeLookupKeysOf(record).includes(key))
    .map(({ id, document }) => ({ id, dates: lifeDatesOf(document), formerDates: [], byOtherName: true }));
}

/**
 * The actors that a name leads to, oldest first. `key` is the name's `lookupKeyOf`. Given an institute, the actors and
 * names that other institutes keep private are not found.
 */
export async function actorsNamed(db: Db, key: string, institute: string | undefined): Promise<Namesake[]> {
  // By origin too, so that a name which a person has corrected is not made again in its old form.
  const found = [...(await recordsBy(db, "lookup", [key])), ...(await recordsBy(db, "import_key", [key]))];
  const byId = new Map<string, Namesake>();
  for (const record of found.sort((a, b) => Number(a.removed) - Number(b.removed))) {
    const successor = await followMerges(db, record);
    if (record.kind !== "actor" || successor?.kind !== "actor") continue;
    if (institute && (await isPrivateToOthers(db, institute, successor))) continue;
    const namesake = byId.get(successor.id) ?? {
      id: successor.id,
      dates: lifeDatesOf(successor.document),
      formerDates: [],
    };
    const notes = Object.keys(record.origin?.digests ?? {}).filter((note) => note.startsWith(IMPORTED_DATES));
    namesake.formerDates.push(...notes.map((note) => note.slice(IMPORTED_DATES.length)));
    if (record.removed) namesake.formerDates.push(record.document.lifeDates ?? "");
    byId.set(successor.id, namesake);
  }
  return byId.size > 0 ? [...byId.values()] : actorsWithOtherName(db, key, institute);
}

async function recogniseActor(db: Db, key: string, lifeDates: string | undefined, institute: string | undefined) {
  const namesakes = await actorsNamed(db, key, institute);
  const [only, second] = lifeDates ? withDates(namesakes, lifeDates) : [withoutDates(namesakes)];
  const soleUndated = namesakes.length === 1 ? namesakes.find((each) => !isDated(each)) : undefined;
  const id = second ? undefined : (only ?? soleUndated)?.id;
  return { id, ambiguous: id === undefined && namesakes.length > 1 };
}

const conceptNameKey = ({ label = "" }: { label?: string }) => nameLookupKey("concept", label);

async function findByAnyName(db: Db, record: AuthorityRef): Promise<StoredRecord[]> {
  if (record.kind !== "concept") return [];
  const named = await recordsByExactName(db, [conceptNameKey(record.document)]);
  return bestConceptMatches(
    record.document,
    named.filter((each) => each.kind === "concept"),
  );
}

/** `key` is the name's `lookupKeyOf`. An acquisition must be one of the given institute, and an actor known to it. */
export async function findAuthority(
  db: Db,
  record: AuthorityRef,
  key: string,
  institute?: string,
): Promise<{ id?: string; ambiguous?: boolean }> {
  if (record.kind === "actor") return recogniseActor(db, key, record.document.lifeDates, institute);
  // By origin too, so that a term which a person has corrected is not made again in its old form.
  for (const column of ["lookup", "import_key"] as const) {
    const all = await recordsBy(db, column, [key]);
    for (const found of all.sort((a, b) => Number(a.removed) - Number(b.removed))) {
      if (found.kind === "acquisition" && found.parent !== institute) continue;
      // A thesaurus may give one label to several concepts, so its concepts are weighed together, below.
      if (column === "lookup" && found.kind === "concept" && found.document.uri) continue;
      const successor = await followMerges(db, found);
      if (successor) return { id: successor.id };
    }
  }
  const [only, second] = await findByAnyName(db, record);
  return second ? { ambiguous: true } : { id: only?.id };
}

/**
 * The keys of those names for which `findAuthority` or `actorsNamed` may find something. This takes a few queries for
 * all of them, where each of those takes three for one.
 */
export async function keysPossiblyInUse(db: Db, names: ReadonlyMap<string, AuthorityRef>): Promise<Set<string>> {
  const keys = [...names.keys()];
  const otherNameKeyOf = (key: string) => {
    const name = names.get(key);
    return name?.kind === "concept" ? conceptNameKey(name.document) : key;
  };
  const lookups = new Set((await recordsBy(db, "lookup", keys)).map(lookupKeyOf));
  const origins = new Set((await recordsBy(db, "import_key", keys)).map(({ origin }) => origin?.key));
  const unmatched = keys.filter((key) => !lookups.has(key) && !origins.has(key));
  const named = await recordsByExactName(db, unmatched.map(otherNameKeyOf));
  const otherNames = new Set(named.flatMap(alternativeLookupKeysOf).map(exactToken));
  return new Set(
    keys.filter((key) => lookups.has(key) || origins.has(key) || otherNames.has(exactToken(otherNameKeyOf(key)))),
  );
}
