// What works, images and collections of VRA Core 4 have in common. Types are those of the restricted schema.

import { isApproximate } from "../../model/dates/calendar.ts";
import type { DateValue } from "../../model/elements/declare.ts";
import type { View } from "../../model/gate/view.ts";
import { joinParts, type TextPart } from "../../standards/text-parts.ts";
import { actorUris, conceptUris, displayBoundsOf, lifeSpanOf } from "../common/linked-data.ts";
import { element, type XmlAttributes, type XmlContent } from "../xml/element.ts";
import { distinctElements, optionalElement } from "../xml/optional.ts";

export const vraElement = (name: string, ...content: XmlContent[]) => optionalElement(name, {}, content);

/** An XML id cannot begin with a digit, as a record's may. */
export const xmlId = (id: string) => `r_${id}`;

/** A set needs one entry, so one that has only display text gets an empty one. */
export function vraSet(name: string, display: string | undefined, ...entries: XmlContent[]): XmlContent {
  const [shown, indexed] = [vraElement("display", display), distinctElements(entries)];
  return vraElement(`${name}Set`, shown, shown && indexed.length === 0 ? element(name) : indexed);
}

function bounds(date: DateValue | null | undefined): XmlContent {
  if (!date) return undefined;
  const { earliest, latest } = displayBoundsOf(date);
  const attributes = { circa: isApproximate(date.edtf ?? "") ? "true" : undefined };
  const isOngoing = date.latest?.startsWith("9999") || /\/\.\.$/.test(date.edtf ?? "");
  return [
    optionalElement("earliestDate", attributes, earliest),
    optionalElement("latestDate", attributes, latest ?? (isOngoing && "present")),
  ];
}

export const dateElement = (type: string, date: DateValue | null | undefined) =>
  optionalElement("date", { type }, bounds(date));

export const nameTypeOf = (type: TextPart) =>
  type === "person" ? "personal" : type === "corporation" ? "corporate" : type === "family" ? "family" : "other";

export function vraAgent(
  { linked }: View,
  id: string | undefined,
  role: TextPart,
  attribution?: string,
  extent?: TextPart,
): XmlContent {
  const record = linked[id ?? ""];
  if (record?.kind !== "actor") return undefined;
  const { document } = record;
  return optionalElement(
    "agent",
    { extent: joinParts([extent]) || undefined },
    vraElement("attribution", attribution),
    optionalElement("dates", { type: "life" }, bounds(lifeSpanOf(document))),
    optionalElement(
      "name",
      { type: document.type && nameTypeOf(document.type), href: actorUris(document)[0] },
      document.name,
    ),
    vraElement("role", joinParts([role])),
  );
}

export function vraConcept(
  name: string,
  attributes: XmlAttributes,
  { linked }: View,
  id: string | undefined,
): XmlContent {
  const record = linked[id ?? ""];
  if (record?.kind !== "concept") return undefined;
  const { scheme, label } = record.document;
  return optionalElement(name, { ...attributes, vocab: scheme, href: conceptUris(record.document)[0] }, label);
}
