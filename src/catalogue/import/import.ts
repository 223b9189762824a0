import { basename, relative, resolve, sep } from "node:path";
import type { Source } from "../../formats/incoming.ts";
import { shareMappings } from "../archive/mappings.ts";
import type { Catalogue } from "../catalogue.ts";
import { logFault } from "../log.ts";
import { getProfile } from "../profiles/profiles.ts";
import { asStaff } from "../read/reader.ts";
import { listFolder, ScanFolder } from "../scans/folder.ts";
import { Batch } from "../write/batch.ts";
import { WriterThread } from "../write/thread.ts";
import { Attaching } from "./attaching.ts";
import { Authorities } from "./authorities.ts";
import { keepMapping } from "./mapping-file.ts";
import type { ImportOptions } from "./options.ts";
import { Places } from "./places.ts";
import { emptyReport, type ImportReport } from "./report.ts";
import { SourceRun } from "./source-run.ts";
import { isTable, isThesaurus, openSources } from "./sources.ts";
import { otherStandard } from "./table-standard.ts";
import { TieTargets } from "./tie-targets.ts";
import { Ties } from "./ties.ts";
import { takeTurn } from "./turn.ts";

/** With fewer rows, starting a second thread takes longer than it saves. */
const LARGE_ROWS = 5000;

export const isLarge = ({ sources }: PreparedImport) => sources.some(({ total }) => total >= LARGE_ROWS);

/** The files of an import, read and checked. Nothing has been written, and no catalogue is needed yet. */
export interface PreparedImport {
  paths: readonly string[];
  sources: Source[];
  scans: ScanFolder | undefined;
  /** Paths of SKOS files. They are loaded first, so that the rows find their terms. */
  thesauri?: string[];
}

export async function prepareImport(paths: readonly string[], options: ImportOptions = {}): Promise<PreparedImport> {
  const { images } = options;
  const thesauri: string[] = [];
  for (const path of paths) if (await isThesaurus(path)) thesauri.push(path);
  const sources = await openSources(
    paths.filter((path) => !thesauri.includes(path)),
    options,
  );
  if (images === undefined) return { paths, sources, scans: undefined, thesauri };

  const tables = new Set(paths.map((path) => relative(images, resolve(path)).split(sep).join("/")));
  const { files, warnings } = await listFolder(images);
  const scans = new ScanFolder(
    images,
    files.filter((file) => !tables.has(file)),
    warnings,
  );
  scans.shareOut(
    sources.flatMap((source, number) =>
      [...source.codes].map(([code, key]): [string, string] => [code, `${number} ${key}`]),
    ),
    sources.flatMap((source) => [...source.namedFiles]),
  );
  return { paths, sources, scans, thesauri };
}

async function noteMappings(catalogue: Catalogue, sources: Source[], report: ImportReport, dryRun: boolean) {
  for (const { name, mapping, columns } of sources.filter(isTable)) {
    const samples = Object.fromEntries(
      columns.map((column) => [column.header, [...new Set(column.samples)].slice(0, 3)]),
    );
    const savedAs = dryRun ? null : await keepMapping(catalogue.folder, name, mapping);
    report.mappings.push({ source: name, mapping, samples, savedAs });
  }
  // A mapping is no reason to stop: the next import on this machine shares what this one could not.
  if (!dryRun && report.mappings.length > 0) await shareMappings(catalogue).catch(logFault);
}

function noteLeftOver(scans: ScanFolder, report: ImportReport): void {
  for (const message of scans.warnings)
    report.problems.push({ severity: "warning", source: scans.path, row: null, field: null, message });
  report.images.unmatchedFiles = scans.leftOver();
  report.images.unmatched = report.images.unmatchedFiles.length;
  for (const source of report.images.unmatchedFiles) {
    report.problems.push({
      severity: "warning",
      source,
      row: null,
      field: null,
      message: "matches no row; not attached",
    });
  }
}

