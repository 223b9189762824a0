// The shared names as one institute knows them: nothing here tells of another's private names or records.

import type { Named } from "../../model/api/names.ts";
import { authorityKinds, isAuthority, type Kind } from "../../model/elements/kinds.ts";
import { referenceTo } from "../../model/gate/obstacles.ts";
import { chosen } from "../../model/lists/value-list.ts";
import { namesOf } from "../../model/records/lookup.ts";
import { labelOf } from "../../model/records/naming.ts";
import { NotFound } from "../../model/refusal.ts";
import { headsBy, linksTo, recordsBy, type Stored } from "../../store/records.ts";
import { duplicatesAmong } from "../authorities/duplicates.ts";
import { asPublic, asStaff } from "../read/reader.ts";
import { requireRecords } from "../read/records.ts";
import { asPrefixes, beginsAs } from "./completion.ts";
import { numbersFound, recordsNumbered } from "./finding.ts";
import { keptByOthers, withoutStaffOnly } from "./keepers.ts";
import { inReach } from "./reach.ts";
import type { Staff } from "./staff.ts";

type Known = Stored & { isOthers: boolean; isPublic: boolean };

const ABOUT = 280;
const otherUsers: Kind[] = ["collection", "grouping", "acquisition"];

/** The numbers of those among the records that one of the institute's own records points to. */
export async function usedByInstitute({ catalogue, user }: Staff, records: Stored[]): Promise<Set<number>> {
  const links = await linksTo(
    catalogue.store.db,
    records.map(({ n }) => n),
  );
  const kinds: Kind[] = ["item", "photograph", "digital-file", ...otherUsers];
  const ours = new Set(links.length > 0 ? await asStaff(catalogue).numbers({ kinds, within: user.institute }) : []);
  return new Set(links.flatMap(({ source, target }) => (ours.has(source) ? [target] : [])));
}

/** Less the actors and works that another institute added, unless the public or one of our records has them. */
async function knownTo(staff: Staff, all: Stored[]): Promise<Known[]> {
  const { catalogue } = staff;
  const records = await inReach(staff, all);
  const foreign = await keptByOthers(staff, records);
  const shown = new Set(await asPublic(catalogue).numbers({ kinds: authorityKinds }));
  const doubtful = new Set(records.filter(({ id, n, kind }) => kind !== "concept" && foreign.has(id) && !shown.has(n)));
  const used = await usedByInstitute(staff, [...doubtful]);
  return records
    .filter((record) => !doubtful.has(record) || used.has(record.n))
    .map((record) => {
      const isOthers = foreign.has(record.id);
      return { ...(isOthers ? withoutStaffOnly(record) : record), isOthers, isPublic: shown.has(record.n) };
    });
}

/** In the order given. Any that is no name, term or work known here is answered as if it did not exist. */
export async function requireKnown(staff: Staff, ids: readonly string[]): Promise<Known[]> {
  const records = (await requireRecords(staff.catalogue, ids)).filter(({ kind }) => isAuthority(kind));
  const known = await knownTo(staff, records);
  return [...new Set(ids)].map((id) => {
    const found = known.find((each) => each.id === id);
    if (!found) throw new NotFound(`There is no record ${id}.`);
    return found;
  });
}

/** Counted by the search that the list links to, so that the two agree. */
async function usesOf({ catalogue, user }: Staff, id: string): Promise<Named["uses"]> {
  const using = (kinds: Kind[]) =>
    asStaff(catalogue).numbers({ kinds, within: user.institute, filters: { any: [id] } });
  const others = await headsBy(catalogue.store.db, "n", await using(otherUsers));
  const counts = otherUsers.map((kind) => ({ kind, count: others.filter((each) => each.kind === kind).length }));
  return [{ kind: "item" as const, count: (await using(["item"])).length }, ...counts].filter(({ count }) => count > 0);
}

function factsOf({ kind, document }: Stored): { details: (string | undefined)[]; about?: string } {
  if (kind === "actor") {
    const { lifeDates, type, active, biography } = document;
    return {
      details: [lifeDates, active && `active ${active.text}`, type && type !== "person" ? chosen(type) : undefined],
      about: biography,
    };
  }
  if (kind === "concept") return { details: [document.type, document.scheme], about: document.notes?.[0]?.note };
  return { details: kind === "work" ? [document.date?.text, document.location, document.code] : [] };
}

async function summaryOf(staff: Staff, record: Known): Promise<Named> {
  const { details, about = "" } = factsOf(record);
  const names = new Set(Object.values(namesOf(record)).flat());
  names.delete(labelOf(record));
  return {
    ...referenceTo(record),
    detail: details.filter(Boolean).join(" · "),
    otherNames: [...names],
    about: about.length > ABOUT ? `${about.slice(0, ABOUT).trimEnd()}…` : about,
    isPublic: record.isPublic,
    isOthers: record.isOthers,
    uses: await usesOf(staff, record.id),
  };
}

const summariesOf = (staff: Staff, records: Known[]) => Promise.all(records.map((each) => summaryOf(staff, each)));

export const describeNames = async (staff: Staff, { ids }: { ids: string[] }) =>
  summariesOf(staff, await requireKnown(staff, ids));

type Paging = { offset: number; limit: number };

export async function listNames(staff: Staff, { kind, text, offset, limit }: Paging & { kind: Kind; text: string }) {
  const numbers = await numbersFound(staff, { kind, text: asPrefixes(text), sort: "title" });
  const matches = beginsAs(text);
  // The index also holds what other institutes keep to themselves.
  const known = (await knownTo(staff, await recordsNumbered(staff, numbers))).filter(
    (record) => !record.isOthers || matches(Object.values(namesOf(record)).flat().join(" ")),
  );
  return { total: known.length, names: await summariesOf(staff, known.slice(offset, offset + limit)) };
}

export async function listDuplicates(staff: Staff, { offset, limit }: Paging) {
  const known = await knownTo(staff, await recordsBy(staff.catalogue.store.db, "kind", ["actor"]));
  const byId = new Map(known.map((record) => [record.id, record]));
  const all = duplicatesAmong(known)
    .map(({ reason, actors }) => ({ reason, actors: actors.flatMap(({ id }) => byId.get(id) ?? []) }))
    .filter(({ actors }) => actors.some(({ isOthers }) => !isOthers));
  const pairs = all
    .slice(offset, offset + limit)
    .map(async ({ reason, actors }) => ({ reason, actors: await summariesOf(staff, actors) }));
  return { total: all.length, pairs: await Promise.all(pairs) };
}
