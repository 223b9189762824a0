// How far the work on an item has come: which fields of its card are empty, and what the public gets of it.
import { type CardFieldName, cardFieldNames } from "../profiles/card-layout.ts";
import type { TypedDocument } from "../records/summary.ts";

const emptyFieldStates = cardFieldNames.map((name) => `no ${name}` as const);

/** The values of the staff's filter `progress`. An item is described once it has a title and a date. */
export const progressStates = [
  "described",
  "not described",
  "public",
  "not public",
  "scan not public",
  ...emptyFieldStates,
] as const;
export type ProgressState = (typeof progressStates)[number];

export const FILLED_FIELD_FACET = "filled:field";

/** The card's fields that the record fills, and that no other part of its search entry tells of. */
export function unindexedFieldsOf({ kind, document }: TypedDocument): CardFieldName[] {
  if (kind === "item" && document.description) return ["description"];
  if (kind === "photograph" && document.dimensions) return ["size"];
  return [];
}

/** The card's fields by which staff can sort, besides code, title and date, with the facet that holds each. */
export const facetsOfSortableFields = {
  photographer: "creator",
  place: "place",
  people: "name",
  subjects: "subject",
  process: "process",
} as const satisfies Partial<Record<CardFieldName, string>>;

/** The index holds no values of these, so the hits are read to sort them. */
const unindexedSortableFields = ["description", "size", "location", "rights"] as const;
export type UnindexedSortableField = (typeof unindexedSortableFields)[number];

export type SortableField = keyof typeof facetsOfSortableFields | UnindexedSortableField;

export const isSortedByFacet = (name: string): name is keyof typeof facetsOfSortableFields =>
  name in facetsOfSortableFields;

export const sortableFields = cardFieldNames.filter(
  (name): name is SortableField => isSortedByFacet(name) || unindexedSortableFields.some((each) => each === name),
);
