// The hierarchy of all terms, in memory, for browsing and rearranging it.
import type { Document } from "../../../model/elements/by-kind.ts";
import { authorityNamesOf } from "../../../model/records/lookup-keys.ts";
import { labelOf } from "../../../model/records/summary.ts";
import { recordsBy } from "../../../store/records.ts";
import { lastChange } from "../../../store/write-records.ts";
import type { Catalogue } from "../../catalogue.ts";

/** Places stand together, whichever gazetteer they come from. Words of no thesaurus go by their type. */
export const schemeKeyOf = ({ type = "subject", scheme }: Document<"concept">) =>
  type === "place" ? "places" : (scheme ?? `(${type})`);

export interface ThesaurusNode {
  id: string;
  label: string;
  scheme: string;
  names: string[];
  coordinates?: string;
  broader: ThesaurusNode[];
  narrower: ThesaurusNode[];
}

export interface ThesaurusTree {
  /** In alphabetical order, as every list here is. */
  terms: Map<string, ThesaurusNode>;
  schemes: Map<string, { count: number; tops: ThesaurusNode[] }>;
}

/** The term and all below it in its scheme or, with `anywhere`, in any. */
export function subtreeOf(top: ThesaurusNode, anywhere = false): Set<ThesaurusNode> {
  const branch = new Set([top]);
  for (const { narrower } of branch)
    for (const each of narrower) if (anywhere || each.scheme === top.scheme) branch.add(each);
  return branch;
}

/** The term's ancestors, broadest first. Of several broader terms, the first is followed. */
export function broaderPath(term: ThesaurusNode): ThesaurusNode[] {
  const line = new Set([term]);
  for (const { broader } of line) if (broader[0]) line.add(broader[0]);
  return [...line].slice(1).reverse();
}

function schemesOf(terms: ThesaurusNode[]): ThesaurusTree["schemes"] {
  const isTopTerm = (term: ThesaurusNode) => term.broader.every(({ scheme }) => scheme !== term.scheme);
  const tops = new Set(terms.filter(isTopTerm));
  const reached = new Set([...tops].flatMap((top) => [...subtreeOf(top)]));
  // Terms in a circle have no top, so one of them stands in for it.
  for (const term of terms) {
    if (reached.has(term)) continue;
    tops.add(term);
    for (const each of subtreeOf(term)) reached.add(each);
  }
  const schemes: ThesaurusTree["schemes"] = new Map();
  for (const term of terms) {
    const scheme = schemes.get(term.scheme) ?? { count: 0, tops: [] };
    scheme.count++;
    if (tops.has(term)) scheme.tops.push(term);
    schemes.set(term.scheme, scheme);
  }
  return schemes;
}

const collator = new Intl.Collator("en", { numeric: true });

async function loadTree({ store }: Catalogue): Promise<ThesaurusTree> {
  const concepts = (await recordsBy(store.db, "kind", ["concept"]))
    .filter((record) => record.kind === "concept")
    .filter(({ removed, document }) => !removed && !document.structure)
    .sort((a, b) => collator.compare(labelOf(a), labelOf(b)));
  const terms = new Map<string, ThesaurusNode>();
  for (const record of concepts) {
    const { id, document } = record;
    const { latitude, longitude } = document.coordinates ?? {};
    const labels = document.labels?.flatMap(({ label }) => label ?? []) ?? [];
    const names = [
      ...new Set([...Object.values(authorityNamesOf(record)).flat(), ...labels, ...(document.notations ?? [])]),
    ];
    const coordinates = latitude && longitude ? `${latitude}, ${longitude}` : undefined;
    terms.set(id, {
      id,
      label: labelOf(record),
      scheme: schemeKeyOf(document),
      names,
      coordinates,
      broader: [],
      narrower: [],
    });
  }
  for (const { id, document } of concepts) {
    const term = terms.get(id);
    for (const above of document.broader?.flatMap((each) => terms.get(each) ?? []) ?? []) {
      term?.broader.push(above);
      if (term) above.narrower.push(term);
    }
  }
  return { terms, schemes: schemesOf([...terms.values()]) };
}

const treeCache = new WeakMap<Catalogue["store"], { change: number; tree: Promise<ThesaurusTree> }>();

/** Read again after any write. */
export async function getThesaurusTree(catalogue: Catalogue): Promise<ThesaurusTree> {
  const change = await lastChange(catalogue.store.db);
  const known = treeCache.get(catalogue.store);
  if (known?.change === change) return known.tree;
  const tree = loadTree(catalogue);
  treeCache.set(catalogue.store, { change, tree });
  tree.catch(() => treeCache.delete(catalogue.store));
  return tree;
}
