// The library. What is exported here is kept working from one release to the next.

export { archive } from "./catalogue/archive/archive.ts";
export { restore } from "./catalogue/archive/restore.ts";
export { type Catalogue, type OpenOptions, openCatalogue } from "./catalogue/catalogue.ts";
export { checkCatalogue } from "./catalogue/check/check.ts";
export { fixCatalogue } from "./catalogue/check/fix.ts";
export { type ExportOptions, exportTo } from "./catalogue/export/export.ts";
export { harvest } from "./catalogue/harvest/harvest.ts";
export { importFiles } from "./catalogue/import/import.ts";
export type { ImportOptions } from "./catalogue/import/options.ts";
export type { ImportReport } from "./catalogue/import/report.ts";
export { outlineOf } from "./catalogue/read/outline.ts";
export { asPublic, asStaff, type PublicReader, type SearchResult, type StaffReader } from "./catalogue/read/reader.ts";
export { changesSince, getRecord, historyOf, listBatches, registrationOf } from "./catalogue/read/records.ts";
export type { Query } from "./catalogue/search/request.ts";
export { verify } from "./catalogue/verify/verify.ts";
export { createRecord, setApproved, setRemoved, updateRecord } from "./catalogue/write/edit.ts";
export { UndoBlocked, type UndoReport, undoBatch } from "./catalogue/write/undo.ts";
export type { Mapping } from "./formats/table/mapping/mapping.ts";
export { type DateReading, readDate } from "./model/dates/read.ts";
export type { Document } from "./model/elements/by-kind.ts";
export type { Kind } from "./model/elements/kinds.ts";
export { describeElements } from "./model/elements/reference.ts";
export type { PublicView, StaffView } from "./model/gate/view.ts";
export type { CatalogueRecord } from "./model/records/record.ts";
export { NotFound, Refusal, StaleRevision } from "./model/refusal.ts";
export { createServer, type ServerOptions } from "./server/server.ts";
