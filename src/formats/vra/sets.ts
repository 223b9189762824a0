// What works, images and collections of VRA Core 4 have in common. Types are those of the restricted schema.

import { isApproximate } from "../../model/dates/bounds.ts";
import type { Dating } from "../../model/elements/declare.ts";
import type { View } from "../../model/gate/view.ts";
import { joined, type Words } from "../../standards/sepiades/remarks.ts";
import { actorUris, boundsOf, conceptUris, existenceOf } from "../exchange/identity.ts";
import { type Attributes, type Content, element } from "../xml/element.ts";
import { distinct, optional } from "../xml/optional.ts";

export const part = (name: string, ...content: Content[]) => optional(name, {}, content);

/** An XML id cannot begin with a digit, as a record's may. */
export const xmlId = (id: string) => `r_${id}`;

/** A set needs one entry, so wording that has no figures gets an empty one. */
export function set(name: string, display: string | undefined, ...entries: Content[]): Content {
  const [shown, indexed] = [part("display", display), distinct(entries)];
  return part(`${name}Set`, shown, shown && indexed.length === 0 ? element(name) : indexed);
}

function bounds(date: Dating | null | undefined): Content {
  if (!date) return undefined;
  const { earliest, latest } = boundsOf(date);
  const attributes = { circa: isApproximate(date.edtf ?? "") ? "true" : undefined };
  const isOngoing = date.latest?.startsWith("9999") || /\/\.\.$/.test(date.edtf ?? "");
  return [
    optional("earliestDate", attributes, earliest),
    optional("latestDate", attributes, latest ?? (isOngoing && "present")),
  ];
}

export const dated = (type: string, date: Dating | null | undefined) => optional("date", { type }, bounds(date));

export const nameTypeOf = (type: Words) =>
  type === "person" ? "personal" : type === "corporation" ? "corporate" : type === "family" ? "family" : "other";

export function agent(
  { linked }: View,
  id: string | undefined,
  role: Words,
  attribution?: string,
  extent?: Words,
): Content {
  const record = linked[id ?? ""];
  if (record?.kind !== "actor") return undefined;
  const { document } = record;
  return optional(
    "agent",
    { extent: joined([extent]) || undefined },
    part("attribution", attribution),
    optional("dates", { type: "life" }, bounds(existenceOf(document))),
    optional("name", { type: document.type && nameTypeOf(document.type), href: actorUris(document)[0] }, document.name),
    part("role", joined([role])),
  );
}

export function concept(name: string, attributes: Attributes, { linked }: View, id: string | undefined): Content {
  const record = linked[id ?? ""];
  if (record?.kind !== "concept") return undefined;
  const { scheme, label } = record.document;
  return optional(name, { ...attributes, vocab: scheme, href: conceptUris(record.document)[0] }, label);
}
