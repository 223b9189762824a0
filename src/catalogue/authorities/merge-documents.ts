import { type Document, elementsOf } from "../../model/elements/by-kind.ts";
import type { Elements } from "../../model/elements/declare.ts";
import type { Kind } from "../../model/elements/kinds.ts";
import { fieldsOf } from "../../model/elements/walk.ts";
import { validateDocument } from "../../model/records/validate.ts";

export const distinctValues = <Value>(values: readonly Value[]) => [
  ...new Map(values.map((value) => [JSON.stringify(value), value])).values(),
];

/** `kept`, with its lists joined by the other's and its empty elements filled from it. */
export function mergeDocuments<K extends Kind>(kind: K, kept: Document<K>, other: Document<K>): Document<K> {
  const elements: Elements = elementsOf[kind];
  const merged = { ...fieldsOf(validateDocument(kind, kept)) };
  for (const [name, value] of Object.entries(fieldsOf(validateDocument(kind, other)))) {
    merged[name] = elements[name]?.repeats
      ? distinctValues([merged[name] ?? [], value].flat())
      : (merged[name] ?? value);
  }
  return validateDocument(kind, merged);
}

/** The same for concepts, of which SKOS allows one preferred label in a language. */
export function mergeConceptDocuments(kept: Document<"concept">, other: Document<"concept">): Document<"concept"> {
  const existingLabels = kept.labels ?? [];
  const isTaken = (language?: string) =>
    existingLabels.some((each) => each.kind === "preferred" && each.language === language);
  const labels = other.labels
    ?.filter(
      ({ label, language }) => !existingLabels.some((each) => each.label === label && each.language === language),
    )
    .map((each) =>
      each.kind === "preferred" && isTaken(each.language) ? { ...each, kind: "alternative" as const } : each,
    );
  return mergeDocuments("concept", kept, { ...other, labels });
}
