// What a format makes of the chosen records, before it is known where that goes.

import { NO_ADDRESS } from "../../formats/edm/problems.ts";
import { type ExportFormat, exportFormats, type Spool } from "../../formats/export-formats.ts";
import type { View } from "../../model/gate/view.ts";
import { Refusal } from "../../model/refusal.ts";
import type { Catalogue } from "../catalogue.ts";
import { asPublic, asStaff, type Reader } from "../read/reader.ts";
import { skosChunks } from "../thesauri/export.ts";
import { collectionsOf, isDescribedView } from "./branches.ts";
import { DiscreetReader } from "./discreet.ts";
import { type RefusedRecord, readyItems } from "./europeana.ts";
import { gathered } from "./gathered.ts";
import { addressesFor, chosenActors, chosenNumbers, chosenViews, type ExportOptions, tiedViews } from "./selection.ts";
import { FileSpool } from "./spool.ts";

export type Chunks = AsyncIterable<string | Uint8Array>;
type Document = [id: string, text: string | Chunks];
export type Documents = AsyncIterable<Document> | Document[];

export interface Tally {
  records: number;
  /** For EDM: the items that were left out. */
  refused?: RefusedRecord[];
}

/** Only one of `whole` and `documents` may be read. A single finding aid is both. */
interface Output extends Pick<ExportFormat, "extension" | "mediaType"> {
  whole?: Chunks;
  documents?: Documents;
  each?: "record" | "collection" | "actor";
  /** Complete once the output has been read. */
  tally: Tally;
}

export const documentName = (id: string, extension: string) => `fototeca-${id}.${extension}`;

/** Actors belong to no institute, so all the catalogue's institutes maintain them. */
async function agencyOf(reader: Reader<View>): Promise<string> {
  const { hits } = await reader.search({ kinds: ["institute"] }, { facetLimit: 0 });
  return hits.flatMap(({ title }) => title || []).join("; ") || "Fototeca catalogue";
}

/** Every concept, whatever records are chosen. It is RDF/XML where the file's name asks for that. */
async function thesauri(reader: Reader<View>, options: ExportOptions, turtle: Output, path = ""): Promise<Output> {
  const isXml = /\.(rdf|xml)$/i.test(path);
  const { total } = await reader.search({ kinds: ["concept"] }, { limit: 0, facetLimit: 0 });
  return {
    ...(isXml ? { extension: "rdf", mediaType: "application/rdf+xml" } : turtle),
    whole: skosChunks(reader, { syntax: isXml ? "rdfxml" : "turtle", baseUrl: addressesFor(options)?.base }),
    tally: { records: total },
  };
}

async function* withSpool(catalogue: Catalogue, write: (spool: Spool) => Chunks): Chunks {
  const spool = new FileSpool(catalogue.folder);
  try {
    yield* gathered(write(spool));
  } finally {
    await spool.close();
  }
}

export async function outputOf(catalogue: Catalogue, options: ExportOptions, path?: string): Promise<Output> {
  const format = exportFormats.get(options.format);
  if (!format)
    throw new Refusal(`There is no format "${options.format}". There are: ${[...exportFormats.keys()].join(", ")}.`);
  const staff = format.discreet ? new DiscreetReader(catalogue) : asStaff(catalogue);
  const reader: Reader<View> = options.public ? asPublic(catalogue) : staff;
  const addresses = addressesFor(options);
  const tally: Tally = { records: 0 };
  const about = { extension: format.extension, mediaType: format.mediaType, tally };

  async function* views(only?: "tied") {
    tally.records = 0;
    for await (const view of only ? tiedViews(catalogue, reader, options) : chosenViews(reader, options)) {
      if (!isDescribedView(view)) continue;
      tally.records++;
      yield view;
    }
  }
  async function* written<Each extends View>(all: AsyncIterable<Each>, write: (view: Each) => string) {
    let count = 0;
    for await (const view of all) {
      tally.records = ++count;
      yield [view.id, write(view)] satisfies Document;
    }
  }

  if ("stream" in format)
    return { ...about, whole: withSpool(catalogue, (spool) => format.stream(views, addresses, spool)) };
  if ("document" in format)
    return { ...about, each: "record", documents: written(views(), (view) => format.document(view, addresses)) };
  if ("thesauri" in format) return thesauri(reader, options, about, path);
  if ("europeana" in format) {
    if (!addresses) throw new Refusal(NO_ADDRESS.message);
    tally.refused = [];
    const items = readyItems(catalogue, options, tally.refused);
    return { ...about, each: "record", documents: written(items, (view) => format.europeana(view, addresses)) };
  }
  if ("actor" in format) {
    const agency = await agencyOf(reader);
    const documents = written(chosenActors(reader, options), (view) => format.actor(view, agency));
    return { ...about, each: "actor", documents };
  }
  const chosen = await chosenNumbers(catalogue, reader, options);
  const count = () => {
    tally.records++;
    options.onProgress?.({ stage: "Exporting", done: tally.records, total: chosen.length });
  };
  const tops = await collectionsOf(catalogue, reader, chosen, count);
  const trees = tops.map((top): [string, Chunks] => [top.view.id, gathered(format.tree(top, addresses))]);
  return { ...about, each: "collection", documents: trees, whole: trees.length === 1 ? trees[0]?.[1] : undefined };
}
