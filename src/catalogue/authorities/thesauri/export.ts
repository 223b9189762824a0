import { triplesOf } from "../../../formats/skos/statements.ts";
import { rdfXmlChunks, turtleChunks } from "../../../formats/skos/write.ts";
import type { View } from "../../../model/gate/view.ts";
import { normaliseForMatching } from "../../../model/records/lookup-keys.ts";
import { problem } from "../../../problems/problem.ts";
import { Refusal } from "../../../problems/refusal.ts";
import type { Catalogue } from "../../catalogue.ts";
import { publicReader, Reader, staffReader } from "../../records/read/reader.ts";
import { schemeKeyOf } from "./tree.ts";

export interface SkosExportOptions {
  syntax: "turtle" | "rdfxml";
  /** Only this scheme, by its name or URI. */
  scheme?: string;
  /** With a catalogue: only what the public gets. A reader has its audience already. */
  public?: boolean;
  /** For the URIs of concepts that have none. */
  baseUrl?: string;
}

function isInScheme({ document, linked }: View<"concept">, scheme: string): boolean {
  const linkedSchemes = [...(document.inSchemes ?? []), ...(document.topOf ?? [])].map((id) => linked[id]);
  const schemes = [document, ...linkedSchemes.flatMap((each) => (each?.kind === "concept" ? [each.document] : []))];
  const names = schemes.flatMap(({ structure, label, uri }) => (structure === "scheme" ? [label, uri] : []));
  names.push(document.scheme, document.structure ? undefined : schemeKeyOf(document));
  return names.some((name) => name !== undefined && normaliseForMatching(name) === normaliseForMatching(scheme));
}

export function skosChunks(from: Catalogue | Reader<View>, options: SkosExportOptions): AsyncIterable<string> {
  const { syntax, scheme, baseUrl } = options;
  const reader = from instanceof Reader ? from : options.public ? publicReader(from) : staffReader(from);
  if (options.public && reader.audience !== "public") throw new Error("A public export needs the public's reader.");
  async function* concepts() {
    let found = false;
    for await (const view of reader.all({ kinds: ["concept"], withStructures: true })) {
      if (view.kind !== "concept" || (scheme !== undefined && !isInScheme(view, scheme))) continue;
      found = true;
      yield triplesOf(view, baseUrl);
    }
    if (scheme !== undefined && !found) throw new Refusal(problem("scheme-has-no-concepts", { scheme }));
  }
  return syntax === "turtle" ? turtleChunks(concepts()) : rdfXmlChunks(concepts());
}
