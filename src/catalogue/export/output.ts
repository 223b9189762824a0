// Runs a format's writer over the selected records. The caller sends the output to a file, folder or download.

import { MISSING_BASE_URL_PROBLEM } from "../../formats/edm/problems.ts";
import { type ExportFormat, requireExportFormat } from "../../formats/export-formats.ts";
import type { RowSpool, TreeWriter } from "../../formats/export-input.ts";
import type { View } from "../../model/gate/view.ts";
import { Refusal } from "../../problems/refusal.ts";
import { skosChunks } from "../authorities/thesauri/export.ts";
import type { Catalogue } from "../catalogue.ts";
import type { Reader } from "../records/read/reader.ts";
import { bufferChunks } from "./buffer-chunks.ts";
import type { RefusedRecord } from "./europeana.ts";
import { RenderedRecords } from "./render/rendered-records.ts";
import { type ExportOptions, linkedViews, selectedActors, selectedViews, siteUrlsFor } from "./selection.ts";
import type { SiteReport } from "./site/site-file.ts";
import { FileSpool } from "./spool.ts";

export type Chunks = AsyncIterable<string | Uint8Array>;
type ExportDocument = [id: string, text: string | Chunks];
/** Read each document before asking for the next. */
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
  /** Where each collection has a document: how many there are. */
  collectionCount?: number;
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

async function collectionsOutput(rendered: RenderedRecords, { tree }: TreeWriter<unknown>) {
  const { count, all } = await rendered.collections();
  async function* documents(): AsyncGenerator<[id: string, text: Chunks]> {
    for await (const { id, parts } of all()) yield [id, bufferChunks(tree(parts))];
  }
  async function* onlyDocument(): Chunks {
    for await (const [, text] of documents()) yield* text;
  }
  return { collectionCount: count, documents: documents(), singleFile: count === 1 ? onlyDocument() : undefined };
}

export async function createExportOutput(
  catalogue: Catalogue,
  options: ExportOptions,
  path?: string,
): Promise<ExportOutput> {
  const format = requireExportFormat(options.format, options.allElements);
  const result: ExportResult = { records: 0 };
  const base = { extension: format.extension, mediaType: format.mediaType, result };
  const rendered = new RenderedRecords(catalogue, options, result);
  const { reader } = rendered;

  async function* renderDocuments<Each extends View>(all: AsyncIterable<Each>, write: (view: Each) => string) {
    for await (const view of all) {
      result.records++;
      yield [view.id, write(view)] satisfies ExportDocument;
    }
  }

  if ("stream" in format) {
    const parts = (linkableIds?: ReadonlySet<string>) => rendered.parts(linkableIds);
    const readLinked = () => linkedViews(catalogue, reader, options);
    return {
      ...base,
      singleFile: withSpool(catalogue, (spool) => format.stream({ parts, linkedViews: readLinked, spool })),
    };
  }
  if ("document" in format) return { ...base, documentUnit: "record", documents: rendered.documents() };
  if ("digitalFile" in format) {
    const files = digitalFilesOf(selectedViews(reader, options));
    const documents = renderDocuments(files, ({ id, document }) => format.digitalFile(id, document));
    return { ...base, documentUnit: "record", documents };
  }
  if ("thesauri" in format) return skosOutput(reader, options, base, path);
  if ("europeana" in format) {
    if (!options.baseUrl) throw new Refusal(MISSING_BASE_URL_PROBLEM);
    result.refused = [];
    return { ...base, documentUnit: "record", documents: rendered.documents("item") };
  }
  if ("actor" in format) {
    const agency = await maintenanceAgency(reader);
    const documents = renderDocuments(selectedActors(reader, options), (view) => format.actor(view, agency));
    return { ...base, documentUnit: "actor", documents };
  }
  return { ...base, documentUnit: "collection", ...(await collectionsOutput(rendered, format)) };
}
