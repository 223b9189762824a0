import { readSkos, type SkosReading, type Thesaurus } from "../../formats/skos/read.ts";
import { ownIdIn } from "../../formats/skos/vocabulary.ts";
import type { Document } from "../../model/elements/by-kind.ts";
import { rewrite } from "../../model/elements/walk.ts";
import { withDatesRead } from "../../model/records/dating.ts";
import { newId } from "../../model/records/id.ts";
import type { Change } from "../../model/records/record.ts";
import { validDocument } from "../../model/records/validate.ts";
import { Refusal } from "../../model/refusal.ts";
import type { Stored } from "../../store/records.ts";
import type { Db } from "../../store/tables.ts";
import { absorbConcept } from "../authorities/absorb.ts";
import { standingFor } from "../authorities/recognise.ts";
import { recordsPointingTo, repointed, retired } from "../authorities/repoint.ts";
import type { Catalogue } from "../catalogue.ts";
import { labelOfSlot } from "../import/merge.ts";
import { emptyReport, type ImportReport } from "../import/report.ts";
import type { Progress } from "../progress.ts";
import { type Authored, Batch } from "../write/batch.ts";
import { type Adoptions, adoptions } from "./adopt.ts";
import { conceptsByUri } from "./by-uri.ts";
import { created, updated } from "./update.ts";

export { isSkos } from "../../formats/skos/parse.ts";

export interface SkosImportOptions extends Authored, SkosReading {
  dryRun?: boolean;
  /** Let the file win even where a person has edited the same value. */
  overwrite?: boolean;
  onProgress?: Progress;
  /** An open batch to write into. Its owner finishes it, and its own dry run applies. */
  batch?: Batch;
  /** Tells which of the adopted terms, by id, are not the importer's to approve. */
  othersAmong?(terms: Stored<"concept">[]): Promise<ReadonlySet<string>>;
}

/** The four outcomes count concepts. */
export interface SkosReport extends ImportReport {
  thesaurus: { schemes: number; groups: number; adopted: number; unmapped: Record<string, number> };
}

type Concept = Document<"concept">;

/** The file's document with ids for its URIs. A link to a concept in the bin is left out. */
function resolved(
  uri: string,
  given: Concept,
  ids: Map<string, string>,
  stored: Stored<"concept"> | undefined,
): Concept {
  const linked = rewrite("concept", given, (value, element) =>
    element.type === "link" && typeof value === "string" ? ids.get(value) : value,
  );
  // A plain concept that comes back from this catalogue's own export stays plain.
  const isOwn = stored !== undefined && ownIdIn(uri) === stored.id;
  const labels = isOwn ? linked.labels?.filter((each) => each.language || each.label !== linked.label) : linked.labels;
  return withDatesRead("concept", validDocument("concept", { ...linked, labels, uri: isOwn ? undefined : uri }));
}

/** Where several plain concepts mean the same, or the file's is there already, the spare ones are merged into it. */
async function mergeSpare(db: Db, changes: Map<string, Change>, spare: [Stored<"concept">, Change<"concept">][]) {
  const successors = new Map(spare.map(([plain, { id }]) => [plain.id, id]));
  for (const [plain, keeper] of spare) {
    const now = changes.get(keeper.id) ?? keeper;
    const { type: _type, scheme: _scheme, uri: _uri, ...rest } = plain.document;
    const document = absorbConcept(now.document as Concept, plain.approved ? rest : { labels: rest.labels });
    changes.set(keeper.id, { ...now, document } as Change);
  }
  for (const user of await recordsPointingTo(
    db,
    spare.map(([plain]) => plain),
  ))
    if (!changes.has(user.id)) changes.set(user.id, user);
  for (const [id, change] of spare.length > 0 ? changes : []) changes.set(id, repointed(change, successors));
  for (const [plain, { id }] of spare) changes.set(plain.id, retired(plain, id));
}

