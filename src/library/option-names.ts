// Unknown options are refused, because ignoring a misspelt one could publish, overwrite or find the wrong records.

import type { ArchiveOptions } from "../catalogue/archive/archive.ts";
import type { ExportOptions } from "../catalogue/export/export.ts";
import type { SiteOptions } from "../catalogue/export/site/site-file.ts";
import type { HarvestOptions } from "../catalogue/import/harvest/harvest.ts";
import type { ImportOptions } from "../catalogue/import/options.ts";
import type { UndoOptions } from "../catalogue/records/write/undo.ts";
import type { VerifyOptions } from "../catalogue/verify/verify.ts";
import type { DateOptions } from "../model/dates/read.ts";
import { problem } from "../problems/problem.ts";
import { Refusal } from "../problems/refusal.ts";
import type { Query } from "../search/resolve-query.ts";
import type { ServerOptions } from "../server/server.ts";

/** Every method accepts these, since ignoring them cannot make a result wrong. */
const COMMON = ["author", "onProgress", "signal", "json"] as const;

/** Makes it a type error to add an option to a use case without listing it below. */
type Names<Options> = Record<Exclude<keyof Options, (typeof COMMON)[number]>, true> & Record<string, true>;

const query = {
  query: true,
  text: true,
  fields: true,
  kind: true,
  kinds: true,
  withStructures: true,
  from: true,
  to: true,
  filter: true,
  filters: true,
  anyOf: true,
  parent: true,
  within: true,
  sort: true,
  descending: true,
} satisfies Names<Omit<Query, "only" | "changedWithinDays">>;

export const optionNames = {
  openCatalogue: { files: true },
  readDate: { dateOrder: true, order: true, century: true, shortSpans: true } satisfies Names<DateOptions>,
  query,
  search: {
    ...query,
    public: true,
    offset: true,
    limit: true,
    facetLimit: true,
    facetSearch: true,
    adjust: true,
    language: true,
  },
  all: { ...query, public: true, offset: true, limit: true },
  create: {},
  update: {},
  approve: {},
  withdraw: {},
  remove: {},
  previewErasure: { undoneImports: true },
  erase: { undoneImports: true, reason: true, confirm: true },
  erasures: { finish: true },
  batches: { limit: true },
  undo: { keepLaterEdits: true } satisfies Names<UndoOptions>,
  import: {
    images: true,
    fetchImages: true,
    collection: true,
    institute: true,
    profile: true,
    standard: true,
    mapping: true,
    saveMapping: true,
    acceptLikely: true,
    reuseMapping: true,
    skipEmbedded: true,
    takeEmbeddedRights: true,
    approve: true,
    overwrite: true,
    dryRun: true,
    encoding: true,
    separator: true,
    sheet: true,
    headerRow: true,
    unit: true,
    dateOrder: true,
    century: true,
    language: true,
  } satisfies Names<
    Omit<
      ImportOptions,
      "columnChoices" | "fetchDocument" | "fetchLimits" | "mayConnectTo" | "scanFiles" | "earlierMapping"
    >
  >,
  harvest: {
    set: true,
    metadataPrefix: true,
    collection: true,
    institute: true,
    approve: true,
    full: true,
    contact: true,
    limits: true,
  } satisfies Names<HarvestOptions>,
  export: {
    format: true,
    public: true,
    query: true,
    ids: true,
    baseUrl: true,
    languages: true,
    allElements: true,
  } satisfies Names<ExportOptions & SiteOptions>,
  check: { profile: true, rule: true, group: true, fix: true },
  fix: { profile: true, rule: true },
  verify: { repair: true, relink: true } satisfies Names<VerifyOptions>,
  archive: { repair: true } satisfies Names<ArchiveOptions>,
  restore: {},
  serve: {
    port: true,
    host: true,
    baseUrl: true,
    oaiPageSize: true,
    threads: true,
    rateLimit: true,
    trustProxy: true,
    archive: true,
    worker: true,
    noWorker: true,
    logLevel: true,
    environment: true,
  } satisfies Names<ServerOptions>,
};

/** Gives the options back if the method knows them all. */
export function checkOptions<Options extends object | undefined>(
  method: keyof typeof optionNames,
  options: Options,
): Options {
  const ownOptions = Object.keys(optionNames[method]);
  const known = [...ownOptions, ...COMMON];
  for (const [name, value] of Object.entries(options ?? {})) {
    if (value === undefined || known.includes(name)) continue;
    throw new Refusal(
      problem("library-option-unknown", { method, name, options: ownOptions, count: ownOptions.length }),
    );
  }
  return options;
}

export function checkChoice(name: string, value: string | undefined, choices: readonly string[]): void {
  if (value && !choices.includes(value))
    throw new Refusal(problem("library-option-not-a-choice", { name, choices, value }));
}
