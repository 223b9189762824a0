// A thesaurus as documents. Their links hold URIs, which the import exchanges for ids.

import { hash } from "node:crypto";
import { basename } from "node:path";
import type { Document } from "../../model/elements/by-kind.ts";
import { type Problem, problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { classifyConcepts } from "./classify.ts";
import { RdfGraph } from "./graph.ts";
import { mapConcept } from "./map-concept.ts";
import { parseRdf } from "./parse.ts";
import { namespaces, rdf, skos } from "./vocabulary.ts";

type Concept = Document<"concept">;

export interface SkosReadOptions {
  /** The scheme that its concepts are to have, such as "materials", "places" or "LCSH". Default: the file's own. */
  scheme?: string;
  /** The language of the label that a concept goes by. Default: English, or else the first. */
  language?: string;
  encoding?: string;
}

export interface Thesaurus {
  name: string;
  /** Concepts, schemes and groups, by URI. */
  documents: Map<string, Concept>;
  /** The properties of the statements that no element took, with their numbers. */
  unmapped: Map<string, number>;
  note?: Problem;
}

const classes = new Map<string, Concept["structure"]>([
  [skos("Concept"), undefined],
  [skos("ConceptScheme"), "scheme"],
  [skos("Collection"), "group"],
  [skos("OrderedCollection"), "group"],
]);

/** A resource of no stated class, or of a subclass, is known by its properties. */
const classHints: [Concept["structure"], string[]][] = [
  ["scheme", [skos("hasTopConcept")]],
  ["group", [skos("member")]],
  [undefined, [skos("prefLabel"), `${namespaces.skosxl}prefLabel`]],
];

/** Each element with the property that states it, and the one that states it from the other end. */
const links = [
  ["broader", "broader", "narrower"],
  ["related", "related", undefined],
  ["inSchemes", "inScheme", undefined],
  ["topOf", "topConceptOf", "hasTopConcept"],
  ["groups", undefined, "member"],
] as const;

/** Which of these URIs the catalogue has, so that a file may add to another's concepts or point to them. */
export type ConceptLookup = (uris: string[]) => Promise<ReadonlyMap<string, { document: Concept }>>;

function mapAllConcepts(
  graph: RdfGraph,
  known: Awaited<ReturnType<ConceptLookup>>,
  language?: string,
): Map<string, Concept> {
  const described = new Map<string, Concept>();
  for (const id of graph.subjects.keys()) {
    const [stated] = graph.take(id, rdf("type"), (type) => (classes.has(type.id) ? type.id : undefined));
    const hint = classHints.find(([, properties]) => graph.statementsAbout(id, ...properties).length > 0);
    if (!stated && !hint && !known.has(id)) continue;
    const structure = stated ? classes.get(stated) : (known.get(id)?.document.structure ?? hint?.[0]);
    described.set(id, mapConcept(graph, id, structure, language));
  }
  return described;
}

export async function readSkos(path: string, options: SkosReadOptions, lookUp: ConceptLookup): Promise<Thesaurus> {
  const name = basename(path);
  const { quads, note } = await parseRdf(path, options.encoding);
  const graph = new RdfGraph(quads);
  const linking = new Set(links.flatMap(([, ...properties]) => properties.map((each) => each && skos(each))));
  const targets = quads.filter(({ predicate }) => linking.has(predicate.value)).map(({ object }) => object.id);
  const known = await lookUp([...new Set([...graph.subjects.keys(), ...targets])]);
  const described = mapAllConcepts(graph, known, options.language);
  const [first] = [...described].find(([, { structure }]) => structure === "scheme") ?? [...described.keys()];
  if (first === undefined) throw new Refusal(problem("no-skos-concepts", { file: name }));

  const blankUri = (id: string) =>
    `urn:fototeca:unnamed:${hash("sha1", JSON.stringify([name, described.get(id)?.labels]))}`;
  const uriOf = (id: string) => (id.startsWith("_:") ? blankUri(id) : id);
  const isConcept = (id: string) => described.has(id) || known.has(id);
  const link = (from: string, element: (typeof links)[number][0], to: string) => {
    const document = described.get(from) ?? { structure: known.get(from)?.document.structure };
    described.set(from, document);
    document[element] = [...new Set([...(document[element] ?? []), uriOf(to)])].sort();
  };
  for (const id of described.keys()) {
    const take = (property: string | undefined) =>
      property ? graph.take(id, skos(property), (term) => (isConcept(term.id) ? term.id : undefined)) : [];
    for (const [element, forward, backward] of links) {
      for (const other of take(forward)) link(id, element, other);
      for (const other of take(backward)) link(other, element, id);
    }
  }

  for (const [id, document] of described) document.unmapped = graph.takeRemaining(id, isConcept);
  // What no concept leads to, such as the file's own header, is kept with its scheme.
  const orphanStatements = graph.takeRemaining(
    first,
    isConcept,
    [...graph.subjects.keys()].filter((id) => !isConcept(id)),
  );
  const orphanOwner = described.get(first);
  if (orphanOwner) orphanOwner.unmapped = orphanOwner.unmapped?.concat(orphanStatements);

  const documents = new Map([...described].map(([id, document]) => [uriOf(id), document]));
  classifyConcepts(documents, name, options.scheme);
  const unmapped = new Map<string, number>();
  for (const { column = "" } of [...documents.values()].flatMap((document) => document.unmapped ?? [])) {
    const property = column.slice(column.lastIndexOf(" ") + 1);
    unmapped.set(property, (unmapped.get(property) ?? 0) + 1);
  }
  return { name, documents, unmapped, note };
}
