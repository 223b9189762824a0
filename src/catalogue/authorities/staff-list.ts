// The shared names as one institute knows them: nothing here tells of another's private names or records.

import type { AuthoritySummary } from "../../api/names.ts";
import { authorityKinds, isAuthorityKind, type Kind } from "../../model/elements/kinds.ts";
import { referenceTo } from "../../model/gate/obstacles.ts";
import { choiceText } from "../../model/lists/value-list.ts";
import { authorityNamesOf } from "../../model/records/lookup-keys.ts";
import { labelOf } from "../../model/records/summary.ts";
import { problem } from "../../problems/problem.ts";
import { NotFound } from "../../problems/refusal.ts";
import { linksTo, recordHeadersBy, recordsBy, type StoredRecord } from "../../store/records.ts";
import { filterReadable } from "../access/read-access.ts";
import { findForeignRecords, withoutStaffOnly } from "../access/shared-record-owners.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { publicReader, staffReader } from "../records/read/reader.ts";
import { requireRecords } from "../records/read/records.ts";
import { prefixMatcher, toPrefixQuery } from "../records/staff/completion.ts";
import { findRecordNumbers, loadReadableRecords } from "../records/staff/search.ts";
import { findDuplicateActors } from "./duplicates.ts";

type VisibleAuthority = StoredRecord & { isOthers: boolean; isPublic: boolean };

const MAX_SUMMARY_LENGTH = 280;
const OTHER_REFERRER_KINDS: Kind[] = ["collection", "grouping", "acquisition"];

/** The numbers of those among the records that one of the institute's own records points to. */
export async function usedByInstitute(
  { catalogue, user }: StaffContext,
  records: StoredRecord[],
): Promise<Set<number>> {
  const links = await linksTo(
    catalogue.store.db,
    records.map(({ n }) => n),
  );
  const kinds: Kind[] = ["item", "photograph", "digital-file", ...OTHER_REFERRER_KINDS];
  const ours = new Set(
    links.length > 0 ? await staffReader(catalogue).recordNumbers({ kinds, within: user.institute }) : [],
  );
  return new Set(links.flatMap(({ source, target }) => (ours.has(source) ? [target] : [])));
}

/** Leaves out another institute's actors and works, unless they are public or one of our records links to them. */
async function filterVisibleAuthorities(staff: StaffContext, all: StoredRecord[]): Promise<VisibleAuthority[]> {
  const { catalogue } = staff;
  const records = await filterReadable(staff, all);
  const foreign = await findForeignRecords(staff, records);
  const shown = new Set(await publicReader(catalogue).recordNumbers({ kinds: authorityKinds }));
  const foreignPrivate = new Set(
    records.filter(({ id, n, kind }) => kind !== "concept" && foreign.has(id) && !shown.has(n)),
  );
  const used = await usedByInstitute(staff, [...foreignPrivate]);
  return records
    .filter((record) => !foreignPrivate.has(record) || used.has(record.n))
    .map((record) => {
      const isOthers = foreign.has(record.id);
      return { ...(isOthers ? withoutStaffOnly(record) : record), isOthers, isPublic: shown.has(record.n) };
    });
}

/** In the order given. Any that is no name, term or work known here is answered as if it did not exist. */
export async function requireVisibleAuthorities(
  staff: StaffContext,
  ids: readonly string[],
): Promise<VisibleAuthority[]> {
  const records = (await requireRecords(staff.catalogue, ids)).filter(({ kind }) => isAuthorityKind(kind));
  const known = await filterVisibleAuthorities(staff, records);
  return [...new Set(ids)].map((id) => {
    const found = known.find((each) => each.id === id);
    if (!found) throw new NotFound(problem("no-such-record", { id }));
    return found;
  });
}

/** Counted by the search that the list links to, so that the two agree. */
async function countUses({ catalogue, user }: StaffContext, id: string): Promise<AuthoritySummary["uses"]> {
  const using = (kinds: Kind[]) =>
    staffReader(catalogue).recordNumbers({ kinds, within: user.institute, filters: { any: [id] } });
  const others = await recordHeadersBy(catalogue.store.db, "n", await using(OTHER_REFERRER_KINDS));
  const counts = OTHER_REFERRER_KINDS.map((kind) => ({
    kind,
    count: others.filter((each) => each.kind === kind).length,
  }));
  return [{ kind: "item" as const, count: (await using(["item"])).length }, ...counts].filter(({ count }) => count > 0);
}

function authorityDetails({ kind, document }: StoredRecord): { details: (string | undefined)[]; about?: string } {
  if (kind === "actor") {
    const { lifeDates, type, active, biography } = document;
    return {
      details: [lifeDates, active && `active ${active.text}`, type && type !== "person" ? choiceText(type) : undefined],
      about: biography,
    };
  }
  if (kind === "concept") return { details: [document.type, document.scheme], about: document.notes?.[0]?.note };
  return { details: kind === "work" ? [document.date?.text, document.location, document.code] : [] };
}

async function summariseAuthority(staff: StaffContext, record: VisibleAuthority): Promise<AuthoritySummary> {
  const { details, about = "" } = authorityDetails(record);
  const names = new Set(Object.values(authorityNamesOf(record)).flat());
  names.delete(labelOf(record));
  return {
    ...referenceTo(record),
    detail: details.filter(Boolean).join(" · "),
    otherNames: [...names],
    about: about.length > MAX_SUMMARY_LENGTH ? `${about.slice(0, MAX_SUMMARY_LENGTH).trimEnd()}…` : about,
    isPublic: record.isPublic,
    isOthers: record.isOthers,
    uses: await countUses(staff, record.id),
  };
}

const summariseAuthorities = (staff: StaffContext, records: VisibleAuthority[]) =>
  Promise.all(records.map((each) => summariseAuthority(staff, each)));

export const describeAuthorities = async (staff: StaffContext, { ids }: { ids: string[] }) =>
  summariseAuthorities(staff, await requireVisibleAuthorities(staff, ids));

type Paging = { offset: number; limit: number };

export async function listAuthorities(
  staff: StaffContext,
  { kind, text, offset, limit }: Paging & { kind: Kind; text: string },
) {
  const numbers = await findRecordNumbers(staff, { kind, text: toPrefixQuery(text), sort: "title" });
  const matches = prefixMatcher(text);
  // The index also holds what other institutes keep to themselves.
  const known = (await filterVisibleAuthorities(staff, await loadReadableRecords(staff, numbers))).filter(
    (record) => !record.isOthers || matches(Object.values(authorityNamesOf(record)).flat().join(" ")),
  );
  return { total: known.length, names: await summariseAuthorities(staff, known.slice(offset, offset + limit)) };
}

export async function listDuplicates(staff: StaffContext, { offset, limit }: Paging) {
  const known = await filterVisibleAuthorities(staff, await recordsBy(staff.catalogue.store.db, "kind", ["actor"]));
  const byId = new Map(known.map((record) => [record.id, record]));
  const all = findDuplicateActors(known)
    .map(({ reason, actors }) => ({ reason, actors: actors.flatMap(({ id }) => byId.get(id) ?? []) }))
    .filter(({ actors }) => actors.some(({ isOthers }) => !isOthers));
  const pairs = all
    .slice(offset, offset + limit)
    .map(async ({ reason, actors }) => ({ reason, actors: await summariseAuthorities(staff, actors) }));
  return { total: all.length, pairs: await Promise.all(pairs) };
}
