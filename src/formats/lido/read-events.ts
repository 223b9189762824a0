// LIDO says who, when, where and how in events. An event's type decides what those mean, and whether they are public.
import { addName } from "../common/names.ts";
import { descendantsOf, elementsAt, type XmlFields } from "../exchange/xml-fields.ts";
import { childElements, childOf, textOf, type XmlNode } from "../xml/read-node.ts";
import { addDate, addMaterials, addPlace, labelsOf, nameOf, wordsOf } from "./read-terms.ts";

type EventReader = (event: XmlNode, fields: XmlFields) => void;

function addActors(event: XmlNode, fields: XmlFields, defaultRole: Parameters<typeof addName>[2], role?: string): void {
  for (const participant of childElements(event, "eventActor")) {
    const inRole = childOf(participant, "actorInRole");
    const name = nameOf(childOf(inRole, "actor"), childOf(participant, "displayActorInRole"), fields);
    if (!name) continue;
    const stated = childElements(inRole, "roleActor").flatMap((each) => labelsOf(each, fields).slice(0, 1));
    const roles = [...stated, ...(name.roles ?? [])];
    const note = [name.note, ...fields.texts(inRole, "attributionQualifierActor")].filter(Boolean).join(", ");
    addName(fields.builder, { ...name, note, roles: roles.length === 0 && role ? [role] : roles }, defaultRole);
  }
}

function addDates(event: XmlNode, kind: Parameters<typeof addDate>[1], fields: XmlFields): void {
  for (const date of childElements(event, "eventDate")) addDate(date, kind, fields);
}

function addPlaces(event: XmlNode, fields: XmlFields): void {
  for (const place of childElements(event, "eventPlace")) addPlace(place, fields);
}

const making =
  (role: "photographer" | "creator"): EventReader =>
  (event, fields) => {
    addActors(event, fields, role);
    addDates(event, role === "photographer" ? "exposure" : "creation", fields);
    addPlaces(event, fields);
    for (const set of childElements(event, "eventMaterialsTech")) addMaterials(set, fields);
    for (const method of childElements(event, "eventMethod"))
      for (const label of labelsOf(method, fields)) fields.builder.addPhysicalDescription(label);
  };

const publication: EventReader = (event, fields) => {
  addActors(event, fields, "related", "published by");
  addDates(event, "publication", fields);
};

const depiction: EventReader = (event, fields) => {
  addActors(event, fields, "related", "depicted");
  addPlaces(event, fields);
};

const acquisition: EventReader = (event, fields) => {
  const leaves = descendantsOf(event).filter((node) => childElements(node).length === 0);
  fields.builder.acquisitions.push({ history: [...new Set(leaves.map(textOf))].filter(Boolean).join("; ") });
  fields.discard(event);
};

/** By the LIDO Terminology's numbers and by museums' own words. The first that matches decides. */
const EVENT_READERS: [RegExp, EventReader | undefined][] = [
  [/digiti[sz]|digitalis|digitoi|scan|reprodu|restor|restaur|vorlage|accession|record creat/, undefined],
  [
    /lido00001\b|acqui[sr]|adquis|erwerb|zugang|ankauf|schenkung|hankinta|verwerving|förvärv|donation|purchase/,
    acquisition,
  ],
  [/abgebildet|depict|afgebeeld/, depiction],
  [/aufgenommen|aufnahme|(ph|f)otogra[fp]|kuvaus|prise de vue|opname|exposure/, making("photographer")],
  [
    /lido00(007|012|224|225)\b|produ[ckz]|cr[eé]a[tcz]|her(ge)?stell|entstehung|ausführung|schöpfung|valmistus|vervaardig|tillverk|fremstill|fabrica|making/,
    making("creator"),
  ],
  [/lido00228\b|publi[ck]a|veröffentlich|herausgegeben|julkais|uitgave/, publication],
];

/** Other museums' provenance may name private owners. This program exports only what is public. */
const ownHistory: EventReader = (event, fields) => {
  addActors(event, fields, "related");
  for (const note of elementsAt(event, "eventDescriptionSet/descriptiveNoteValue"))
    fields.builder.addHistory(fields.prose(note));
};

/** This program's export gives the making of a housing, a plate or a later print as a production with a name. */
const OWN_PART = /^(Housing|Plate|Photograph|Reproduction)\b/;

export function readEvents(description: XmlNode | undefined, fields: XmlFields, isOwn: boolean): void {
  for (const event of elementsAt(description, "eventWrap/eventSet/event")) {
    const type = childOf(event, "eventType");
    const words = wordsOf(type) || wordsOf(childOf(event, "eventName")) || "production";
    const [, known] = EVENT_READERS.find(([pattern]) => pattern.test(words)) ?? [];
    if (isOwn && OWN_PART.test(textOf(childOf(event, "eventName")))) continue;
    const read = known ?? (isOwn ? ownHistory : undefined);
    if (read && type) fields.discard(type);
    read?.(event, fields);
  }
}
