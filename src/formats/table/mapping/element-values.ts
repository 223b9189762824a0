// One value of a cell, read by the declaration of its element.
import { readDate } from "../../../model/dates/read.ts";
import { type Element, isWebAddress } from "../../../model/elements/declare.ts";
import { isDescribed, isPhysical } from "../../../model/elements/kinds.ts";
import { yesOrNo } from "../../../model/lists/description.ts";
import { readNumber } from "../../../model/measures/read.ts";
import { readName } from "../../../model/names/read.ts";
import { datingOf, readOngoing } from "../../../model/records/dating.ts";
import { mention, tie } from "../../incoming.ts";
import { readWithWarning } from "./date-targets.ts";
import type { Cell, Row } from "./row.ts";

function conceptNamed(label: string, { scheme, facet }: Element, subjectScheme: string | undefined) {
  if (scheme === "places") return { label, type: "place" } as const;
  if (scheme) return { label, type: "term", scheme } as const;
  return { label, type: facet === "classification" ? facet : "subject", scheme: subjectScheme } as const;
}

/** A link to a collection, a grouping or an image, which a cell names by its code. */
export const isTie = (element: Element) =>
  element.type === "link" && element.to.every((kind) => isDescribed(kind) || isPhysical(kind));

/** Life dates are set apart, since they tell namesakes apart. A note has no place to go here, so with one all stays. */
function actorNamed(text: string) {
  const { name, lifeDates, note } = readName(text);
  return lifeDates && !note ? { name, lifeDates } : { name: text };
}

function linkTo(element: Element & { type: "link" }, { header, text }: Cell, subjectScheme?: string): string {
  if (isTie(element)) return tie({ code: text, field: header });
  if (element.to.includes("actor")) return mention({ kind: "actor", document: actorNamed(text) });
  if (element.to.includes("work")) return mention({ kind: "work", document: { title: text } });
  return mention({ kind: "concept", document: conceptNamed(text, element, subjectScheme) });
}

/** Undefined where the text is no value of the element. */
export function valueFor(element: Element, cell: Cell, row: Row, subjectScheme?: string): unknown {
  const { text } = cell;
  switch (element.type) {
    case "number":
      return readNumber(text);
    case "flag":
      return yesOrNo.match(text) && yesOrNo.match(text) === "yes";
    case "url":
      return isWebAddress(text) ? text : undefined;
    case "date":
      return datingOf(readOngoing(text, row.datesOf(cell)) ?? readWithWarning(cell, row));
    case "day": {
      const { earliest, latest } = readDate(text, row.datesOf(cell));
      return earliest && earliest === latest ? earliest : undefined;
    }
    case "choice":
      return element.list.match(text) ?? (element.open ? { other: text } : undefined);
    case "link":
      return linkTo(element, cell, subjectScheme);
    default:
      return element.type === "text" && element.code ? element.code.match(text) : text;
  }
}

const expected: Partial<Record<Element["type"], string>> = {
  number: "a number",
  flag: "yes or no",
  url: "a web address",
  day: "one exact day",
};

export function expectation(element: Element): string | undefined {
  if (element.type === "choice") return `one of: ${element.list.values.join(", ")}`;
  return element.type === "text" ? element.code?.expected : expected[element.type];
}
