// The objects of an EDM document, each with its aggregation and its provider's proxy.
import { isWebAddress } from "../../model/elements/declare.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { contentDigest } from "../common/source.ts";
import type { TextFile } from "../common/text-file.ts";
import type { ExchangeRecord } from "../exchange/source.ts";
import { originalIdIn } from "../exchange/values.ts";
import { type JsonRecordPredicate, readJson } from "../json/read.ts";
import { isJsonObject } from "../json/value.ts";
import { type RecordPredicate, readXml } from "../xml/read.ts";
import { childElements, type XmlNode } from "../xml/read-node.ts";
import { Graph, MAX_RESOURCES, type Resource, textsOf, valuesOf } from "./graph.ts";
import { graphOfJson } from "./parse-json.ts";
import { addNode } from "./parse-xml.ts";
import { type EdmObject, labelOf, mapEdmObject } from "./read-fields.ts";

/** Europeana spells the identifier of one object with and without "/item". */
const objectId = (id: string) => id.replace(/^(https?:\/\/data\.europeana\.eu)?\/item(?=\/)/, "");

function byObject(resources: Resource[], property: string): Map<string, Resource[]> {
  const found = new Map<string, Resource[]>();
  for (const resource of resources)
    for (const id of textsOf(resource, property).map(objectId)) found.set(id, [...(found.get(id) ?? []), resource]);
  return found;
}

/** Europeana's own proxy holds what its programs added, which the owner never said. */
const isEnrichment = (proxy: Resource) => textsOf(proxy, "europeanaProxy").includes("true");

function picturesOf({ aggregations, descriptions }: EdmObject): string[] {
  const addresses = (property: string) =>
    [...aggregations, ...descriptions].flatMap((each) => textsOf(each, property)).filter(isWebAddress);
  const shown = addresses("isShownBy");
  return [...new Set([...(shown.length > 0 ? shown : addresses("object")), ...addresses("hasView")])];
}

function keyOf(id: string, { descriptions, aggregations }: EdmObject): string {
  if (/^[a-z][a-z\d+.-]*:/i.test(id)) return `uri:${id}`;
  // An identifier such as "#1" may stand for another object in the next file.
  const identifiers = [...descriptions, ...aggregations].flatMap((each) => [
    ...textsOf(each, "identifier"),
    ...textsOf(each, "isShownAt"),
  ]);
  if (identifiers.length > 0) return `identifier:${contentDigest(id.startsWith("_:") ? "" : id, identifiers.sort())}`;
  return `content:${contentDigest(descriptions.map(({ properties }) => [...properties]))}`;
}

function edmRecordsOf(graph: Graph): ExchangeRecord[] {
  const all = [...graph.resources.values()];
  const ofProviders = all.filter(({ types }) => !types.has("EuropeanaAggregation"));
  const aggregations = byObject(ofProviders, "aggregatedCHO");
  const proxies = byObject(all, "proxyFor");
  const objects = all.filter(({ id, types }) => types.has("ProvidedCHO") || (types.size === 0 && aggregations.has(id)));
  return objects.map((resource) => {
    const id = objectId(resource.id);
    const ownProxies = proxies.get(id) ?? [];
    const object: EdmObject = {
      graph,
      descriptions: [resource, ...ownProxies.filter((proxy) => !isEnrichment(proxy))],
      enrichments: ownProxies.filter(isEnrichment),
      aggregations: aggregations.get(id) ?? (objects.length === 1 ? graph.ofType("Aggregation") : []),
    };
    const [provider] = [...object.aggregations, resource].flatMap((each) => valuesOf(each, "dataProvider"));
    const holder = provider && labelOf(provider, graph);
    return {
      key: keyOf(resource.id, object),
      originalId: originalIdIn(resource.id),
      holder: holder && !isWebAddress(holder) ? holder : undefined,
      pictures: picturesOf(object),
      fill: (builder) => mapEdmObject(object, builder),
    };
  });
}

/** The records of an `rdf:RDF` element. */
export function edmRecordsIn(node: XmlNode): ExchangeRecord[] {
  const graph = new Graph();
  if (node.name === "RDF") for (const child of childElements(node)) addNode(graph, child, node.attributes.lang);
  return edmRecordsOf(graph);
}

const isDocumentOrResource: RecordPredicate = ({ name }, ancestors) =>
  name === "RDF" || ancestors.at(-1)?.name === "RDF";

/** One `rdf:RDF` element is in memory at a time. */
export async function* edmRecords(file: TextFile): AsyncGenerator<ExchangeRecord> {
  let graph = new Graph();
  for await (const { node, ancestors } of readXml(file, isDocumentOrResource)) {
    const parent = ancestors.at(-1);
    if (parent?.name === "RDF") {
      addNode(graph, node, parent.attributes.lang);
      if (graph.resources.size <= MAX_RESOURCES) continue;
      throw new Refusal(problem("edm-document-too-large", { file: file.name, line: node.line, limit: MAX_RESOURCES }));
    }
    if (!parent && node.name !== "RDF" && node.attributes.about) addNode(graph, node);
    yield* edmRecordsOf(graph);
    graph = new Graph();
  }
}

/** A member of a list of records, or a hit of a search. A list of one graph's resources stays together. */
const isJsonRecord: JsonRecordPredicate = (path, value) => {
  const isListed = typeof path.at(-1) === "number" && (path.length === 1 || (path.length === 2 && path[0] === "items"));
  return isListed && isJsonObject(value) && !("@id" in value && "@type" in value);
};

export async function* edmJsonRecords(file: TextFile): AsyncGenerator<ExchangeRecord> {
  for await (const { value } of readJson(file, isJsonRecord))
    yield* edmRecordsOf(graphOfJson(Array.isArray(value) ? { "@graph": value } : value));
}
