// What a file says of one concept, scheme or group, without its links to others.
import type { Term } from "n3";
import type { Document } from "../../model/elements/by-kind.ts";
import { concept } from "../../model/elements/concept.ts";
import { isWebAddress } from "../../model/elements/declare.ts";
import { conceptTypes, labelKinds, matchKinds, noteKinds } from "../../model/lists/description.ts";
import { labelInLanguage } from "../../standards/thesauri/label.ts";
import { isLiteral, type RdfGraph } from "./graph.ts";
import {
  creditProperties,
  dublinCoreProperties,
  fototecaProperty,
  geo,
  gn,
  labelProperties,
  namespaces,
  noteProperties,
  rdf,
  rdfs,
  skos,
} from "./vocabulary.ts";

type Concept = Document<"concept">;

const text = (term: Term) => (isLiteral(term) && term.value.trim().normalize("NFC")) || undefined;
const address = (term: Term) => (term.termType === "NamedNode" ? term.value : undefined);

function languageLiteral(term: Term) {
  const words = text(term);
  return words ? { words, language: (term.termType === "Literal" && term.language) || undefined } : undefined;
}

/** A literal, or a node that holds one under `property`, as a SKOS-XL label or a structured note does. */
const literalOrNested = (graph: RdfGraph, property: string) => (term: Term) =>
  languageLiteral(term) ?? graph.take(term.id, property, languageLiteral)[0];

function labelsOf(graph: RdfGraph, id: string): NonNullable<Concept["labels"]> {
  const read = literalOrNested(graph, `${namespaces.skosxl}literalForm`);
  const labels = labelKinds.values.flatMap((kind) =>
    graph
      .take(id, [skos(labelProperties[kind]), namespaces.skosxl + labelProperties[kind]], read)
      .map(({ words, language }) => ({ label: words, language, kind })),
  );
  if (labels.some(({ kind }) => kind === "preferred")) return labels;
  const titles = graph.take(id, [...dublinCoreProperties("title"), rdfs("label"), gn("name")], languageLiteral);
  return [...titles.map(({ words, language }) => ({ label: words, language, kind: "preferred" as const })), ...labels];
}

const gazetteers = {
  geonames: /^https?:\/\/(?:\w+\.)?geonames\.org\/\d/,
  tgn: /^https?:\/\/vocab\.getty\.edu\/(?:page\/)?tgn\/\d/,
};

function placeElementsOf(graph: RdfGraph, id: string, matches: string[]): Concept {
  // Getty and others put the coordinates on the place that the concept stands for.
  const holders = [
    id,
    ...graph.statementsAbout(id, "http://xmlns.com/foaf/0.1/focus", geo("location")).map(({ object }) => object.id),
  ];
  const degrees = (part: "latitude" | "longitude", short: string) => {
    const { coordinates } = concept;
    const read = (term: Term) => {
      const figure = text(term)?.replace(",", ".");
      const value = figure && /^[+-]?0\d|^\+|e/i.test(figure) ? String(Number(figure)) : figure;
      return coordinates.schema.safeParse({ [part]: value }).success ? value : undefined;
    };
    const properties = [geo(short), `http://schema.org/${part}`, `https://schema.org/${part}`];
    return holders.flatMap((holder) => graph.take(holder, properties, read))[0];
  };
  const linkTo = (gazetteer: RegExp) => {
    const fitting = (uri = "") => (gazetteer.test(uri) && isWebAddress(uri) ? uri : undefined);
    const stated = graph.take(id, [rdfs("seeAlso"), "http://www.w3.org/2002/07/owl#sameAs"], (term) =>
      fitting(address(term)),
    );
    return [...stated, id, ...matches].find(fitting);
  };
  const formerNames = graph.take(id, gn("historicalName"), (term) => {
    const name = literalOrNested(graph, rdf("value"))(term)?.words;
    const [during] = graph.take(term.id, fototecaProperty("during"), text);
    return name ? { name, during: during ? { text: during } : undefined } : undefined;
  });
  const coordinates = { latitude: degrees("latitude", "lat"), longitude: degrees("longitude", "long") };
  return { formerNames, coordinates, geonames: linkTo(gazetteers.geonames), tgn: linkTo(gazetteers.tgn) };
}

/** The label that a concept goes by, unless another is chosen. */
export const mainLabelOf = (labels: Concept["labels"], language = "en") =>
  labelInLanguage(language, { labels, label: labelInLanguage("en", { labels }) }) || labels?.[0]?.label;

export function mapConcept(graph: RdfGraph, id: string, structure: Concept["structure"], language?: string): Concept {
  const labels = labelsOf(graph, id);
  const notes = noteKinds.values.flatMap((kind) => {
    const properties = [
      skos(noteProperties[kind]),
      ...(structure && kind === "definition" ? dublinCoreProperties("description") : []),
    ];
    const found = graph.take(id, properties, literalOrNested(graph, rdf("value")));
    return found.map(({ words, language }) => ({ note: words, language, kind }));
  });
  const matches = matchKinds.values.flatMap((kind) =>
    graph.take(id, skos(`${kind}Match`), address).map((uri) => ({ uri, kind })),
  );
  const credits = (structure === "scheme" ? creditProperties : []).flatMap((property) =>
    graph.take(id, property, (term) => text(term) ?? address(term)).map((value) => ({ property, value })),
  );
  const same = matches.filter(({ kind }) => kind === "exact" || kind === "close").map(({ uri }) => uri);
  return {
    label: graph.take(id, fototecaProperty("label"), text)[0] ?? mainLabelOf(labels, language),
    type: graph.take(id, fototecaProperty("type"), (term) => conceptTypes.match(term.value))[0],
    scheme: graph.take(id, fototecaProperty("scheme"), text)[0],
    notations: graph.take(id, skos("notation"), text),
    structure,
    labels,
    notes,
    matches,
    credits,
    ...placeElementsOf(graph, id, same),
  };
}
