// The contextual classes: who, what, where and when an object refers to.

import type { Document } from "../../model/elements/by-kind.ts";
import type { DateValue } from "../../model/elements/declare.ts";
import type { LinkedRecord } from "../../model/gate/view.ts";
import { labelLanguages, labelsOfProcess } from "../../model/lists/process-labels.ts";
import { processes } from "../../model/lists/processes.ts";
import { exactCoordinatesOf } from "../../model/places/located.ts";
import { actorUris, conceptUris, displayBoundsOf, lifeSpanOf, otherNamesOf, urnOf } from "../common/linked-data.ts";
import { element, type XmlContent, type XmlElement } from "../xml/element.ts";
import { distinctElements, languageTag, optionalElement, toValidUri } from "../xml/optional.ts";

export const literal = (name: string, text: string | null | undefined, language?: string) =>
  optionalElement(name, { "xml:lang": languageTag(language) }, text);

export const resource = (name: string, uri: string | undefined) => uri && element(name, { "rdf:resource": uri });

export const rdfNode = (name: string, uri: string, ...content: XmlContent[]) =>
  element(name, { "rdf:about": uri }, distinctElements(content));

function beginAndEnd(date: DateValue | undefined): XmlContent {
  const { earliest, latest } = displayBoundsOf(date ?? { text: "" });
  return [literal("edm:begin", earliest), literal("edm:end", latest)];
}

export const timeSpan = (uri: string, date: DateValue) =>
  rdfNode(
    "edm:TimeSpan",
    uri,
    literal("skos:prefLabel", date.text),
    beginAndEnd(date),
    literal("skos:notation", date.edtf),
  );

const agent = (uri: string, actor: Document<"actor">) =>
  rdfNode(
    "edm:Agent",
    uri,
    literal("skos:prefLabel", actor.name),
    otherNamesOf(actor).map((name) => literal("skos:altLabel", name)),
    literal("dc:date", lifeSpanOf(actor)?.text),
    beginAndEnd(lifeSpanOf(actor)),
    literal("rdaGr2:biographicalInformation", actor.biography),
    actorUris(actor).map((link) => resource("owl:sameAs", link)),
  );

/** A keyword or place that a cataloguer typed is part of the record's wording. A thesaurus has languages of its own. */
const isOwnWording = ({ scheme, uri, labels = [] }: Document<"concept">) =>
  !scheme && !uri && !labels.some(({ kind, language }) => kind === "preferred" && language);

/** SKOS allows one preferred label in each language. Hidden labels are only for search. */
function labels(concept: Document<"concept">, recordLanguage: string | undefined): XmlContent {
  const { label, labels = [] } = concept;
  const shown = labels.filter(({ kind }) => kind !== "hidden");
  const preferred = shown
    .filter(({ kind, language }) => kind === "preferred" && languageTag(language))
    .filter(({ language }, index, all) => all.findIndex((each) => each.language === language) === index);
  return [
    !preferred.some((each) => each.label === label) &&
      literal("skos:prefLabel", label, isOwnWording(concept) ? recordLanguage : undefined),
    preferred.map((each) => literal("skos:prefLabel", each.label, each.language)),
    shown
      .filter((each) => !preferred.includes(each) && each.label !== label)
      .map((each) => literal("skos:altLabel", each.label, each.language)),
  ];
}

const place = (uri: string, concept: Document<"concept">, language: string | undefined) =>
  rdfNode(
    "edm:Place",
    uri,
    literal("wgs84_pos:lat", exactCoordinatesOf(concept)?.latitude),
    literal("wgs84_pos:long", exactCoordinatesOf(concept)?.longitude),
    labels(concept, language),
    concept.formerNames?.map(({ name }) => literal("skos:altLabel", name)),
    conceptUris(concept).map((link) => resource("owl:sameAs", link)),
  );

const term = (uri: string, concept: Document<"concept">, language: string | undefined) =>
  rdfNode(
    "skos:Concept",
    uri,
    labels(concept, language),
    concept.notes?.map(
      ({ note, language: noteLanguage, kind }) =>
        (kind === "definition" || kind === "scope note") && literal("skos:note", note, noteLanguage),
    ),
    concept.notations?.map((notation) => literal("skos:notation", notation)),
    conceptUris(concept).map((link) => resource("skos:exactMatch", link)),
    concept.matches?.map(({ uri: match, kind }) => kind === "close" && resource("skos:closeMatch", toValidUri(match))),
  );

export const processUri = (name: string) => urnOf(`process:${name.toLowerCase().replace(/[^a-z\d]+/g, "-")}`);

/** A listed process and the heading that it stands under, each in all our languages. */
export function processConcepts(name: string): XmlElement[] {
  const heading = processes.entries[name]?.under;
  const concept = rdfNode(
    "skos:Concept",
    processUri(name),
    labelsOfProcess(name).map((label, index) => literal("skos:prefLabel", label, labelLanguages[index])),
    heading && resource("skos:broader", processUri(heading)),
  );
  return heading ? [concept, ...processConcepts(heading)] : [concept];
}

export function contextualEntity(
  record: LinkedRecord | undefined,
  isPlace: boolean,
  recordLanguage: string | undefined,
): XmlElement | undefined {
  if (record?.kind === "actor" && record.document.name) return agent(urnOf(record.id), record.document);
  if (record?.kind !== "concept" || !record.document.label) return undefined;
  return (isPlace ? place : term)(urnOf(record.id), record.document, recordLanguage);
}
