// The small structures that recur throughout LIDO. Each is absent where it would be empty.
import type { Dating } from "../../model/elements/declare.ts";
import { nameIn, type View } from "../../model/gate/view.ts";
import { joined, remarked, type Words } from "../../standards/sepiades/remarks.ts";
import { actorUris, boundsOf, conceptUris, existenceOf, otherNamesOf } from "../exchange/identity.ts";
import type { Content } from "../xml/element.ts";
import { optional } from "../xml/optional.ts";

const qualifiedNames = new Map<string, string>();

/** A record has hundreds of elements, and the writer knows a name that it has met far sooner than one made anew. */
function qualified(name: string): string {
  const known = qualifiedNames.get(name);
  if (!known) qualifiedNames.set(name, `lido:${name}`);
  return known ?? qualified(name);
}

export const part = (name: string, ...content: Content[]) => optional(qualified(name), {}, content);

export const typed = (name: string, type: string | undefined, ...content: Content[]) =>
  optional(qualified(name), { "lido:type": type }, content);

export const term = (words: Words) => part("term", joined([words]));

export const appellation = (name: string, text: string | null | undefined) =>
  part(name, part("appellationValue", text));

export function concept({ linked }: View, id: string | undefined): Content {
  const record = linked[id ?? ""];
  if (record?.kind !== "concept") return undefined;
  return [conceptUris(record.document).map((uri) => typed("conceptID", "URI", uri)), term(record.document.label)];
}

function bounds(date: Dating | null | undefined): Content {
  const { earliest, latest } = boundsOf(date ?? { text: "" });
  return [part("earliestDate", earliest), part("latestDate", latest)];
}

export const dateSet = (name: string, date: Dating | null | undefined) =>
  part(name, part("displayDate", date?.text), part("date", bounds(date)));

/** An owner may be an institute, which has only its name. */
export function actor({ linked }: View, id: string | undefined): Content {
  const record = linked[id ?? ""];
  const document = record?.kind === "actor" ? record.document : {};
  const name = appellation("nameActorSet", record?.kind === "institute" ? record.label : document.name);
  return (
    name &&
    typed(
      "actor",
      joined([document.type]) || undefined,
      typed("actorID", "local", id),
      actorUris(document).map((uri) => typed("actorID", "URI", uri)),
      name,
      otherNamesOf(document).map((other) =>
        part("nameActorSet", optional("lido:appellationValue", { "lido:pref": "alternate" }, other)),
      ),
      part("vitalDatesActor", bounds(existenceOf(document))),
    )
  );
}

export interface Participant {
  actor?: string;
  role?: Words;
  note?: string;
  extent?: Words;
}

export function eventActor(view: View, { actor: id, role, note, extent }: Participant): Content {
  const who = actor(view, id);
  return (
    who &&
    part(
      "eventActor",
      part("displayActorInRole", remarked(nameIn(view)(id), role, extent, note)),
      part("actorInRole", who, part("roleActor", term(role)), part("extentActor", joined([extent]))),
    )
  );
}

export function place(name: string, { linked }: View, id: string | undefined): Content {
  const record = linked[id ?? ""];
  if (record?.kind !== "concept") return undefined;
  const ids = conceptUris(record.document).map((uri) => typed("placeID", "URI", uri));
  const { label } = record.document;
  return part(name, part("displayPlace", label), part("place", ids, appellation("namePlaceSet", label)));
}

/** LIDO demands a unit, so a figure without one stands only in the display text. */
export const measurement = (name: string, type: Words, value: number | undefined, unit: Words) =>
  value !== undefined &&
  ![type, unit].some((words) => !joined([words])) &&
  part(
    name,
    part("measurementType", joined([type])),
    part("measurementUnit", joined([unit])),
    part("measurementValue", String(value)),
  );

export const legalBody = (name: string, text: string | undefined) => part(name, appellation("legalBodyName", text));
