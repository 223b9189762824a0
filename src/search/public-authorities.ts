// Which authorities (actors, concepts and works) the public may see: only those that a public record uses.
import { authorityKinds } from "../model/elements/kinds.ts";
import { termFlags } from "../model/search/entry.ts";
import { type IndexColumns, kindMask, recordFlags } from "./columns.ts";
import type { InternedTerm } from "./term-dictionary.ts";

const isAuthorityKind = kindMask(authorityKinds);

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
export const addAuthoritiesUsedBy = (columns: IndexColumns, records: readonly number[], used: Set<number>) =>
  records.flatMap((n) => addLinkedAuthorities(columns, columns.termsOf(n), used));

/**
 * The authorities that a public record uses in a public element, and those that they use in turn, such as a broader
 * concept. A link to a private actor is indexed as staff-only, so it is not followed.
 */
export function publiclyUsedAuthorities(columns: IndexColumns, visibleKind: Uint8Array): Set<number> {
  const { starts, ends, values } = columns.ownTerms;
  const usedTerms = new Uint8Array(columns.terms.all.length);
  for (let n = 1; n < columns.size; n++) {
    if (!visibleKind[n] || isAuthorityKind[columns.kind[n] ?? 0]) continue;
    for (let at = starts[n] ?? 0, end = ends[n] ?? 0; at < end; at++) usedTerms[values[at] ?? 0] = 1;
  }
  const used = new Set<number>();
  addLinkedAuthorities(
    columns,
    columns.terms.all.filter(({ id }) => usedTerms[id]),
    used,
  );
  return used;
}
