import { type Document, elementsOf } from "../elements/by-kind.ts";
import type { Elements } from "../elements/declare.ts";
import type { Kind } from "../elements/kinds.ts";
import { fieldsOf, rewrite } from "../elements/walk.ts";
import { same, validDocument } from "../records/validate.ts";
import { Refusal } from "../refusal.ts";

function automaticValues(kind: Kind, document: Document) {
  const found: { label: string; path: string; value: unknown }[] = [];
  rewrite(kind, document, (value, { automatic, label }, path) => {
    if (!automatic) return value;
    found.push({ label, path, value });
    return undefined;
  });
  return found;
}

/** A person's document, made valid. It keeps what the program wrote in the old one, and may not alter that. */
export function typedDocument(kind: Kind, typed: Readonly<Record<string, unknown>>, old: Document = {}): Document {
  const elements: Elements = elementsOf[kind];
  const carried = Object.entries(fieldsOf(old)).filter(([name]) => elements[name]?.automatic);
  const document = validDocument(kind, { ...Object.fromEntries(carried), ...typed });
  const [was, is] = [automaticValues(kind, validDocument(kind, old)), automaticValues(kind, document)];
  const altered = is.find((each, at) => !same(each, was[at])) ?? was[is.length];
  if (altered) throw new Refusal(`${altered.label} is written by the program and cannot be set.`);
  return document;
}
