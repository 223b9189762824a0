// EDM in JSON to a graph: the replies of Europeana's Record and Search APIs, its dumps, and JSON-LD.
import { isJsonObject, type JsonObject, type JsonValue, objectsIn } from "../json/value.ts";
import { addValue, Graph, localName, type Resource, valuesOf } from "./graph.ts";

const ID_KEYS = ["@id", "@about", "about", "id", "@resource"];
const CLASS =
  /^(ProvidedCHO|(Europeana)?Aggregation|Proxy|WebResource|Agent|Place|TimeSpan|Concept|Organization|Service|License)$/;
/** The Record API lists the resources of each class under these keys. */
const CLASS_BY_KEY: Record<string, string> = {
  providedCHOs: "ProvidedCHO",
  aggregations: "Aggregation",
  europeanaAggregation: "EuropeanaAggregation",
  proxies: "Proxy",
  webResources: "WebResource",
  agents: "Agent",
  places: "Place",
  timespans: "TimeSpan",
  concepts: "Concept",
  organizations: "Organization",
};
const CAMEL_PREFIX = /^(?:dcterms|dc|edm|ore|skos|owl|rdaGr2|foaf)(\p{Lu})/u;
const LANGUAGE = /^[a-z]{2,3}(-\w+)*$/;

/** "dc:title", "dcTitle", "dcTitleLangAware" and the property's full address all give "title". */
function propertyName(key: string): string {
  if (/^edm:?type$|edm\/type$/i.test(key)) return "edmType";
  return localName(key)
    .replace(CAMEL_PREFIX, (_, first: string) => first.toLowerCase())
    .replace(/LangAware$/, "");
}

const isLanguageMap = (value: JsonObject) =>
  Object.keys(value).every((key) => LANGUAGE.test(key) && !ID_KEYS.includes(key));

function addJsonValue(
  graph: Graph,
  subject: Resource,
  key: string,
  value: JsonValue | undefined,
  language?: string,
): void {
  const name = propertyName(key);
  if (Array.isArray(value)) {
    for (const each of value) addJsonValue(graph, subject, key, each, language);
  } else if (!isJsonObject(value)) {
    const text = String(value ?? "").trim();
    const isClass = key === "@type" || (key === "type" && CLASS.test(localName(text)));
    if (isClass) subject.types.add(localName(text));
    else
      addValue(subject, /^(IMAGE|TEXT|SOUND|VIDEO|3D)$/.test(text) && key === "type" ? "edmType" : name, {
        text,
        language,
      });
  } else if ("@value" in value || "#value" in value) {
    const stated = value["@language"] ?? value["@lang"];
    addJsonValue(graph, subject, key, value["@value"] ?? value["#value"], stated ? String(stated) : undefined);
  } else if (isLanguageMap(value)) {
    for (const [tag, each] of Object.entries(value))
      addJsonValue(graph, subject, key, each, tag === "def" ? undefined : tag);
  } else {
    const object = addObject(graph, value);
    const type = Object.hasOwn(CLASS_BY_KEY, key) ? CLASS_BY_KEY[key] : CLASS.exec(name)?.[0];
    if (type) object.types.add(type);
    else addValue(subject, name, { text: object.id, isLink: true });
  }
}

function addObject(graph: Graph, object: JsonObject, isTop = false): Resource {
  const id = ID_KEYS.map((key) => object[key]).find((each) => typeof each === "string");
  // The Record API repeats parts of the record at its top, under the identifier of the object.
  const resource = graph.resource(isTop && "proxies" in object ? undefined : id);
  for (const [key, value] of Object.entries(object))
    if (key !== "@context" && !ID_KEYS.includes(key)) addJsonValue(graph, resource, key, value);
  return resource;
}

/** A hit of the Search API has the object and its aggregation in one. */
const isSearchHit = (record: JsonObject) => "guid" in record && "dataProvider" in record;

function holdsObject(value: JsonValue | undefined): boolean {
  if (Array.isArray(value)) return holdsObject(value[0]);
  if (!isJsonObject(value)) return false;
  const namesObject = Object.keys(value).some((key) =>
    /(^|[:/])(ProvidedCHO|providedCHOs|aggregatedCHO|proxyFor)$/.test(key),
  );
  const isObject = /ProvidedCHO$/.test(String(value["@type"] ?? value.type));
  return (
    namesObject ||
    isObject ||
    isSearchHit(value) ||
    [value.object, value.items, value.aggregations, value.proxies].some(holdsObject)
  );
}

export const isEdmJson = (start: JsonValue | undefined) =>
  holdsObject(start) || objectsIn(objectsIn(start)[0]?.["@graph"]).some(holdsObject);

export function graphOfJson(document: JsonValue): Graph {
  const graph = new Graph();
  const record = isJsonObject(document) && isJsonObject(document.object) ? document.object : document;
  if (!isJsonObject(record)) return graph;
  const top = addObject(graph, record, true);
  if (isSearchHit(record)) {
    top.types.add("ProvidedCHO");
    const years = valuesOf(top, "year");
    if (years.length > 0 && !top.properties.has("date")) top.properties.set("date", years);
    // A hit's own address carries the key of whoever searched.
    for (const name of ["guid", "link"]) top.properties.delete(name);
  }
  return graph;
}
