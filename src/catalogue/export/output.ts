// Runs a format's writer over the selected records. The caller sends the output to a file, folder or download.

import { MISSING_BASE_URL_PROBLEM } from "../../formats/edm/problems.ts";
import { type ExportFormat, exportFormats } from "../../formats/export-formats.ts";
import type { RowSpool } from "../../formats/export-input.ts";
import type { View } from "../../model/gate/view.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { skosChunks } from "../authorities/thesauri/export.ts";
import type { Catalogue } from "../catalogue.ts";
import { publicReader, type Reader, staffReader } from "../records/read/reader.ts";
import { withImageLabels, withParts } from "../records/read/ties.ts";
import { bufferChunks } from "./buffer-chunks.ts";
import { isDescribedView, loadCollectionTrees } from "./collection-trees.ts";
import { europeanaReadyItems, type RefusedRecord } from "./europeana.ts";
import { RedactingReader } from "./redacting-reader.ts";
import {
  type ExportOptions,
  linkedViews,
  selectedActors,
  selectedRecordNumbers,
  selectedViews,
  siteUrlsFor,
} from "./selection.ts";
import type { SiteReport } from "./site/site-file.ts";
import { FileSpool } from "./spool.ts";

export type Chunks = AsyncIterable<string | Uint8Array>;
type ExportDocument = [id: string, text: string | Chunks];
export type ExportDocuments = AsyncIterable<ExportDocument> | ExportDocument[];

export interface ExportResult {
  records: number;
  /** For EDM: the items that were left out. */
  refused?: RefusedRecord[];
  /** For the site: its files. */
  site?: SiteReport;
}

/** Read either `singleFile` or `documents`, never both. The finding aid of one collection is offered as both. */
interface ExportOutput extends Pick<ExportFormat, "extension" | "mediaType"> {
  singleFile?: Chunks;
  documents?: ExportDocuments;
  documentUnit?: "record" | "collection" | "actor";
  /** Complete once the output has been read. */
  result: ExportResult;
}

export const exportFileName = (id: string, extension: string) => `fototeca-${id}.${extension}`;

/** Actors belong to no institute, so all the catalogue's institutes maintain them. */
async function maintenanceAgency(reader: Reader<View>): Promise<string> {
  const { hits } = await reader.search({ kinds: ["institute"] }, { facetLimit: 0 });
  return hits.flatMap(({ title }) => title || []).join("; ") || "Fototeca catalogue";
}

/** Every concept, whatever records are selected. It is RDF/XML where the file's name asks for that. */
async function skosOutput(
  reader: Reader<View>,
  options: ExportOptions,
  turtle: ExportOutput,
  path = "",
): Promise<ExportOutput> {
  const isXml = /\.(rdf|xml)$/i.test(path);
  const { total } = await reader.search({ kinds: ["concept"] }, { limit: 0, facetLimit: 0 });
  return {
    ...(isXml ? { extension: "rdf", mediaType: "application/rdf+xml" } : turtle),
    singleFile: skosChunks(reader, { syntax: isXml ? "rdfxml" : "turtle", baseUrl: siteUrlsFor(options)?.base }),
    result: { records: total },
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

async function* digitalFilesOf(views: AsyncIterable<View>) {
  for await (const { physicalImages } of views) yield* physicalImages.filter((image) => image.kind === "digital-file");
}

export function requireExportFormat(name: string): ExportFormat {
  const format = exportFormats.get(name);
  if (format) return format;
  throw new Refusal(problem("export-format-unknown", { format: name, formats: [...exportFormats.keys()] }));
}

export async function createExportOutput(
  catalogue: Catalogue,
  options: ExportOptions,
  path?: string,
): Promise<ExportOutput> {
  const format = requireExportFormat(options.format);
  const staff = format.omitsStaffOnly ? new RedactingReader(catalogue) : staffReader(catalogue);
  const reader: Reader<View> = options.public ? publicReader(catalogue) : staff;
  const urls = siteUrlsFor(options);
  const result: ExportResult = { records: 0 };
  const base = { extension: format.extension, mediaType: format.mediaType, result };

  async function* views(only?: "tied") {
    result.records = 0;
    for await (const view of only ? linkedViews(catalogue, reader, options) : selectedViews(reader, options)) {
      if (!isDescribedView(view)) continue;
      result.records++;
      const labelled = format.labelsImages ? await withImageLabels(reader, view) : view;
      yield format.listsParts ? await withParts(publicReader(catalogue), labelled) : labelled;
    }
  }
  async function* renderDocuments<Each extends View>(all: AsyncIterable<Each>, write: (view: Each) => string) {
    let count = 0;
    for await (const view of all) {
      result.records = ++count;
      yield [view.id, write(view)] satisfies ExportDocument;
    }
  }

  if ("stream" in format)
    return { ...base, singleFile: withSpool(catalogue, (spool) => format.stream(views, urls, spool)) };
  if ("document" in format)
    return {
      ...base,
      documentUnit: "record",
      documents: renderDocuments(views(), (view) => format.document(view, urls)),
    };
  if ("digitalFile" in format) {
    const files = digitalFilesOf(selectedViews(reader, options));
    const documents = renderDocuments(files, ({ id, document }) => format.digitalFile(id, document));
    return { ...base, documentUnit: "record", documents };
  }
  if ("thesauri" in format) return skosOutput(reader, options, base, path);
  if ("europeana" in format) {
    if (!urls) throw new Refusal(MISSING_BASE_URL_PROBLEM);
    result.refused = [];
    const items = europeanaReadyItems(catalogue, options, result.refused);
    return {
      ...base,
      documentUnit: "record",
      documents: renderDocuments(items, (view) => format.europeana(view, urls)),
    };
  }
  if ("actor" in format) {
    const agency = await maintenanceAgency(reader);
    const documents = renderDocuments(selectedActors(reader, options), (view) => format.actor(view, agency));
    return { ...base, documentUnit: "actor", documents };
  }
  const selected = await selectedRecordNumbers(catalogue, reader, options);
  const countRecord = () => {
    result.records++;
    options.onProgress?.({ stage: "Exporting", done: result.records, total: selected.length });
  };
  const collections = await loadCollectionTrees(catalogue, reader, selected, countRecord);
  const trees = collections.map((collection): [string, Chunks] => [
    collection.view.id,
    bufferChunks(format.tree(collection, urls)),
  ]);
  return {
    ...base,
    documentUnit: "collection",
    documents: trees,
    singleFile: trees.length === 1 ? trees[0]?.[1] : undefined,
  };
}
