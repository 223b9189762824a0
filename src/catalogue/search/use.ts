import { authorityKinds } from "../../model/elements/kinds.ts";
import { termFlags } from "../../model/search/entry.ts";
import { type Columns, kindsTable, marks } from "./columns.ts";

const isAuthorityKind = kindsTable(authorityKinds);

/**
 * The names, terms and works that a public record uses in a public element, and those that these use in turn, such
 * as a broader term. A link to an actor for members only is indexed as staff-only, so it leads nowhere.
 */
export function inPublicUse(columns: Columns, shown: Uint8Array): Set<number> {
  const { starts, ends, values } = columns.ownTerms;
  const held = new Uint8Array(columns.terms.all.length);
  for (let n = 1; n < columns.size; n++) {
    if (!shown[n] || isAuthorityKind[columns.kind[n] ?? 0]) continue;
    for (let at = starts[n] ?? 0, end = ends[n] ?? 0; at < end; at++) held[values[at] ?? 0] = 1;
  }
  const used = new Set<number>();
  const follow = ({ value, flags }: { value: string | number; flags: number }) => {
    if (typeof value !== "number" || flags & termFlags.staffOnly) return;
    if (isAuthorityKind[columns.kind[value] ?? 0] && !columns.has(value, marks.removed)) used.add(value);
  };
  for (const term of columns.terms.all) if (held[term.id]) follow(term);
  for (const n of used) for (const term of columns.termsOf(n)) follow(term);
  return used;
}
