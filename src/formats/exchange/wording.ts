// What the writers say alike of a view.
import type { Document } from "../../model/elements/by-kind.ts";
import type { DescribedKind } from "../../model/elements/kinds.ts";
import type { View } from "../../model/gate/view.ts";
import { codeOf } from "../../model/records/naming.ts";
import { joined } from "../../standards/sepiades/remarks.ts";

export type Described = View<DescribedKind>;
type Photograph = Document<"photograph">;

export const photographsOf = ({ physicalImages }: Described): Photograph[] =>
  physicalImages.filter((image) => image.kind === "photograph").map((image) => image.document);

/** The record's own document, then its photographs'. */
export const documentsOf = (view: Described) => [view.document, ...photographsOf(view)];

export const aggregateOf = (view: Described) => (view.kind === "item" ? undefined : view.document);

/** Whatever has a location, a history and other codes: a grouping itself, or an item's photographs. */
export const holdersOf = (view: Described) => (view.kind === "item" ? photographsOf(view) : [view.document]);

/** A record without a name is labelled "Untitled", which is no name to hand on. */
export const instituteOf = ({ ancestors: [institute] }: Described) =>
  institute?.label === "Untitled" ? undefined : institute?.label;

export function actorIn({ linked }: Described, id: string | undefined) {
  const record = linked[id ?? ""];
  return record?.kind === "actor" && record.document.name ? record.document : undefined;
}

export function conceptsIn({ linked }: Described, ids: readonly (string | undefined)[] = []) {
  return ids
    .map((id) => linked[id ?? ""])
    .filter((record) => record?.kind === "concept")
    .map(({ label, document }) => ({ label, scheme: document.scheme, subdivisions: document.subdivisions }));
}

/** Empty in a public view. */
export const acquisitionsOf = (view: Described): Document<"acquisition">[] =>
  documentsOf(view)
    .flatMap(({ acquisitions = [] }) => acquisitions)
    .flatMap((id) => {
      const record = view.linked[id];
      return record?.kind === "acquisition" ? [record.document] : [];
    });

/** Its own and its acquisitions'. Empty in a public view. */
export const restrictionsOf = (view: Described) =>
  [...documentsOf(view), ...acquisitionsOf(view)].flatMap(({ restrictions = [] }) => restrictions);

/** The picture's date first. */
export function datesOf(view: Described) {
  const stated = (view.document.dates ?? []).flatMap(({ date, kind }) => (date ? [{ date, kind }] : []));
  const main = stated.find(({ date }) => date.text === view.date?.text);
  return [...(view.date ? [{ date: view.date, kind: main?.kind }] : []), ...stated.filter((each) => each !== main)];
}

export const furtherCodesOf = (view: Described) => [
  ...view.physicalImages.flatMap((image) => {
    const code = image.kind === "photograph" ? codeOf(image) : undefined;
    return code && code !== view.code ? [{ code, note: undefined }] : [];
  }),
  ...holdersOf(view).flatMap(({ otherCodes = [] }) => otherCodes),
];

/** The cataloguer's wording, and the lists' terms where it does not hold them. */
export function materialOf({ technique, process, polarity, base, colour, standardFormat }: Photograph): string {
  const terms = [process, standardFormat, ...(technique ? [] : [polarity, base, colour])].map((term) => joined([term]));
  return joined([...terms.filter((term) => !technique?.toLowerCase().includes(term.toLowerCase())), technique]);
}

export const sizesOf = ({ dimensions = [] }: Photograph): string[] =>
  dimensions
    .map(({ part, height, width, depth, unit, note }) => {
      const sides = Object.entries({ height, width, depth }).filter(([, length]) => length !== undefined);
      const isPlain = height !== undefined && width !== undefined;
      const figures = sides.map(([side, length]) => (isPlain ? length : `${side} ${length}`)).join(" x ");
      return joined([part, joined([figures && joined([figures, unit], " "), note])], ": ");
    })
    .filter(Boolean);

export const extentsOf = (view: Described): string[] =>
  (aggregateOf(view)?.contents ?? [])
    .map(({ number, type }) => joined([number?.toString(), type], " "))
    .filter(Boolean);

export const paragraphsOf = (text: string | undefined): string[] =>
  text?.split(/[\r\n]+/).filter((paragraph) => paragraph.trim() !== "") ?? [];
