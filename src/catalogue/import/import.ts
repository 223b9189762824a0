import { basename, relative, resolve, sep } from "node:path";
import type { ImportSource } from "../../formats/import-source.ts";
import { uploadLocalMappings } from "../archive/mappings.ts";
import type { Catalogue } from "../catalogue.ts";
import { logError } from "../log.ts";
import { getProfile } from "../profiles/profiles.ts";
import { staffReader } from "../records/read/reader.ts";
import { Batch } from "../records/write/batch.ts";
import { WriterThread } from "../records/write/writer-thread.ts";
import { listFolder, ScanFolder } from "../scans/folder.ts";
import { acquireImportLock } from "./import-lock.ts";
import { AuthorityResolver } from "./match/authority-resolver.ts";
import { ContainerResolver } from "./match/container-resolver.ts";
import { LinkTargetResolver } from "./match/link-target-resolver.ts";
import type { ImportOptions } from "./options.ts";
import { SourceImporter } from "./pipeline.ts";
import { ScanAttacher } from "./plan/scan-attacher.ts";
import { saveMappingFile } from "./read/mapping-file.ts";
import { isTableSource, isThesaurus, openSources } from "./read/sources.ts";
import { standardForRemapping } from "./read/table-standard.ts";
import { emptyImportReport, type ImportReport } from "./report.ts";
import { DeferredLinks } from "./write/deferred-links.ts";

/** With fewer rows, starting a second thread takes longer than it saves. */
const LARGE_IMPORT_ROWS = 5000;

export const isLargeImport = ({ sources }: PreparedImport) => sources.some(({ total }) => total >= LARGE_IMPORT_ROWS);

/** The files of an import, read and checked. Nothing has been written, and no catalogue is needed yet. */
export interface PreparedImport {
  paths: readonly string[];
  sources: ImportSource[];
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
  scans.assignToRows(
    sources.flatMap((source, number) =>
      [...source.codes].map(([code, key]): [string, string] => [code, `${number} ${key}`]),
    ),
    sources.flatMap((source) => [...source.namedFiles]),
  );
  return { paths, sources, scans, thesauri };
}

async function saveAndReportMappings(
  catalogue: Catalogue,
  sources: ImportSource[],
  report: ImportReport,
  dryRun: boolean,
) {
  for (const { name, mapping, columns } of sources.filter(isTableSource)) {
    const samples = Object.fromEntries(
      columns.map((column) => [column.header, [...new Set(column.samples)].slice(0, 3)]),
    );
    const savedAs = dryRun ? null : await saveMappingFile(catalogue.folder, name, mapping);
    report.mappings.push({ source: name, mapping, samples, savedAs });
  }
  // A mapping is no reason to stop: the next import on this machine shares what this one could not.
  if (!dryRun && report.mappings.length > 0) await uploadLocalMappings(catalogue).catch(logError);
}

function reportUnmatchedScans(scans: ScanFolder, report: ImportReport): void {
  for (const { message } of scans.warnings)
    report.problems.push({ severity: "warning", source: scans.path, row: null, field: null, message });
  report.images.unmatchedFiles = scans.unusedFiles();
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

async function collectionWarnings(catalogue: Catalogue, run: SourceImporter, options: ImportOptions) {
  const warnings: string[] = [];
  for (const { title, approved, profile } of await staffReader(catalogue).views([...run.collections])) {
    if (options.approve && !options.dryRun && !approved)
      warnings.push(`the collection "${title}" is not approved, so its records are not public yet`);
    if (options.profile !== undefined && options.profile !== profile)
      warnings.push(`the collection "${title}" keeps its profile "${profile}"; --profile is for a new collection`);
  }
  return warnings;
}

/** Waits for any other import to end first. A dry run does not. */
export async function runImport(catalogue: Catalogue, given: PreparedImport, options: ImportOptions = {}) {
  const standard = await standardForRemapping(catalogue, given.sources, options);
  const prepared = standard ? await prepareImport(given.paths, { ...options, standard }) : given;
  const { author, dryRun = false } = options;
  const names = [
    ...(prepared.thesauri ?? []).map((path) => basename(path)),
    ...prepared.sources.map(({ name }) => name),
  ];
  const label = `Imported ${names.join(", ")}`;
  const writer = new Batch(catalogue, { kind: "import", label, author, dryRun });
  const releaseLock = dryRun ? undefined : await acquireImportLock(catalogue, writer, options.onProgress);
  const thread = isLargeImport(prepared) && !dryRun ? WriterThread.create(catalogue, writer) : undefined;
  try {
    const report = emptyImportReport();
    for (const path of prepared.thesauri ?? []) await loadThesaurus(catalogue, path, { writer, report }, options);
    if (prepared.sources.length > 0) await importSources(catalogue, prepared, { writer, thread, report }, options);
    return { ...report, batch: await writer.finish() };
  } finally {
    await thread?.close();
    await releaseLock?.();
  }
}

interface ImportOutput {
  writer: Batch;
  thread?: WriterThread;
  report: ImportReport;
}

async function loadThesaurus(
  catalogue: Catalogue,
  path: string,
  { writer, report }: ImportOutput,
  options: ImportOptions,
) {
  const { importSkos } = await import("../authorities/thesauri/import.ts");
  const loaded = await importSkos(catalogue, path, { ...options, batch: writer });
  for (const outcome of ["created", "updated", "unchanged", "skipped"] as const) report[outcome] += loaded[outcome];
  report.problems = report.problems.concat(loaded.problems);
}

async function importSources(
  catalogue: Catalogue,
  { sources, scans }: PreparedImport,
  { writer, thread, report }: ImportOutput,
  options: ImportOptions,
) {
  const { db } = catalogue.store;
  const { dryRun = false } = options;
  const batch = writer.id;
  const containers = await ContainerResolver.load(
    db,
    batch,
    options,
    sources.find((source) => source.institute)?.institute,
  );
  if (options.profile !== undefined) await getProfile(catalogue, options.profile, containers.instituteId);
  const authorities = new AuthorityResolver(db, batch, containers);
  const attacher = new ScanAttacher(catalogue, sources, scans, batch, options);
  const deferredLinks = sources.some(({ deferredLinkSlots }) => deferredLinkSlots?.length)
    ? new DeferredLinks(new LinkTargetResolver(db, containers.instituteId), options)
    : undefined;
  if (!dryRun) await catalogue.store.files.workFolders.sweep();

  await saveAndReportMappings(catalogue, sources, report, dryRun);
  for (const [sourceNumber, source] of sources.entries()) {
    for (const { severity, ...problem } of source.problems)
      report.problems.push({ severity, source: source.name, ...problem });
    const run = new SourceImporter({
      catalogue,
      db,
      writer,
      thread,
      batch,
      containers,
      authorities,
      attacher,
      deferredLinks,
      source,
      sourceNumber,
      options,
      report,
    });
    deferredLinks?.targets.preferCollections(run.collections);
    await run.importRows();
    for (const message of await collectionWarnings(catalogue, run, options))
      report.problems.push({ severity: "warning", source: source.name, row: null, field: null, message });
  }
  await deferredLinks?.writeAll({ db, writer, batch, authorities, options, report });
  if (scans) reportUnmatchedScans(scans, report);
}

/** Imports files as one batch. A second import of the same files changes nothing. */
export const importFiles = async (
  catalogue: Catalogue,
  paths: readonly string[],
  options: ImportOptions = {},
): Promise<ImportReport> => runImport(catalogue, await prepareImport(paths, options), options);
