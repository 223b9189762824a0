import type { DescribedKind } from "../model/elements/kinds.ts";
import type { View } from "../model/gate/view.ts";
import type { Addresses } from "./addresses.ts";
import { dublinCoreDocument } from "./dublin-core/document.ts";
import { eac } from "./eac/write.ts";
import { findingAid } from "./ead/write.ts";
import { edm } from "./edm/write.ts";
import { jsonLines } from "./jsonl.ts";
import { lido } from "./lido/write.ts";
import { iso2709Chunks, marcxmlChunks, mrkChunks } from "./marc/write/streams.ts";
import { tableOf } from "./table/export.ts";
import { csvChunks } from "./table/write/csv.ts";
import { requireRoomFor, xlsxChunks } from "./table/write/xlsx.ts";
import { vraChunks } from "./vra/write.ts";
import type { XmlElement } from "./xml/element.ts";
import { xmlDocument } from "./xml/write.ts";

/**
 * The records to write, in natural order of their codes. Each call starts again from the first. With "tied" it may
 * leave out an item that points to no work and that no record points to, which is far quicker.
 */
export type Views = (only?: "tied") => AsyncIterable<View<DescribedKind>>;

/** Room outside memory for rows that cannot be written yet. */
export interface Spool {
  add(row: string[]): Promise<void> | void;
  /** All that were added, in that order. */
  rows(): AsyncIterable<string[]> | Iterable<string[]>;
}

/** A record with those that stand directly under it, in the same order. */
export interface Branch {
  view: View<DescribedKind>;
  children(): AsyncIterable<Branch>;
}

/** All records in one file, or a document for each record, collection, actor or item that Europeana takes. */
export type ExportFormat = {
  extension: string;
  mediaType: string;
  /** It cannot mark a value as private, so even staff get none that is staff-only. */
  discreet?: true;
} & (
  | { stream(views: Views, addresses: Addresses | undefined, spool: Spool): AsyncIterable<string | Uint8Array> }
  | { document(view: View<DescribedKind>, addresses?: Addresses): string }
  | { tree(collection: Branch, addresses?: Addresses): AsyncIterable<string> }
  | { actor(view: View<"actor">, agency: string): string }
  | { europeana(ready: View<"item">, addresses: Addresses): string }
  // The thesauri are not chosen as records are, so the catalogue writes them itself.
  | { thesauri: true }
);

const table = (write: typeof csvChunks | typeof xlsxChunks, admit?: (rows: number) => void) =>
  async function* (views: Views, _addresses: unknown, spool: Spool) {
    const { headers, rows } = await tableOf(views, spool, admit);
    yield* write(headers, rows);
  };

const indented = (root: XmlElement) => xmlDocument(root, { indent: true });

const xml = { extension: "xml", mediaType: "application/xml" };
const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

export const exportFormats = new Map<string, ExportFormat>([
  ["csv", { extension: "csv", mediaType: "text/csv; charset=utf-8", stream: table(csvChunks) }],
  ["xlsx", { extension: "xlsx", mediaType: XLSX, stream: table(xlsxChunks, requireRoomFor) }],
  ["jsonl", { extension: "jsonl", mediaType: "application/jsonl", stream: (views) => jsonLines(views()) }],
  ["oai_dc", { ...xml, document: (view, addresses) => dublinCoreDocument(view, "oai_dc", addresses) }],
  ["qdc", { ...xml, document: (view, addresses) => dublinCoreDocument(view, "qdc", addresses) }],
  ["marc", { extension: "mrc", mediaType: "application/marc", stream: iso2709Chunks }],
  ["marcxml", { extension: "xml", mediaType: "application/marcxml+xml", stream: marcxmlChunks }],
  ["mrk", { extension: "mrk", mediaType: "text/plain; charset=utf-8", stream: mrkChunks }],
  ["ead", { ...xml, tree: findingAid }],
  ["edm", { extension: "xml", mediaType: "application/rdf+xml", europeana: (view, at) => indented(edm(view, at)) }],
  ["lido", { ...xml, discreet: true, document: (view, addresses) => indented(lido(view, addresses)) }],
  ["vra", { ...xml, discreet: true, stream: vraChunks }],
  ["eac", { ...xml, actor: (view, agency) => indented(eac(view, agency)) }],
  ["skos", { extension: "ttl", mediaType: "text/turtle; charset=utf-8", thesauri: true }],
]);
