// Which authorities (actors, concepts and works) the public may see: only those that a public record uses.
import { authorityKinds } from "../model/elements/kinds.ts";
import { termFlags } from "../model/search/entry.ts";
import { type IndexColumns, kindMask, recordFlags } from "./columns.ts";
import type { InternedTerm } from "./term-dictionary.ts";

const isAuthorityKind = kindMask(authorityKinds);

/** The part of the public's `Projection` that is needed here. */
interface PublicRecords {
  readonly columns: IndexColumns;
  readonly visibleKind: Uint8Array;
  ownTerms(n: number): InternedTerm[];
  hidesPicture(n: number): boolean;
}

/**
 * Adds to `used` the authorities that the terms link to, directly or through other authorities. Returns the new ones.
 */
function addLinkedAuthorities(columns: IndexColumns, terms: InternedTerm[], used: Set<number>): number[] {
  const added: number[] = [];
  const visit = ({ value, flags }: InternedTerm) => {
    if (typeof value !== "number" || flags & termFlags.staffOnly || used.has(value)) return;
    if (!isAuthorityKind[columns.kind[value] ?? 0] || columns.has(value, recordFlags.removed)) return;
    used.add(value);
    added.push(value);
  };
  terms.forEach(visit);
  for (const n of added) columns.termsOf(n).forEach(visit);
  return added;
}

/** Extends the result of `publiclyUsedAuthorities` for records that have become public. Returns the new authorities. */
export const addAuthoritiesUsedBy = (projection: PublicRecords, records: readonly number[], used: Set<number>) =>
  records.flatMap((n) => addLinkedAuthorities(projection.columns, projection.ownTerms(n), used));

/**
 * The authorities that a public record uses in a public element, and those that they use in turn, such as a broader
 * concept. A link to a private actor is indexed as staff-only, so it is not followed.
 */
export function publiclyUsedAuthorities(projection: PublicRecords): Set<number> {
  const { columns, visibleKind } = projection;
  const { starts, ends, values } = columns.ownTerms;
  const usedTerms = new Uint8Array(columns.terms.all.length);
  for (let n = 1; n < columns.size; n++) {
    if (!visibleKind[n] || isAuthorityKind[columns.kind[n] ?? 0]) continue;
    if (projection.hidesPicture(n)) for (const { id } of projection.ownTerms(n)) usedTerms[id] = 1;
    else for (let at = starts[n] ?? 0, end = ends[n] ?? 0; at < end; at++) usedTerms[values[at] ?? 0] = 1;
  }
  const used = new Set<number>();
  addLinkedAuthorities(
    columns,
    columns.terms.all.filter(({ id }) => usedTerms[id]),
    used,
  );
  return used;
}
