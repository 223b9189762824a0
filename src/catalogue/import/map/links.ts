// Turns the placeholders that readers leave in link elements into typed links, for the later stages.
import type { AuthorityRef, DeferredLink, MappedDocuments } from "../../../formats/import-source.ts";
import { decodeAuthorityRef, decodeDeferredLink } from "../../../formats/import-source.ts";
import type { Document } from "../../../model/elements/by-kind.ts";
import type { Kind } from "../../../model/elements/kinds.ts";
import { linksOf } from "../../../model/elements/walk.ts";

export interface AuthorityLink {
  /** What stands in the link element until it is replaced by an id. */
  placeholder: string;
  target: AuthorityRef;
  /** The links in the target's own document, such as an acquisition's donor. */
  inner: AuthorityLink[];
}

export interface LinkByCode extends DeferredLink {
  placeholder: string;
  /** The kinds of record that the element may link to. */
  kinds: readonly Kind[];
}

/** `isKnown` tells the placeholders that can be left out, because the import has looked them up already. */
export function authorityLinksIn(
  kind: Kind,
  document: Document,
  isKnown?: (placeholder: string) => boolean,
): AuthorityLink[] {
  const links: AuthorityLink[] = [];
  for (const { value: placeholder } of linksOf(kind, document)) {
    const target = isKnown?.(placeholder) ? undefined : decodeAuthorityRef(placeholder);
    if (target) links.push({ placeholder, target, inner: authorityLinksIn(target.kind, target.document, isKnown) });
  }
  return links;
}

export const linksByCodeIn = (kind: Kind, document: Document): LinkByCode[] =>
  linksOf(kind, document).flatMap(({ value: placeholder, element }) => {
    const link = decodeDeferredLink(placeholder);
    return link ? [{ ...link, placeholder, kinds: element.to }] : [];
  });

const ROW_PARTS = ["document", "photograph", "scan"] as const;

/** For each record that a row describes, the values that are written once all rows are in. */
export type DeferredValues = Partial<Record<(typeof ROW_PARTS)[number], Document>>;

/** Takes the slots that hold deferred links out of a row's documents. */
export function extractDeferredValues(documents: MappedDocuments, slots: readonly string[]): DeferredValues {
  const deferred: DeferredValues = {};
  for (const part of ROW_PARTS) {
    const entries = Object.entries(documents[part] ?? {});
    if (!entries.some(([name]) => slots.includes(name))) continue;
    deferred[part] = Object.fromEntries(entries.filter(([name]) => slots.includes(name)));
    documents[part] = Object.fromEntries(entries.filter(([name]) => !slots.includes(name)));
  }
  return deferred;
}
