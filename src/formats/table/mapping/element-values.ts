// One value of a cell, read by the declaration of its element.

import type { Element } from "../../../model/elements/declare.ts";
import { isDescribedKind, isPhysicalKind } from "../../../model/elements/kinds.ts";
import { readPlainValue } from "../../../model/elements/read-value.ts";
import { readName } from "../../../model/names/read.ts";
import { readOngoingDate, toDateValue } from "../../../model/records/date-values.ts";
import { type Problem, problem } from "../../../problems/problem.ts";
import { isAddress } from "../../common/headings.ts";
import { encodeAuthorityRef, encodeDeferredLink } from "../../import-source.ts";
import { readDateCell } from "./date-targets.ts";
import type { Cell, RowBuilder } from "./row-builder.ts";

function conceptNamed(label: string, { scheme, facet }: Element, subjectScheme: string | undefined) {
  if (scheme === "places") return { label, type: "place" } as const;
  if (scheme) return { label, type: "term", scheme } as const;
  return { label, type: facet === "classification" ? facet : "subject", scheme: subjectScheme } as const;
}

/** A link to a collection, a grouping or an image, which a cell names by its code. */
export const isDeferredLinkElement = (element: Element) =>
  element.type === "link" && element.to.every((kind) => isDescribedKind(kind) || isPhysicalKind(kind));

const namesByAddress = (element: Element, text: string) =>
  element.type === "link" && !isDeferredLinkElement(element) && isAddress(text);

/** Life dates are set apart, since they tell namesakes apart. A link holds no note, so a text with one stays whole. */
function actorNamed(text: string) {
  const { name, lifeDates, note } = readName(text);
  return lifeDates && !note ? { name, lifeDates } : { name: text };
}

function encodeLink(element: Element & { type: "link" }, { header, text }: Cell, subjectScheme?: string): string {
  if (isDeferredLinkElement(element)) return encodeDeferredLink({ code: text, field: header });
  if (element.to.includes("actor")) return encodeAuthorityRef({ kind: "actor", document: actorNamed(text) });
  if (element.to.includes("work")) return encodeAuthorityRef({ kind: "work", document: { title: text } });
  return encodeAuthorityRef({ kind: "concept", document: conceptNamed(text, element, subjectScheme) });
}

/** Undefined where the text is no value of the element. */
export function parseElementValue(element: Element, cell: Cell, row: RowBuilder, subjectScheme?: string): unknown {
  const { text } = cell;
  switch (element.type) {
    case "date":
      return toDateValue(readOngoingDate(text, row.dateOptionsFor(cell)) ?? readDateCell(cell, row));
    case "day":
      return readPlainValue(element, text, row.dateOptionsFor(cell));
    case "link":
      if (namesByAddress(element, text) && !row.isOwnExport) return undefined;
      return encodeLink(element, cell, subjectScheme);
    default:
      return readPlainValue(element, text);
  }
}

/** Why `parseElementValue` gave nothing for this text. */
export function unreadValueProblem(element: Element, { header: column, text }: Cell): Problem {
  if (namesByAddress(element, text)) return problem("cell-is-address", { column, text });
  if (element.type === "choice") return problem("cell-not-in-list", { column, text, values: element.list.values });
  if (element.type === "text" && element.code)
    return problem("cell-not-a-code", { text, format: element.code.expected });
  return problem("cell-of-wrong-type", { text, type: element.type });
}

/** Keeps a cell of which one value makes no name or term. An address gets a warning, since its label is missing. */
export function keepUnread(cell: Cell, text: string, row: RowBuilder): void {
  row.keepUnmapped(cell);
  if (isAddress(text)) row.warn(cell, problem("cell-is-address", { column: cell.header, text }));
}
