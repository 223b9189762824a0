import { authorityKinds } from "../model/elements/kinds.ts";
import { termFlags } from "../model/search/entry.ts";
import { type IndexColumns, kindMask, recordFlags } from "./columns.ts";
import type { InternedTerm } from "./term-dictionary.ts";

const isAuthorityKind = kindMask(authorityKinds);

/** Adds to `used` what the terms lead to, however indirectly, and gives those that are new to it. */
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

/** The same as `inPublicUse` would add for some more public records. Gives the names that are new. */
export const addAuthoritiesUsedBy = (columns: IndexColumns, records: readonly number[], used: Set<number>) =>
  records.flatMap((n) => addLinkedAuthorities(columns, columns.termsOf(n), used));

/**
 * The names, terms and works that a public record uses in a public element, and those that these use in turn, such
 * as a broader term. A link to an actor for members only is indexed as staff-only, so it leads nowhere.
 */
export function publiclyUsedAuthorities(columns: IndexColumns, shown: Uint8Array): Set<number> {
  const { starts, ends, values } = columns.ownTerms;
  const usedTerms = new Uint8Array(columns.terms.all.length);
  for (let n = 1; n < columns.size; n++) {
    if (!shown[n] || isAuthorityKind[columns.kind[n] ?? 0]) continue;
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
