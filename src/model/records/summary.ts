// The few values that stand for a whole record in lists, links and sorting.
import type { Document } from "../elements/by-kind.ts";
import type { DateValue } from "../elements/declare.ts";
import type { Kind } from "../elements/kinds.ts";

/** A kind with its document; switching on `kind` tells the document's type. */
export type TypedDocument<K extends Kind = Kind> = { [Each in K]: { kind: Each; document: Document<Each> } }[K];

/** Enough of a record to name it and link to it. */
export interface Reference {
  id: string;
  kind: Kind;
  label: string;
  /** An ancestor's title in each of its languages, the original first. Absent if no language is known. */
  titles?: { text: string; language?: string }[];
}

export const codeOf = ({ document }: TypedDocument) => ("code" in document ? document.code : undefined);

export function titleOf(record: TypedDocument): string | undefined {
  switch (record.kind) {
    case "collection":
    case "grouping":
    case "item":
      return record.document.title ?? record.document.otherTitles?.[0]?.title;
    case "institute":
    case "actor":
    case "profile":
      return record.document.name;
    case "work":
    case "story":
      return record.document.title;
    case "concept":
      return record.document.label;
    default:
      return undefined;
  }
}

export const labelOf = (record: TypedDocument) => titleOf(record) ?? codeOf(record) ?? "Untitled";

/** As `labelOf`, but an item with neither title nor code is known by the code of one of its `images`. */
export function labelAmong(
  record: TypedDocument & { id: string },
  images: readonly (TypedDocument & { parent: string | null })[],
): string {
  const ownImages = images.filter(({ parent }) => parent === record.id);
  return labelOf([record, ...ownImages].find((each) => titleOf(each) ?? codeOf(each)) ?? record);
}

/** When the picture was taken, or failing that the first date given. */
export function dateOf(record: TypedDocument): DateValue | undefined {
  switch (record.kind) {
    case "collection":
    case "grouping":
    case "item": {
      const dates = record.document.dates?.filter((each) => each.date) ?? [];
      const own = dates.filter((each) => each.role !== "depicted");
      return (own.find((each) => (each.kind ?? "exposure") === "exposure") ?? own[0] ?? dates[0])?.date;
    }
    case "photograph":
    case "digital-file":
      return record.document.made?.date;
    case "acquisition":
    case "work":
    case "story":
      return record.document.date;
    default:
      return undefined;
  }
}

/** Whether a physical image's maker and date are also the picture's. Those of a scan or a reproduction are not. */
export const isOriginal = (record: TypedDocument) =>
  (record.kind === "photograph" && record.document.status !== "reproduction") ||
  (record.kind === "digital-file" && record.document.status === "original");
