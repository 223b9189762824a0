import { triplesOf } from "../../formats/skos/statements.ts";
import { rdfXmlChunks, turtleChunks } from "../../formats/skos/write.ts";
import type { View } from "../../model/gate/view.ts";
import { matchingForm } from "../../model/records/lookup.ts";
import { Refusal } from "../../model/refusal.ts";
import type { Catalogue } from "../catalogue.ts";
import { asPublic, asStaff, Reader } from "../read/reader.ts";
import { schemeOf } from "./outline.ts";

export interface SkosExportOptions {
  syntax: "turtle" | "rdfxml";
  /** Only this scheme, by its name or URI. */
  scheme?: string;
  /** With a catalogue: only what the public gets. A reader has its audience already. */
  public?: boolean;
  /** For the URIs of concepts that have none. */
  baseUrl?: string;
}

function belongsTo({ document, linked }: View<"concept">, scheme: string): boolean {
  const holders = [...(document.inSchemes ?? []), ...(document.topOf ?? [])].map((id) => linked[id]);
  const schemes = [document, ...holders.flatMap((each) => (each?.kind === "concept" ? [each.document] : []))];
  const names = schemes.flatMap(({ structure, label, uri }) => (structure === "scheme" ? [label, uri] : []));
  names.push(document.scheme, document.structure ? undefined : schemeOf(document));
  return names.some((name) => name !== undefined && matchingForm(name) === matchingForm(scheme));
}

export function skosChunks(from: Catalogue | Reader<View>, options: SkosExportOptions): AsyncIterable<string> {
  const { syntax, scheme, baseUrl } = options;
  const reader = from instanceof Reader ? from : options.public ? asPublic(from) : asStaff(from);
  if (options.public && reader.audience !== "public") throw new Error("A public export needs the public's reader.");
  async function* concepts() {
    let found = false;
    for await (const view of reader.all({ kinds: ["concept"], withStructures: true })) {
      if (view.kind !== "concept" || (scheme !== undefined && !belongsTo(view, scheme))) continue;
      found = true;
      yield triplesOf(view, baseUrl);
    }
    if (scheme !== undefined && !found) throw new Refusal(`There are no concepts of the scheme "${scheme}".`);
  }
  return syntax === "turtle" ? turtleChunks(concepts()) : rdfXmlChunks(concepts());
}
