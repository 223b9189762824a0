// RDF/XML to a graph: typed nodes or rdf:Description, side by side or nested.
import { childElements, rawText, type XmlNode } from "../xml/read-node.ts";
import { addValue, type Graph, localName, type Resource } from "./graph.ts";

const SYNTAX_ATTRIBUTES = new Set(["about", "ID", "nodeID", "lang", "base", "parseType", "schemaLocation"]);
const CONTAINER = /^(Bag|Seq|Alt)$/;

function idOf({ attributes: { about, ID, nodeID } }: XmlNode): string | undefined {
  return about?.trim() ?? (ID && `#${ID}`) ?? (nodeID && `_:n${nodeID}`);
}

function addProperty(graph: Graph, subject: Resource, name: string, node: XmlNode, inherited?: string): void {
  const { resource, nodeID, parseType, lang: language = inherited } = node.attributes;
  const link = (text: string) => addValue(subject, name, { text, isLink: true });
  const objects = parseType === "Literal" ? [] : childElements(node);
  const text = objects.length === 0 ? rawText(node).trim() : "";
  if (name === "type" && resource && node.prefix === "rdf") subject.types.add(localName(resource));
  else if (text) addValue(subject, name, { text, language });
  else if (resource ?? nodeID) link(resource?.trim() ?? `_:n${nodeID}`);
  else if (parseType === "Resource") link(addNode(graph, { ...node, name: "Description" }, language).id);
  else
    for (const object of objects) {
      if (!CONTAINER.test(object.name)) link(addNode(graph, object, language).id);
      else for (const member of childElements(object)) addProperty(graph, subject, name, member, language);
    }
}

export function addNode(graph: Graph, node: XmlNode, inherited?: string): Resource {
  const subject = graph.resource(idOf(node));
  const language = node.attributes.lang ?? inherited;
  if (node.name !== "Description") subject.types.add(node.name);
  for (const [name, text = ""] of Object.entries(node.attributes))
    if (!SYNTAX_ATTRIBUTES.has(name)) addValue(subject, name, { text, language });
  for (const property of childElements(node)) {
    // dc:type, edm:type and rdf:type would otherwise share a name.
    const isMediaType = property.name === "type" && property.namespace.includes("europeana");
    addProperty(graph, subject, isMediaType ? "edmType" : property.name, property, language);
  }
  return subject;
}
