import type { DescribedKind } from "../model/elements/kinds.ts";
import type { View } from "../model/gate/view.ts";
import type { Addresses } from "./addresses.ts";
import { dublinCoreDocument } from "./dublin-core/document.ts";
import { findingAid } from "./ead/write.ts";
import { jsonLines } from "./jsonl.ts";
import { iso2709Chunks, marcxmlChunks, mrkChunks } from "./marc/write/streams.ts";
import { tableOf } from "./table/export.ts";
import { csvChunks } from "./table/write/csv.ts";
import { xlsxChunks } from "./table/write/xlsx.ts";

/** The records to write, in natural order of their codes. Each call starts again from the first. */
export type Views = () => AsyncIterable<View<DescribedKind>>;

/** A record with those that stand directly under it, in the same order. */
export interface Branch {
  view: View<DescribedKind>;
  children(): AsyncIterable<Branch>;
}

/** All records in one file, or a document for each record, for each collection or for each actor. */
export type ExportFormat = {
  extension: string;
  mediaType: string;
  /** "public": what a profile makes staff-only is left out even for staff. "europeana": only items that it takes. */
  audience?: "public" | "europeana";
} & (
  | { stream(views: Views, addresses?: Addresses): AsyncIterable<string | Uint8Array> }
  | { document(view: View<DescribedKind>, addresses?: Addresses): string }
  | { tree(collection: Branch, addresses?: Addresses): AsyncIterable<string> }
  | { actor(view: View<"actor">, agency: string, addresses?: Addresses): string }
);

const table = (write: typeof csvChunks | typeof xlsxChunks) =>
  async function* (views: Views) {
    const { headers, rows } = await tableOf(views);
    yield* write(headers, rows);
  };

const xml = { extension: "xml", mediaType: "application/xml" };
const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

export const exportFormats = new Map<string, ExportFormat>([
  ["csv", { extension: "csv", mediaType: "text/csv; charset=utf-8", stream: table(csvChunks) }],
  ["xlsx", { extension: "xlsx", mediaType: XLSX, stream: table(xlsxChunks) }],
  ["jsonl", { extension: "jsonl", mediaType: "application/jsonl", stream: (views) => jsonLines(views()) }],
  ["oai_dc", { ...xml, document: (view, addresses) => dublinCoreDocument(view, "oai_dc", addresses) }],
  ["qdc", { ...xml, document: (view, addresses) => dublinCoreDocument(view, "qdc", addresses) }],
  ["marc", { extension: "mrc", mediaType: "application/marc", stream: iso2709Chunks }],
  ["marcxml", { extension: "xml", mediaType: "application/marcxml+xml", stream: marcxmlChunks }],
  ["mrk", { extension: "mrk", mediaType: "text/plain; charset=utf-8", stream: mrkChunks }],
  ["ead", { ...xml, tree: findingAid }],
]);
