import { DataFactory, type Quad_Object, type Quad_Subject, type Term, Writer } from "n3";
import { XML_ILLEGAL_CHARACTERS } from "../../model/records/warnings.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { element, streamedElement } from "../xml/element.ts";
import { xmlChunks } from "../xml/write.ts";
import type { Triple } from "./statements.ts";
import { namespaces } from "./vocabulary.ts";

const XSD_STRING = "http://www.w3.org/2001/XMLSchema#string";
const prefixes = new Map(Object.entries(namespaces).map(([prefix, namespace]) => [namespace, prefix]));

/** Each list holds the statements of one concept. */
export async function* turtleChunks(concepts: AsyncIterable<Triple[]>): AsyncGenerator<string> {
  const pieces: string[] = [];
  const sink = {
    write(piece: string, _encoding: string, done?: () => void) {
      pieces.push(piece.replace(XML_ILLEGAL_CHARACTERS, ""));
      done?.();
    },
  };
  const writer = new Writer(sink, { prefixes: namespaces, end: false });
  for await (const triples of concepts) {
    for (const [subject, property, object] of triples) {
      writer.addQuad(subject as Quad_Subject, DataFactory.namedNode(property), object as Quad_Object);
    }
    yield pieces.splice(0).join("");
  }
  writer.end();
  yield pieces.join("");
}

const nodeAttribute = (term: Term, attribute: string) => ({
  [term.termType === "BlankNode" ? "rdf:nodeID" : attribute]: term.value,
});

function propertyElement([, property, object]: Triple) {
  const name = /[a-z_][\w.-]*$/i.exec(property)?.[0];
  if (!name) throw new Refusal(problem("property-not-writable-as-rdfxml", { property }));
  const namespace = property.slice(0, -name.length);
  const prefix = prefixes.get(namespace);
  const [tag, declared] = [`${prefix ?? "other"}:${name}`, prefix ? {} : { "xmlns:other": namespace }];
  if (object.termType !== "Literal") return element(tag, { ...declared, ...nodeAttribute(object, "rdf:resource") });
  const { language, datatype, value } = object;
  const typed = datatype.value === XSD_STRING ? {} : { "rdf:datatype": datatype.value };
  return element(tag, { ...declared, ...(language ? { "xml:lang": language } : typed) }, value);
}

async function* descriptions(concepts: AsyncIterable<Triple[]>) {
  for await (const triples of concepts) {
    for (const subject of new Map(triples.map(([each]) => [each.id, each])).values()) {
      const properties = triples.filter(([each]) => each.id === subject.id).map(propertyElement);
      yield element("rdf:Description", nodeAttribute(subject, "rdf:about"), properties);
    }
  }
}

export function rdfXmlChunks(concepts: AsyncIterable<Triple[]>): AsyncGenerator<string> {
  const declared = Object.fromEntries([...prefixes].map(([namespace, prefix]) => [`xmlns:${prefix}`, namespace]));
  return xmlChunks(streamedElement("rdf:RDF", declared, descriptions(concepts)), { indent: true });
}
