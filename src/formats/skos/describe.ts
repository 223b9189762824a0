// What a file says of one concept, scheme or group, less its links to others.
import type { Term } from "n3";
import type { Document } from "../../model/elements/by-kind.ts";
import { concept } from "../../model/elements/concept.ts";
import { isWebAddress } from "../../model/elements/declare.ts";
import { conceptTypes, labelKinds, matchKinds, noteKinds } from "../../model/lists/description.ts";
import { labelIn } from "../../standards/thesauri/label.ts";
import { type Graph, isLiteral } from "./graph.ts";
import {
  creditProperties,
  dublinCore,
  geo,
  gn,
  labelProperties,
  namespaces,
  noteProperties,
  own,
  rdf,
  rdfs,
  skos,
} from "./vocabulary.ts";

type Concept = Document<"concept">;

const text = (term: Term) => (isLiteral(term) && term.value.trim().normalize("NFC")) || undefined;
const address = (term: Term) => (term.termType === "NamedNode" ? term.value : undefined);

function worded(term: Term) {
  const words = text(term);
  return words ? { words, language: (term.termType === "Literal" && term.language) || undefined } : undefined;
}

/** A text that stands there itself, or one step further: a label of SKOS-XL, or a note with a value. */
const wordedThrough = (graph: Graph, property: string) => (term: Term) =>
  worded(term) ?? graph.take(term.id, property, worded)[0];

function labelsOf(graph: Graph, id: string): NonNullable<Concept["labels"]> {
  const read = wordedThrough(graph, `${namespaces.skosxl}literalForm`);
  const labels = labelKinds.values.flatMap((kind) =>
    graph
      .take(id, [skos(labelProperties[kind]), namespaces.skosxl + labelProperties[kind]], read)
      .map(({ words, language }) => ({ label: words, language, kind })),
  );
  if (labels.some(({ kind }) => kind === "preferred")) return labels;
  const titles = graph.take(id, [...dublinCore("title"), rdfs("label"), gn("name")], worded);
  return [...titles.map(({ words, language }) => ({ label: words, language, kind: "preferred" as const })), ...labels];
}

const gazetteers = {
  geonames: /^https?:\/\/(?:\w+\.)?geonames\.org\/\d/,
  tgn: /^https?:\/\/vocab\.getty\.edu\/(?:page\/)?tgn\/\d/,
};

function placeOf(graph: Graph, id: string, matches: string[]): Concept {
  // Getty and others put the coordinates on the place that the concept stands for.
  const holders = [
    id,
    ...graph.about(id, "http://xmlns.com/foaf/0.1/focus", geo("location")).map(({ object }) => object.id),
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
    const name = wordedThrough(graph, rdf("value"))(term)?.words;
    const [during] = graph.take(term.id, own("during"), text);
    return name ? { name, during: during ? { text: during } : undefined } : undefined;
  });
  const coordinates = { latitude: degrees("latitude", "lat"), longitude: degrees("longitude", "long") };
  return { formerNames, coordinates, geonames: linkTo(gazetteers.geonames), tgn: linkTo(gazetteers.tgn) };
}

/** The label that a concept goes by, unless another is chosen. */
export const leadingLabel = (labels: Concept["labels"], language = "en") =>
  labelIn(language, { labels, label: labelIn("en", { labels }) }) || labels?.[0]?.label;

export function describe(graph: Graph, id: string, structure: Concept["structure"], language?: string): Concept {
  const labels = labelsOf(graph, id);
  const notes = noteKinds.values.flatMap((kind) => {
    const properties = [
      skos(noteProperties[kind]),
      ...(structure && kind === "definition" ? dublinCore("description") : []),
    ];
    const found = graph.take(id, properties, wordedThrough(graph, rdf("value")));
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
    label: graph.take(id, own("label"), text)[0] ?? leadingLabel(labels, language),
    type: graph.take(id, own("type"), (term) => conceptTypes.match(term.value))[0],
    scheme: graph.take(id, own("scheme"), text)[0],
    notations: graph.take(id, skos("notation"), text),
    ...{ structure, labels, notes, matches, credits },
    ...placeOf(graph, id, same),
  };
}
