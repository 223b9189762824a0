import { type Document, elementsOf } from "../../model/elements/by-kind.ts";
import type { Elements } from "../../model/elements/declare.ts";
import type { Kind } from "../../model/elements/kinds.ts";
import { fieldsOf } from "../../model/elements/walk.ts";
import { validDocument } from "../../model/records/validate.ts";

export const distinct = <Value>(values: readonly Value[]) => [
  ...new Map(values.map((value) => [JSON.stringify(value), value])).values(),
];

/** `kept`, with its lists joined by the other's and its empty elements filled from it. */
export function absorb<K extends Kind>(kind: K, kept: Document<K>, other: Document<K>): Document<K> {
  const elements: Elements = elementsOf[kind];
  const joined = { ...fieldsOf(validDocument(kind, kept)) };
  for (const [name, value] of Object.entries(fieldsOf(validDocument(kind, other)))) {
    joined[name] = elements[name]?.repeats ? distinct([joined[name] ?? [], value].flat()) : (joined[name] ?? value);
  }
  return validDocument(kind, joined);
}

/** The same for concepts, of which SKOS allows one preferred label in a language. */
export function absorbConcept(kept: Document<"concept">, other: Document<"concept">): Document<"concept"> {
  const held = kept.labels ?? [];
  const isTaken = (language?: string) => held.some((each) => each.kind === "preferred" && each.language === language);
  const labels = other.labels
    ?.filter(({ label, language }) => !held.some((each) => each.label === label && each.language === language))
    .map((each) =>
      each.kind === "preferred" && isTaken(each.language) ? { ...each, kind: "alternative" as const } : each,
    );
  return absorb("concept", kept, { ...other, labels });
}
