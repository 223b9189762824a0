// A file's statements. Neither parser opens anything: an owl:imports is a statement like any other.

import { createReadStream } from "node:fs";
import { basename } from "node:path";
import { DataFactory, Parser, type Quad } from "n3";
import { RdfXmlParser } from "rdfxml-streaming-parser";
import { type Problem, problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { openTextFile, type TextFile } from "../common/text-file.ts";
import { DecodingError } from "../text/decode.ts";
import { readXml } from "../xml/read.ts";
import { EntityResolver } from "../xml/read-entities.ts";

const HEAD_BYTES = 256 * 1024;
const TURTLE_START =
  /^(?:@prefix\s|@base\s|prefix\s+[\w.-]*:\s*<|base\s*<|(?:<[^\s<>]*:[^\s<>]*>|_:\S+)\s+(?:a\s|<[a-z]+:[^\s<>]*[/#][^\s<>]*>))/i;

function syntaxOf(head: string): "turtle" | "rdfxml" | undefined {
  const start = head.replace(/^\s*(?:#.*\s*)*/, "");
  if (TURTLE_START.test(start)) return "turtle";
  const root = start.startsWith("<") && /<([a-z_][\w.:-]*)[\s>]/i.exec(start.replace(/<!--.*?-->/gs, ""))?.[1];
  return root && /(?:^|:)(?:RDF|Concept|ConceptScheme)$/.test(root) ? "rdfxml" : undefined;
}

/** From the start of the file's content. Europeana's records name concepts too, but are no thesaurus. */
export async function isSkos(path: string): Promise<boolean> {
  let head = "";
  try {
    for await (const chunk of createReadStream(path, { end: HEAD_BYTES, encoding: "latin1" })) head += chunk;
  } catch {
    return false;
  }
  // All that is looked for is ASCII, so UTF-16 only has to lose its zeros.
  head = head.replaceAll("\0", "").replace(/^[\x80-\xff]+/, "");
  return (
    syntaxOf(head) !== undefined &&
    head.includes("/2004/02/skos/core") &&
    /Concept|prefLabel|broader|Match\b/.test(head) &&
    !head.includes("ProvidedCHO")
  );
}

async function readAllText(file: TextFile): Promise<string> {
  let text = "";
  try {
    for await (const chunk of file.chunks()) text += chunk;
  } catch (error) {
    if (!(error instanceof DecodingError)) throw error;
    const cause = problem("wrong-encoding", { encoding: error.encoding });
    throw new Refusal(problem("rdf-undecodable", { file: file.name, line: text.split("\n").length, cause }));
  }
  return text;
}

const MARKUP = /<!--.*?-->|<!\[CDATA\[(.*?)\]\]>|(<!DOCTYPE[^[>]*(?:\[.*?\]\s*)?>)|&([^\s#&;]+);|<\?.*?\?>/gs;

/** The RDF/XML parser expands entities only one deep, and keeps one piece of a text that CDATA or a comment divides. */
function flattenXml(text: string, name: string): string {
  const refuse = (cause: Problem) => {
    throw new Refusal(problem("rdf-entity-unusable", { file: name, cause }));
  };
  const entities = new EntityResolver(refuse, refuse);
  return text.replace(MARKUP, (all, cdata?: string, doctype?: string, entity?: string) => {
    if (entity) return entities.markup(entity);
    if (cdata) return cdata.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
    if (doctype) entities.declare(doctype);
    return all.replace(/[^\n]/g, "");
  });
}

async function parseRdfXml(file: TextFile, text: string, baseIRI: string): Promise<Quad[]> {
  // The RDF/XML parser accepts a file that is cut off, so our own reader checks it first.
  for await (const _ of readXml(file, () => true));
  const xml = flattenXml(text, file.name);
  const quads: Quad[] = [];
  const options = { baseIRI, dataFactory: DataFactory, trackPosition: true, validateUri: false };
  return new Promise((resolve, reject) => {
    new RdfXmlParser({ ...options, allowDuplicateRdfIds: true })
      .on("data", (quad: Quad) => quads.push(quad))
      .on("error", reject)
      .on("end", () => resolve(quads))
      .end(xml);
  });
}

export async function parseRdf(path: string, encoding?: string): Promise<{ quads: Quad[]; note?: Problem }> {
  const name = basename(path);
  const file = await openTextFile({ name, encoding, open: () => createReadStream(path) });
  const text = await readAllText(file);
  const syntax = syntaxOf(text.slice(0, HEAD_BYTES));
  if (!syntax) throw new Refusal(problem("not-rdf", { file: name }));
  // Relative URIs must not depend on the folder, or a second import would not find them again.
  const baseIRI = `file:///${encodeURIComponent(name)}`;
  try {
    const quads =
      syntax === "turtle"
        ? new Parser({ format: "Turtle", baseIRI }).parse(text)
        : await parseRdfXml(file, text, baseIRI);
    return { quads, note: file.note };
  } catch (error) {
    if (error instanceof Refusal || !(error instanceof Error)) throw error;
    throw new Refusal(problem("invalid-rdf", { file: name, syntax, detail: error.message.slice(0, 300) }));
  }
}
