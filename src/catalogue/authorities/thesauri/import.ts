import { readSkos, type SkosReadOptions, type Thesaurus } from "../../../formats/skos/read.ts";
import { recordIdFromUri } from "../../../formats/skos/vocabulary.ts";
import type { Document } from "../../../model/elements/by-kind.ts";
import { rewriteDocument } from "../../../model/elements/walk.ts";
import { withParsedDates } from "../../../model/records/date-values.ts";
import { newId } from "../../../model/records/id.ts";
import type { Change } from "../../../model/records/record.ts";
import { validateDocument } from "../../../model/records/validate.ts";
import { type Problem, problem } from "../../../problems/problem.ts";
import { Refusal } from "../../../problems/refusal.ts";
import type { StoredRecord } from "../../../store/records.ts";
import type { Db } from "../../../store/tables.ts";
import type { Catalogue } from "../../catalogue.ts";
import { labelOfSlot } from "../../import/plan/three-way-merge.ts";
import { emptyImportReport, type ImportReport } from "../../import/report.ts";
import type { Progress } from "../../progress.ts";
import { type AuthorOptions, Batch } from "../../records/write/batch.ts";
import { followMerges } from "../find-authority.ts";
import { mergeConceptDocuments } from "../merge-documents.ts";
import { findReferrers, markAsMerged, redirectLinks } from "../redirect-links.ts";
import { loadConceptsByUri } from "./by-uri.ts";
import { keepForeignDuplicates, type LocalConceptMatches, matchLocalConcepts } from "./local-concepts.ts";
import { planConceptUpdate, planNewConcept } from "./plan-concept.ts";

export { isSkos } from "../../../formats/skos/parse.ts";

export interface SkosImportOptions extends AuthorOptions, SkosReadOptions {
  dryRun?: boolean;
  /** Let the file win even where a person has edited the same value. */
  overwrite?: boolean;
  onProgress?: Progress;
  /** An open batch to write into. Its owner finishes it, and its own dry run applies. */
  batch?: Batch;
  /** Tells which of the matching terms, by id, another institute added. Those are neither approved nor merged away. */
  othersAmong?(terms: StoredRecord<"concept">[]): Promise<ReadonlySet<string>>;
}

/** Its `created`, `updated`, `unchanged` and `skipped` count concepts. */
export interface SkosReport extends ImportReport {
  thesaurus: { schemes: number; groups: number; adopted: number; unmapped: Record<string, number> };
}

type Concept = Document<"concept">;

/** The file's document with ids for its URIs. A link to a concept in the bin is left out. */
function resolveConceptLinks(
  uri: string,
  given: Concept,
  ids: Map<string, string>,
  stored: StoredRecord<"concept"> | undefined,
): Concept {
  const linked = rewriteDocument("concept", given, (value, element) =>
    element.type === "link" && typeof value === "string" ? ids.get(value) : value,
  );
  // A plain concept that comes back from this catalogue's own export stays plain.
  const isOwn = stored !== undefined && recordIdFromUri(uri) === stored.id;
  const labels = isOwn ? linked.labels?.filter((each) => each.language || each.label !== linked.label) : linked.labels;
  return withParsedDates("concept", validateDocument("concept", { ...linked, labels, uri: isOwn ? undefined : uri }));
}

/** Where several plain concepts mean the same, or the file's is there already, the spare ones are merged into it. */
async function mergeRedundantConcepts(
  db: Db,
  changes: Map<string, Change>,
  redundant: [StoredRecord<"concept">, Change<"concept">][],
) {
  if (redundant.length === 0) return;
  const successors = new Map(redundant.map(([plain, { id }]) => [plain.id, id]));
  for (const [plain, survivor] of redundant) {
    const now = changes.get(survivor.id) ?? survivor;
    const { type: _type, scheme: _scheme, uri: _uri, ...rest } = plain.document;
    const document = mergeConceptDocuments(now.document as Concept, plain.approved ? rest : { labels: rest.labels });
    changes.set(survivor.id, { ...now, document } as Change);
  }
  const duplicates = redundant.map(([plain]) => plain);
  for (const referrer of await findReferrers(db, duplicates)) {
    if (!changes.has(referrer.id)) changes.set(referrer.id, referrer);
  }
  for (const [id, change] of changes) changes.set(id, redirectLinks(change, successors));
  for (const [plain, { id }] of redundant) changes.set(plain.id, markAsMerged(plain, id));
}

