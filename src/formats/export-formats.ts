import type { Document } from "../model/elements/by-kind.ts";
import type { DescribedKind } from "../model/elements/kinds.ts";
import type { View } from "../model/gate/view.ts";
import { problem } from "../problems/problem.ts";
import { Refusal } from "../problems/refusal.ts";
import { dublinCoreDocument } from "./dublin-core/document.ts";
import { eacElement } from "./eac/write.ts";
import { findingAidWriter } from "./ead/write.ts";
import { edmElement } from "./edm/write.ts";
import { plainStreamWriter, type StreamWriter, type TreeWriter } from "./export-input.ts";
import { jsonLine } from "./jsonl.ts";
import { lidoRecordElement } from "./lido/write.ts";
import { iso2709Writer, marcxmlWriter, mrkWriter } from "./marc/write/streams.ts";
import { mixElement } from "./mix/write.ts";
import { modsWriter } from "./mods/write.ts";
import type { SiteUrls } from "./site-urls.ts";
import {
  buildExportTable,
  type CheckedRow,
  everyElementLayout,
  type TableLayout,
  usualLayout,
} from "./table/export.ts";
import { csvChunks } from "./table/write/csv.ts";
import { checkExcelRowLimit, xlsxChunks } from "./table/write/xlsx.ts";
import { vraWriter } from "./vra/write.ts";
import type { XmlElement } from "./xml/element.ts";
import { xmlDocument } from "./xml/write.ts";

/** All records in one file, or a document for each record, collection, actor, digital file or item that Europeana takes. */
export type ExportFormat = {
  extension: string;
  mediaType: string;
  /** It cannot mark a value as private, so even staff get none that is staff-only. */
  omitsStaffOnly?: true;
  /** It lists the parts of a collection or grouping. */
  listsParts?: true;
  /** It names a related image by its whole label. */
  labelsImages?: true;
} & (
  | StreamWriter<unknown>
  | { document(view: View<DescribedKind>, urls?: SiteUrls): string }
  | TreeWriter<unknown>
  | { actor(view: View<"actor">, agency: string): string }
  | { digitalFile(id: string, document: Document<"digital-file">): string }
  | { europeana(ready: View<"item">, urls: SiteUrls): string }
  // The thesauri are not chosen as records are, so the catalogue writes them itself.
  | { thesauri: true }
);

const tableWriter = (
  layout: TableLayout,
  write: typeof csvChunks | typeof xlsxChunks,
  checkRowCount?: (rows: number) => void,
): StreamWriter<CheckedRow[]> => ({
  part: layout.rowsOf,
  async *stream({ parts, spool }) {
    const { headers, rows } = await buildExportTable(parts(), spool, checkRowCount, layout);
    yield* write(headers, rows);
  },
});

const indented = (root: XmlElement) => xmlDocument(root, { indent: true });

const xml = { extension: "xml", mediaType: "application/xml" };
const dublinCore = { ...xml, listsParts: true, labelsImages: true } as const;
const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

const tableFormats = (layout: TableLayout): [string, ExportFormat][] => [
  ["csv", { extension: "csv", mediaType: "text/csv; charset=utf-8", ...tableWriter(layout, csvChunks) }],
  ["xlsx", { extension: "xlsx", mediaType: XLSX, ...tableWriter(layout, xlsxChunks, checkExcelRowLimit) }],
];

const everyElementFormats = new Map(tableFormats(everyElementLayout));

export const exportFormats = new Map<string, ExportFormat>([
  ...tableFormats(usualLayout),
  ["jsonl", { extension: "jsonl", mediaType: "application/jsonl", ...plainStreamWriter(jsonLine) }],
  ["oai_dc", { ...dublinCore, document: (view, urls) => dublinCoreDocument(view, "oai_dc", urls) }],
  ["qdc", { ...dublinCore, document: (view, urls) => dublinCoreDocument(view, "qdc", urls) }],
  ["marc", { extension: "mrc", mediaType: "application/marc", ...iso2709Writer }],
  ["marcxml", { extension: "xml", mediaType: "application/marcxml+xml", ...marcxmlWriter }],
  ["mrk", { extension: "mrk", mediaType: "text/plain; charset=utf-8", ...mrkWriter }],
  ["ead", { ...xml, ...findingAidWriter }],
  [
    "edm",
    { extension: "xml", mediaType: "application/rdf+xml", europeana: (view, urls) => indented(edmElement(view, urls)) },
  ],
  ["lido", { ...xml, omitsStaffOnly: true, document: (view, urls) => indented(lidoRecordElement(view, urls)) }],
  ["mods", { extension: "xml", mediaType: "application/mods+xml", ...modsWriter }],
  ["mix", { ...xml, digitalFile: (id, document) => indented(mixElement(id, document)) }],
  ["vra", { ...xml, omitsStaffOnly: true, labelsImages: true, ...vraWriter }],
  ["eac", { ...xml, actor: (view, agency) => indented(eacElement(view, agency)) }],
  ["skos", { extension: "ttl", mediaType: "text/turtle; charset=utf-8", thesauri: true }],
]);

export function requireExportFormat(name: string, allElements = false): ExportFormat {
  const format = (allElements ? everyElementFormats : exportFormats).get(name);
  if (format) return format;
  if (allElements) throw new Refusal(problem("all-elements-need-table"));
  throw new Refusal(problem("export-format-unknown", { format: name, formats: [...exportFormats.keys()] }));
}