function summary({ name, documents, unmapped, note }: Thesaurus, { plain, ambiguous }: Adoptions): SkosReport {
  const count = (structure: string) => [...documents.values()].filter((each) => each.structure === structure).length;
  const total = [...unmapped.values()].reduce((sum, each) => sum + each, 0);
  const commonest = [...unmapped]
    .sort((a, b) => b[1] - a[1])
    .slice(0, 5)
    .map(([property, times]) => `${property} (${times})`);
  const messages = [
    ...(note ? [note] : []),
    ...(total > 0
      ? [`${total} statements have no element and are kept for staff only, chiefly ${commonest.join(", ")}`]
      : []),
    ...ambiguous.map((label) => `the catalogue's term "${label}" could mean several concepts; it was left as it is`),
  ];
  const adopted = [...plain.values()].flat().length;
  return {
    ...emptyReport(),
    problems: messages.map((message) => ({ severity: "warning", source: name, row: null, field: null, message })),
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
  let stored = new Map<string, Stored<"concept">>();
  const thesaurus = await readSkos(path, options, async (uris) => {
    stored = await conceptsByUri(db, uris);
    return stored;
  });
  const { name: source, documents } = thesaurus;
  const ids = new Map<string, string>();
  for (const [uri, record] of stored) {
    const standing = await standingFor(db, record);
    if (standing) ids.set(uri, standing.id);
  }
  const present = new Map([...documents].filter(([uri]) => !stored.get(uri)?.removed));
  const adopting = await adoptions(db, present, new Set([...present.keys()].flatMap((uri) => ids.get(uri) ?? [])));
  for (const uri of documents.keys()) if (!stored.has(uri)) ids.set(uri, adopting.plain.get(uri)?.[0]?.id ?? newId());

  const writer = options.batch ?? new Batch(catalogue, { kind: "import", label: `Imported ${source}`, author, dryRun });
  const report = summary(thesaurus, adopting);
  const others = await options.othersAmong?.([...adopting.plain.values()].flat());
  const changes = new Map<string, Change>();
  const spare: [Stored<"concept">, Change<"concept">][] = [];
  let done = 0;
  for (const [uri, given] of documents) {
    const [before, id, plain = []] = [stored.get(uri), ids.get(uri), adopting.plain.get(uri)];
    const warn = (field: string | null, message: string) =>
      report.problems.push({ severity: "warning", source, row: null, field, message: `${uri} ${message}` });
    const count = (outcome: "created" | "updated" | "unchanged" | "skipped") => {
      if (!given.structure) report[outcome]++;
    };
    if (done++ % 500 === 0) onProgress?.({ stage: source, done: done - 1, total: documents.size });
    if (!id || before?.removed) {
      if (!id) warn(null, "is in the bin; left there");
      count(id ? "unchanged" : "skipped");
      continue;
    }
    const arrival = {
      uri,
      source,
      overwrite,
      batch: writer.id,
      document: within(`${source}, ${uri}`, () => resolved(uri, given, ids, before)),
    };
    const { record, conflicts } = before
      ? updated(before, arrival)
      : { record: created(id, arrival, plain[0]), conflicts: [] };
    for (const slot of conflicts) warn(labelOfSlot("concept", slot), "was edited in the catalogue; that edit is kept");
    if (!before && !given.label && !given.structure) warn(null, "has no label");
    if (record) changes.set(id, others?.has(id) ? { ...record, approved: plain[0]?.approved ?? false } : record);
    count(!before ? "created" : record ? "updated" : "unchanged");
    const keeper = record ?? before;
    for (const each of plain) if (keeper && each.id !== id) spare.push([each, keeper]);
  }
  await mergeSpare(db, changes, spare);
  if (options.batch) await writer.step([...changes.values()]);
  else await writer.finish([...changes.values()]);
  onProgress?.({ stage: source, done, total: documents.size });
  return { ...report, batch: writer.written ? writer.id : null };
}

function within<Result>(place: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(`${place}: ${error.message}. Nothing was imported.`) : error;
  }
}
