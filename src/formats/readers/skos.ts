import { createReadStream } from "node:fs";
import type { ThesaurusReader } from "./reader.ts";

const SEARCHED_BYTES = 2 ** 20;

async function namesSkos(path: string): Promise<boolean> {
  const stream = createReadStream(path, { end: SEARCHED_BYTES, encoding: "latin1" });
  const chunks = await stream.toArray().catch(() => []);
  // Without its zero bytes, UTF-16 reads as ASCII.
  return chunks.join("").replaceAll("\0", "").includes("/skos/core");
}

export const skosReader: ThesaurusReader = {
  name: "SKOS",
  yields: "thesaurus",
  extensions: ["ttl", "rdf", "nt", "skos", "owl"],
  async recognises({ path }) {
    // The RDF parsers take long to load, so they are asked only about a likely file.
    if (!(await namesSkos(path))) return false;
    const rdf = await import("../skos/parse.ts");
    return rdf.isSkos(path);
  },
};
