// One concept's view as statements. The public's view holds no staff-only values, so none are written.

import { DataFactory, type Term, termFromId } from "n3";
import type { Document } from "../../model/elements/by-kind.ts";
import type { View } from "../../model/gate/view.ts";
import { exactCoordinatesOf } from "../../model/places/located.ts";
import { mainLabelOf } from "./map-concept.ts";
import {
  fototecaProperty,
  geo,
  gn,
  isUri,
  labelProperties,
  noteProperties,
  rdf,
  rdfs,
  recordUri,
  skos,
} from "./vocabulary.ts";

const { blankNode, literal, namedNode } = DataFactory;
export type Triple = [subject: Term, property: string, object: Term];
type Concept = Document<"concept">;

const classes = { concept: "Concept", scheme: "ConceptScheme", group: "Collection" };

function languageLiteral(text: string | undefined, language = "") {
  const tag = language.trim().replaceAll("_", "-");
  return text === undefined ? undefined : literal(text, /^[a-z]{1,8}(?:-[a-z\d]{1,8})*$/i.test(tag) ? tag : undefined);
}

const resource = (text: string | undefined) => (text && isUri(text) ? namedNode(text) : languageLiteral(text));

/** SKOS wants a preferred label; a plain concept has only its term. */
function labelsOf({ label, labels = [] }: Concept): NonNullable<Concept["labels"]> {
  if (!label || labels.some(({ kind }) => kind === "preferred")) return labels;
  return [{ label, kind: "preferred" }, ...labels.filter((each) => each.label !== label || each.language)];
}

/** Statements that a SKOS import kept. A table's columns, which are no properties, are passed over. */
function unmappedTriples(subject: Term, { unmapped = [] }: Concept): Triple[] {
  const isNode = (id: string) => isUri(id) || /^_:[a-z]\w*$/.test(id);
  return unmapped.flatMap(({ column = "", value = "" }): Triple[] => {
    const [property = "", about] = column.split(" ").reverse();
    const isTerm = isNode(value) || /^".*"(?:@[a-z]+(?:-[a-z\d]+)*|\^\^[^\s<>"]+)?$/is.test(value);
    if (!isUri(property) || !isTerm || (about !== undefined && !isNode(about))) return [];
    return [[about ? termFromId(about, DataFactory) : subject, property, termFromId(value, DataFactory)]];
  });
}

export function triplesOf(view: View<"concept">, baseUrl?: string): Triple[] {
  const { document } = view;
  const node = (id: string, uri = "") => namedNode(isUri(uri) ? uri : recordUri(id, baseUrl));
  const subject = node(view.id, document.uri);
  const linked = (ids: string[] = []) =>
    ids.flatMap((id) => {
      const other = view.linked[id];
      return other?.kind === "concept" ? [node(id, other.document.uri)] : [];
    });
  const triples: Triple[] = [];
  const add = (property: string, object: Term | undefined, about: Term = subject) => {
    if (object) triples.push([about, property, object]);
  };

  add(rdf("type"), namedNode(skos(classes[document.structure ?? "concept"])));
  const labels = labelsOf(document);
  for (const { label, language, kind = "alternative" } of labels)
    add(skos(labelProperties[kind]), languageLiteral(label, language));
  if (document.label !== mainLabelOf(labels)) add(fototecaProperty("label"), languageLiteral(document.label));
  add(fototecaProperty("type"), languageLiteral(document.type));
  const [firstScheme = ""] = document.inSchemes ?? [];
  if (document.scheme !== view.linked[firstScheme]?.label)
    add(fototecaProperty("scheme"), languageLiteral(document.scheme));
  for (const notation of document.notations ?? []) add(skos("notation"), languageLiteral(notation));
  for (const { note, language, kind = "note" } of document.notes ?? [])
    add(skos(noteProperties[kind]), languageLiteral(note, language));
  for (const { uri, kind = "related" } of document.matches ?? []) add(skos(`${kind}Match`), resource(uri));
  for (const { property = "", value } of document.credits ?? []) if (isUri(property)) add(property, resource(value));
  const { broader, related, inSchemes: inScheme, topOf: topConceptOf } = document;
  for (const [property, ids] of Object.entries({ broader, related, inScheme, topConceptOf })) {
    for (const other of linked(ids)) add(skos(property), other);
  }

  const coordinates = exactCoordinatesOf(document);
  add(geo("lat"), languageLiteral(coordinates?.latitude));
  add(geo("long"), languageLiteral(coordinates?.longitude));
  for (const address of [document.geonames, document.tgn]) add(rdfs("seeAlso"), resource(address));
  for (const [index, { name, during }] of (document.formerNames ?? []).entries()) {
    const dated = during && blankNode(`f${view.id}n${index}`);
    add(gn("historicalName"), dated ?? languageLiteral(name));
    if (!dated) continue;
    add(rdf("value"), languageLiteral(name), dated);
    add(fototecaProperty("during"), languageLiteral(during.text), dated);
  }

  const inverseTriples = [
    ...linked(broader).map((above): Triple => [above, skos("narrower"), subject]),
    ...linked(document.groups).map((group): Triple => [group, skos("member"), subject]),
    ...linked(document.topOf).map((scheme): Triple => [scheme, skos("hasTopConcept"), subject]),
  ];
  return triples.concat(unmappedTriples(subject, document), inverseTriples);
}
