// What a format makes of the chosen records, before it is known where that goes.

import { MISSING_BASE_URL_PROBLEM } from "../../formats/edm/problems.ts";
import { type ExportFormat, exportFormats, type RowSpool } from "../../formats/export-formats.ts";
import type { View } from "../../model/gate/view.ts";
import { Refusal } from "../../problems/refusal.ts";
import { skosChunks } from "../authorities/thesauri/export.ts";
import type { Catalogue } from "../catalogue.ts";
import { publicReader, type Reader, staffReader } from "../records/read/reader.ts";
import { bufferChunks } from "./buffer-chunks.ts";
import { isDescribedView, loadCollectionTrees } from "./collection-trees.ts";
import { europeanaReadyItems, type RefusedRecord } from "./europeana.ts";
import { RedactingReader } from "./redacting-reader.ts";
import {
  addressesFor,
  type ExportOptions,
  linkedViews,
  selectedActors,
  selectedRecordNumbers,
  selectedViews,
} from "./selection.ts";
import { FileSpool } from "./spool.ts";

export type Chunks = AsyncIterable<string | Uint8Array>;
type ExportDocument = [id: string, text: string | Chunks];
export type ExportDocuments = AsyncIterable<ExportDocument> | ExportDocument[];

export interface ExportResult {
  records: number;
  /** For EDM: the items that were left out. */
  refused?: RefusedRecord[];
}

/** Only one of `whole` and `documents` may be read. A single finding aid is both. */
interface ExportOutput extends Pick<ExportFormat, "extension" | "mediaType"> {
  whole?: Chunks;
  documents?: ExportDocuments;
  each?: "record" | "collection" | "actor";
  /** Complete once the output has been read. */
  tally: ExportResult;
}

export const exportFileName = (id: string, extension: string) => `fototeca-${id}.${extension}`;

/** Actors belong to no institute, so all the catalogue's institutes maintain them. */
async function maintenanceAgency(reader: Reader<View>): Promise<string> {
  const { hits } = await reader.search({ kinds: ["institute"] }, { facetLimit: 0 });
  return hits.flatMap(({ title }) => title || []).join("; ") || "Fototeca catalogue";
}

/** Every concept, whatever records are chosen. It is RDF/XML where the file's name asks for that. */
async function thesauri(
  reader: Reader<View>,
  options: ExportOptions,
  turtle: ExportOutput,
  path = "",
): Promise<ExportOutput> {
  const isXml = /\.(rdf|xml)$/i.test(path);
  const { total } = await reader.search({ kinds: ["concept"] }, { limit: 0, facetLimit: 0 });
  return {
    ...(isXml ? { extension: "rdf", mediaType: "application/rdf+xml" } : turtle),
    whole: skosChunks(reader, { syntax: isXml ? "rdfxml" : "turtle", baseUrl: addressesFor(options)?.base }),
    tally: { records: total },
  };
}

async function* withSpool(catalogue: Catalogue, write: (spool: RowSpool) => Chunks): Chunks {
  const spool = new FileSpool(catalogue.folder);
  try {
    yield* bufferChunks(write(spool));
  } finally {
    await spool.close();
  }
}

export async function createExportOutput(
  catalogue: Catalogue,
  options: ExportOptions,
  path?: string,
): Promise<ExportOutput> {
  const format = exportFormats.get(options.format);
  if (!format)
    throw new Refusal(`There is no format "${options.format}". There are: ${[...exportFormats.keys()].join(", ")}.`);
  const staff = format.omitsStaffOnly ? new RedactingReader(catalogue) : staffReader(catalogue);
  const reader: Reader<View> = options.public ? publicReader(catalogue) : staff;
  const addresses = addressesFor(options);
  const tally: ExportResult = { records: 0 };
  const about = { extension: format.extension, mediaType: format.mediaType, tally };

  async function* views(only?: "tied") {
    tally.records = 0;
    for await (const view of only ? linkedViews(catalogue, reader, options) : selectedViews(reader, options)) {
      if (!isDescribedView(view)) continue;
      tally.records++;
      yield view;
    }
  }
  async function* renderDocuments<Each extends View>(all: AsyncIterable<Each>, write: (view: Each) => string) {
    let count = 0;
    for await (const view of all) {
      tally.records = ++count;
      yield [view.id, write(view)] satisfies ExportDocument;
    }
  }

  if ("stream" in format)
    return { ...about, whole: withSpool(catalogue, (spool) => format.stream(views, addresses, spool)) };
  if ("document" in format)
    return {
      ...about,
      each: "record",
      documents: renderDocuments(views(), (view) => format.document(view, addresses)),
    };
  if ("thesauri" in format) return thesauri(reader, options, about, path);
  if ("europeana" in format) {
    if (!addresses) throw new Refusal(MISSING_BASE_URL_PROBLEM.message);
    tally.refused = [];
    const items = europeanaReadyItems(catalogue, options, tally.refused);
    return { ...about, each: "record", documents: renderDocuments(items, (view) => format.europeana(view, addresses)) };
  }
  if ("actor" in format) {
    const agency = await maintenanceAgency(reader);
    const documents = renderDocuments(selectedActors(reader, options), (view) => format.actor(view, agency));
    return { ...about, each: "actor", documents };
  }
  const chosen = await selectedRecordNumbers(catalogue, reader, options);
  const count = () => {
    tally.records++;
    options.onProgress?.({ stage: "Exporting", done: tally.records, total: chosen.length });
  };
  const collections = await loadCollectionTrees(catalogue, reader, chosen, count);
  const trees = collections.map((top): [string, Chunks] => [top.view.id, bufferChunks(format.tree(top, addresses))]);
  return { ...about, each: "collection", documents: trees, whole: trees.length === 1 ? trees[0]?.[1] : undefined };
}