async function doubtsAboutCollections(catalogue: Catalogue, run: SourceRun, options: ImportOptions) {
  const doubts: string[] = [];
  for (const { title, approved, profile } of await asStaff(catalogue).views([...run.collections])) {
    if (options.approve && !options.dryRun && !approved)
      doubts.push(`the collection "${title}" is not approved, so its records are not public yet`);
    if (options.profile !== undefined && options.profile !== profile)
      doubts.push(`the collection "${title}" keeps its profile "${profile}"; --profile is for a new collection`);
  }
  return doubts;
}

/** Waits for any other import to end first. A dry run does not. */
export async function runImport(catalogue: Catalogue, given: PreparedImport, options: ImportOptions = {}) {
  const standard = await otherStandard(catalogue, given.sources, options);
  const prepared = standard ? await prepareImport(given.paths, { ...options, standard }) : given;
  const { author, dryRun = false } = options;
  const names = [
    ...(prepared.thesauri ?? []).map((path) => basename(path)),
    ...prepared.sources.map(({ name }) => name),
  ];
  const label = `Imported ${names.join(", ")}`;
  const writer = new Batch(catalogue, { kind: "import", label, author, dryRun });
  const endTurn = dryRun ? undefined : await takeTurn(catalogue, writer, options.onProgress);
  const thread = isLarge(prepared) && !dryRun ? WriterThread.for(catalogue, writer) : undefined;
  try {
    const report = emptyReport();
    for (const path of prepared.thesauri ?? []) await loadThesaurus(catalogue, path, { writer, report }, options);
    if (prepared.sources.length > 0) await importSources(catalogue, prepared, { writer, thread, report }, options);
    return { ...report, batch: await writer.finish() };
  } finally {
    await thread?.close();
    await endTurn?.();
  }
}

interface Work {
  writer: Batch;
  thread?: WriterThread;
  report: ImportReport;
}

async function loadThesaurus(catalogue: Catalogue, path: string, { writer, report }: Work, options: ImportOptions) {
  const { importSkos } = await import("../thesauri/import.ts");
  const loaded = await importSkos(catalogue, path, { ...options, batch: writer });
  for (const outcome of ["created", "updated", "unchanged", "skipped"] as const) report[outcome] += loaded[outcome];
  report.problems = report.problems.concat(loaded.problems);
}

async function importSources(
  catalogue: Catalogue,
  { sources, scans }: PreparedImport,
  { writer, thread, report }: Work,
  options: ImportOptions,
) {
  const { db } = catalogue.store;
  const { dryRun = false } = options;
  const batch = writer.id;
  const places = await Places.in(db, batch, options, sources.find((source) => source.institute)?.institute);
  if (options.profile !== undefined) await getProfile(catalogue, options.profile, places.instituteId);
  const authorities = new Authorities(db, batch, places);
  const attaching = new Attaching(catalogue, sources, scans, batch, options);
  const ties = sources.some(({ tieSlots }) => tieSlots?.length)
    ? new Ties(new TieTargets(db, places.instituteId), options)
    : undefined;
  if (!dryRun) await catalogue.store.files.work.sweep();

  await noteMappings(catalogue, sources, report, dryRun);
  for (const [sourceNumber, source] of sources.entries()) {
    for (const { severity, ...problem } of source.problems)
      report.problems.push({ severity, source: source.name, ...problem });
    const run = new SourceRun({
      catalogue,
      db,
      writer,
      thread,
      batch,
      places,
      authorities,
      attaching,
      ties,
      source,
      sourceNumber,
      options,
      report,
    });
    ties?.targets.lookFirstIn(run.collections);
    await run.go();
    for (const message of await doubtsAboutCollections(catalogue, run, options))
      report.problems.push({ severity: "warning", source: source.name, row: null, field: null, message });
  }
  await ties?.finish({ db, writer, batch, authorities, options, report });
  if (scans) noteLeftOver(scans, report);
}

/** Imports files as one batch. A second import of the same files changes nothing. */
export const importFiles = async (
  catalogue: Catalogue,
  paths: readonly string[],
  options: ImportOptions = {},
): Promise<ImportReport> => runImport(catalogue, await prepareImport(paths, options), options);
