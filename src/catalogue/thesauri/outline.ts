// The hierarchy of all terms, in memory, for browsing and rearranging it.
import type { Document } from "../../model/elements/by-kind.ts";
import { namesOf } from "../../model/records/lookup.ts";
import { labelOf } from "../../model/records/naming.ts";
import { lastChange } from "../../store/put.ts";
import { recordsBy } from "../../store/records.ts";
import type { Catalogue } from "../catalogue.ts";

/** Places stand together, whichever gazetteer they come from. Words of no thesaurus go by their type. */
export const schemeOf = ({ type = "subject", scheme }: Document<"concept">) =>
  type === "place" ? "places" : (scheme ?? `(${type})`);

export interface Term {
  id: string;
  label: string;
  scheme: string;
  names: string[];
  coordinates?: string;
  broader: Term[];
  narrower: Term[];
}

export interface Outline {
  /** In alphabetical order, as every list here is. */
  terms: Map<string, Term>;
  schemes: Map<string, { count: number; tops: Term[] }>;
}

/** The term and all below it in its scheme or, with `anywhere`, in any. */
export function branchOf(top: Term, anywhere = false): Set<Term> {
  const branch = new Set([top]);
  for (const { narrower } of branch)
    for (const each of narrower) if (anywhere || each.scheme === top.scheme) branch.add(each);
  return branch;
}

/** By the first broader term each time, the broadest first. */
export function lineAbove(term: Term): Term[] {
  const line = new Set([term]);
  for (const { broader } of line) if (broader[0]) line.add(broader[0]);
  return [...line].slice(1).reverse();
}

function schemesOf(terms: Term[]): Outline["schemes"] {
  const heads = (term: Term) => term.broader.every(({ scheme }) => scheme !== term.scheme);
  const tops = new Set(terms.filter(heads));
  const reached = new Set([...tops].flatMap((top) => [...branchOf(top)]));
  // Terms in a circle have no top, so one of them stands in for it.
  for (const term of terms) {
    if (reached.has(term)) continue;
    tops.add(term);
    for (const each of branchOf(term)) reached.add(each);
  }
  const schemes: Outline["schemes"] = new Map();
  for (const term of terms) {
    const scheme = schemes.get(term.scheme) ?? { count: 0, tops: [] };
    scheme.count++;
    if (tops.has(term)) scheme.tops.push(term);
    schemes.set(term.scheme, scheme);
  }
  return schemes;
}

const alphabet = new Intl.Collator("en", { numeric: true });

async function read({ store }: Catalogue): Promise<Outline> {
  const concepts = (await recordsBy(store.db, "kind", ["concept"]))
    .filter((record) => record.kind === "concept")
    .filter(({ removed, document }) => !removed && !document.structure)
    .sort((a, b) => alphabet.compare(labelOf(a), labelOf(b)));
  const terms = new Map<string, Term>();
  for (const record of concepts) {
    const { id, document } = record;
    const { latitude, longitude } = document.coordinates ?? {};
    const labels = document.labels?.flatMap(({ label }) => label ?? []) ?? [];
    const names = [...new Set([...Object.values(namesOf(record)).flat(), ...labels, ...(document.notations ?? [])])];
    const coordinates = latitude && longitude ? `${latitude}, ${longitude}` : undefined;
    terms.set(id, {
      id,
      label: labelOf(record),
      scheme: schemeOf(document),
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

const kept = new WeakMap<Catalogue["store"], { change: number; outline: Promise<Outline> }>();

/** Read again after any write. */
export async function outlineOf(catalogue: Catalogue): Promise<Outline> {
  const change = await lastChange(catalogue.store.db);
  const known = kept.get(catalogue.store);
  if (known?.change === change) return known.outline;
  const outline = read(catalogue);
  kept.set(catalogue.store, { change, outline });
  outline.catch(() => kept.delete(catalogue.store));
  return outline;
}
