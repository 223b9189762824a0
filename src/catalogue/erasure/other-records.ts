// Takes the erased records out of the history of those that stay, so that no undo can bring a link or a label back.
import type { Kind } from "../../model/elements/kinds.ts";
import { isPlainObject, linksOf, omitValues } from "../../model/elements/walk.ts";
import { batchLabels, relabelBatch, replaceRevisionDocument } from "../../store/erase.ts";
import { recordsInBatch, revisionsOf, type StoredRevision } from "../../store/history.ts";
import type { Db } from "../../store/tables.ts";
import { reindexRecords } from "../records/write/indexing.ts";
import { LabelFinder } from "./label-finder.ts";
import type { ErasurePlan } from "./plan.ts";

const relatedRevisions = (db: Db, { related }: ErasurePlan) =>
  revisionsOf(
    db,
    related.map(({ n }) => n),
  );

/** The revisions of other records that link to an erased one. */
export async function linkedRevisionsOf(db: Db, plan: ErasurePlan): Promise<StoredRevision[]> {
  const ids = new Set(plan.records.map(({ id }) => id));
  const revisions = await relatedRevisions(db, plan);
  return revisions.filter(({ kind, document }) => linksOf(kind, document).some(({ value }) => ids.has(value)));
}

/**
 * The links that say what an entry of a list is about, so that the entry goes with them: the caption of a story's
 * picture, or the note on a name. An examination outlives its examiner, and a plate's description the term for its metal.
 */
const SUBJECT_LINKS = ["actor", "owner", "place", "work", "record", "scan"];

const isAbout = (entry: unknown, ids: ReadonlySet<string>) =>
  isPlainObject(entry) && SUBJECT_LINKS.some((name) => ids.has(String(entry[name])));

export async function removeLinks(db: Db, plan: ErasurePlan, at: Date): Promise<void> {
  const ids = new Set(plan.records.map(({ id }) => id));
  const revisions = await linkedRevisionsOf(db, plan);
  for (const { change, kind, document } of revisions) {
    const unlinked = omitValues<Kind>(kind, document, (value, element) =>
      element.type === "link" ? ids.has(String(value)) : Boolean(element.repeats) && isAbout(value, ids),
    );
    await replaceRevisionDocument(db, change, unlinked);
  }
  // This also gives each a new change number, by which an archive knows to write it again.
  await reindexRecords(db, new Set(revisions.map(({ n }) => n)), at);
}

/** A batch is named after what it changed, or after the file or the typed words that it came from. */
export async function relabelBatches(db: Db, plan: ErasurePlan): Promise<void> {
  const { batches, labels } = plan.contents;
  const numbers = new Set(plan.records.map(({ n }) => n));
  const finder = new LabelFinder(labels);
  const ids = new Set([...batches, ...(await relatedRevisions(db, plan)).map(({ batch }) => batch)]);
  for (const { id, label } of await batchLabels(db, [...ids])) {
    const isWhollyErased = batches.has(id) && (await recordsInBatch(db, id)).every((n) => numbers.has(n));
    const quotesSuggestion = batches.has(id) && label.includes("“");
    const cleared =
      isWhollyErased || quotesSuggestion ? "Changed what was later erased" : finder.replaceIn(label, "(erased)");
    if (cleared !== label) await relabelBatch(db, id, cleared);
  }
}
