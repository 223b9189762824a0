// Values that a person's save must leave as they are.
import { type Document, elementsOf } from "../elements/by-kind.ts";
import type { Elements } from "../elements/declare.ts";
import type { Kind } from "../elements/kinds.ts";
import { fieldsOf, rewrite } from "../elements/walk.ts";
import { same, validDocument } from "../records/validate.ts";

export type Mark = "automatic" | "staffOnly";

function valuesMarked(mark: Mark, kind: Kind, document: Document) {
  const found: { label: string; path: string; value: unknown }[] = [];
  rewrite(kind, validDocument(kind, document), (value, element, path) => {
    if (!element[mark]) return value;
    found.push({ label: element.label, path, value });
    return undefined;
  });
  return found;
}

/** The label of the first element with this mark whose value differs. */
export function alteredElement(mark: Mark, kind: Kind, old: Document, fresh: Document): string | undefined {
  const [was, is] = [valuesMarked(mark, kind, old), valuesMarked(mark, kind, fresh)];
  return (is.find((each, at) => !same(each, was[at])) ?? was[is.length])?.label;
}

/** A person's document, made valid, with the old values of the marked elements that it leaves out. */
export function carriedOver(
  marks: Mark[],
  kind: Kind,
  old: Document,
  typed: Readonly<Record<string, unknown>>,
): Document {
  const elements: Elements = elementsOf[kind];
  const carried = Object.entries(fieldsOf(old)).filter(([name]) => marks.some((mark) => elements[name]?.[mark]));
  return validDocument(kind, { ...Object.fromEntries(carried), ...typed });
}