function createSkosReport(
  { name, documents, unmapped, note }: Thesaurus,
  { plain, ambiguous }: LocalConceptMatches,
): SkosReport {
  const count = (structure: string) => [...documents.values()].filter((each) => each.structure === structure).length;
  const total = [...unmapped.values()].reduce((sum, each) => sum + each, 0);
  const commonest = [...unmapped]
    .sort((a, b) => b[1] - a[1])
    .slice(0, 5)
    .map(([property, times]) => `${property} (${times})`);
  const warnings: Problem[] = note ? [note] : [];
  if (total > 0) warnings.push(problem("thesaurus-statements-unmapped", { total, commonest }));
  for (const label of ambiguous) warnings.push(problem("thesaurus-term-ambiguous", { label }));
  const adopted = [...plain.values()].flat().length;
  return {
    ...emptyImportReport(),
    problems: warnings.map((warning) => ({ severity: "warning", source: name, row: null, field: null, ...warning })),
    thesaurus: { schemes: count("scheme"), groups: count("group"), adopted, unmapped: Object.fromEntries(unmapped) },
  };
}

/** Loads a thesaurus in one transaction, because its concepts point to each other in every direction. */
export async function importSkos(
  catalogue: Catalogue,
  path: string,
  options: SkosImportOptions = {},
): Promise<SkosReport> {
  const { db } = catalogue.store;
  const { author, dryRun, overwrite = false, onProgress } = options;
  let stored = new Map<string, StoredRecord<"concept">>();
  const thesaurus = await readSkos(path, options, async (uris) => {
    stored = await loadConceptsByUri(db, uris);
    return stored;
  });
  const { name: source, documents } = thesaurus;
  const ids = new Map<string, string>();
  for (const [uri, record] of stored) {
    const successor = await followMerges(db, record);
    if (successor) ids.set(uri, successor.id);
  }
  const present = new Map([...documents].filter(([uri]) => !stored.get(uri)?.removed));
  const localMatches = await matchLocalConcepts(
    db,
    present,
    new Set([...present.keys()].flatMap((uri) => ids.get(uri) ?? [])),
  );
  const others = await options.othersAmong?.([...localMatches.plain.values()].flat());
  if (others) keepForeignDuplicates(localMatches, others, (uri) => stored.has(uri));
  for (const uri of documents.keys())
    if (!stored.has(uri)) ids.set(uri, localMatches.plain.get(uri)?.[0]?.id ?? newId());

  const writer = options.batch ?? new Batch(catalogue, { kind: "import", label: `Imported ${source}`, author, dryRun });
  const report = createSkosReport(thesaurus, localMatches);

  const changes = new Map<string, Change>();
  const redundant: [StoredRecord<"concept">, Change<"concept">][] = [];
  let done = 0;
  for (const [uri, given] of documents) {
    const before = stored.get(uri);
    const id = ids.get(uri);
    const plain = localMatches.plain.get(uri) ?? [];
    const warn = (field: string | null, warning: Problem) =>
      report.problems.push({ severity: "warning", source, row: null, field, ...warning });
    const count = (outcome: "created" | "updated" | "unchanged" | "skipped") => {
      if (!given.structure) report[outcome]++;
    };
    if (done++ % 500 === 0) onProgress?.({ stage: source, done: done - 1, total: documents.size });
    if (!id || before?.removed) {
      if (!id) warn(null, problem("thesaurus-concept-in-bin", { uri }));
      count(id ? "unchanged" : "skipped");
      continue;
    }
    const incoming = {
      uri,
      source,
      overwrite,
      batch: writer.id,
      document: withErrorLocation(`${source}, ${uri}`, () => resolveConceptLinks(uri, given, ids, before)),
    };
    const { record, conflicts } = before
      ? planConceptUpdate(before, incoming)
      : { record: planNewConcept(id, incoming, plain[0]), conflicts: [] };
    for (const slot of conflicts) warn(labelOfSlot("concept", slot), problem("thesaurus-edit-kept", { uri }));
    if (!before && !given.label && !given.structure) warn(null, problem("thesaurus-concept-unlabelled", { uri }));
    if (record) changes.set(id, others?.has(id) ? { ...record, approved: plain[0]?.approved ?? false } : record);
    count(!before ? "created" : record ? "updated" : "unchanged");
    const survivor = record ?? before;
    for (const each of plain) if (survivor && each.id !== id) redundant.push([each, survivor]);
  }
  await mergeRedundantConcepts(db, changes, redundant);
  if (options.batch) await writer.writeStep([...changes.values()]);
  else await writer.finish([...changes.values()]);
  onProgress?.({ stage: source, done, total: documents.size });
  return { ...report, batch: writer.written ? writer.id : null };
}

function withErrorLocation<Result>(location: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof Refusal
      ? new Refusal(problem("thesaurus-concept-invalid", { location, cause: error.problem }))
      : error;
  }
}
