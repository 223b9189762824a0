/// <reference types="node" preserve="true" />
// The library. What is exported here is kept working from one release to the next; docs/reference/command-line.md describes it.

export type { ImportReport } from "./catalogue/import/report.ts";
export type { SearchResult } from "./catalogue/records/read/reader.ts";
export { UndoBlocked } from "./catalogue/records/write/undo.ts";
export type { Mapping } from "./formats/table/mapping/mapping.ts";
export type { Catalogue, Reader } from "./library/catalogue.ts";
export { readDate } from "./library/dates.ts";
export { openCatalogue } from "./library/open.ts";
export type { ExportOptions, ImportOptions, Query } from "./library/options.ts";
export type { Document } from "./model/elements/by-kind.ts";
export type { Kind } from "./model/elements/kinds.ts";
export { describeElements } from "./model/elements/reference.ts";
export type { PublicView, StaffView } from "./model/gate/view.ts";
export type { CatalogueRecord } from "./model/records/record.ts";
export type { Problem } from "./problems/problem.ts";
export { NotFound, Refusal, StaleRevision } from "./problems/refusal.ts";
