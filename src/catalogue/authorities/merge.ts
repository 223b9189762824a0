import type { Document } from "../../model/elements/by-kind.ts";
import { type AuthorityKind, isAuthorityKind, type Kind } from "../../model/elements/kinds.ts";
import { linksOf } from "../../model/elements/walk.ts";
import { isPrivateActor } from "../../model/gate/withholding.ts";
import { authorityNamesOf, normaliseForMatching } from "../../model/records/lookup-keys.ts";
import type { Change } from "../../model/records/record.ts";
import { labelOf } from "../../model/records/summary.ts";
import { type Problem, problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import type { StoredRecord } from "../../store/records.ts";
import type { Catalogue } from "../catalogue.ts";
import { publicReader } from "../records/read/reader.ts";
import { requireRecords } from "../records/read/records.ts";
import { type AuthorOptions, Batch } from "../records/write/batch.ts";
import { mergeConceptDocuments, mergeDocuments } from "./merge-documents.ts";
import { findReferrers, markAsMerged, redirectLinks } from "./redirect-links.ts";

export interface AuthorityMergeReport {
  batch: string | null;
  kept: string;
  merged: string[];
  /** How many other records now point to the kept one in place of a merged one. */
  repointed: number;
  /** What the person should know: what became private, and what was not carried over. */
  problems: Problem[];
  /** The wording of `problems`. */
  notices: string[];
}

interface AuthorityMergeOptions extends AuthorOptions {
  /** Sees the kept record as it would become, and may refuse. */
  checkResult?(survivor: Change): void;
}

type Authority = StoredRecord<AuthorityKind>;

async function loadMergeRecords(catalogue: Catalogue, keep: string, merge: readonly string[]) {
  if (merge.length === 0 || merge.includes(keep)) throw new Refusal(problem("merge-needs-others"));
  const all = await requireRecords(catalogue, [keep, ...merge]);
  // Schemes and groups are stored as concepts, but merge only with their like.
  const typeOf = (record: StoredRecord) => (record.kind === "concept" && record.document.structure) || record.kind;
  const sameType = all.filter(
    (each): each is Authority => isAuthorityKind(each.kind) && typeOf(each) === typeOf(all[0]),
  );
  const kept = sameType.find(({ id }) => id === keep);
  if (!kept || sameType.length < all.length) throw new Refusal(problem("merge-kinds-differ"));
  const binned = all.find(({ removed }) => removed);
  if (binned) throw new Refusal(problem("merge-name-in-bin", { label: labelOf(binned) }));
  return { kept, merged: sameType.filter((each) => each !== kept) };
}

/** Whether it is in use, but only in staff-only elements and acquisitions, as a donor's name is. */
function isUsedOnlyByStaff({ id }: Authority, referrers: readonly StoredRecord[]): boolean {
  const uses = referrers.flatMap(({ kind, document }) =>
    linksOf(kind, document).flatMap(({ value, staffOnly }) =>
      value === id ? [staffOnly || kind === "acquisition"] : [],
    ),
  );
  return uses.length > 0 && uses.every(Boolean);
}

function newNames(kept: Change, other: Authority): string[] {
  const all = (record: Change) => Object.values(authorityNamesOf(record)).flat();
  const known = new Set(all(kept).map(normaliseForMatching));
  return all(other).filter((name) => !known.has(normaliseForMatching(name)));
}

/** What the kept record takes from another. From one that was not fully public, it takes only the names. */
function fieldsToCarryOver(
  kept: Change,
  other: Authority,
  scope: "all" | "names" | "private",
): Document<AuthorityKind> {
  const names = newNames(kept, other);
  const [first] = authorityNamesOf(other).preferred.filter((name) => names.includes(name));
  if (other.kind === "work") return { ...(scope === "all" && other.document), otherTitles: names };
  if (other.kind === "actor") {
    const { visibility: _, ...facts } = other.document;
    const { contact, comments, unmapped, distinctFrom, privateNames = [] } = facts;
    const forStaff = { contact, comments, unmapped, distinctFrom, privateNames };
    if (scope === "private") return { ...forStaff, privateNames: names };
    if (scope === "names") return { ...forStaff, otherNames: names.filter((name) => !privateNames.includes(name)) };
    return { ...facts, otherNames: [...(first ? [first] : []), ...(facts.otherNames ?? [])] };
  }
  const { uri, type: _type, scheme: _scheme, labels = [], matches = [], ...facts } = other.document;
  const added = [...labels];
  if (first && !added.some(({ label }) => label === first)) added.push({ label: first, kind: "alternative" });
  if (scope !== "all") return { labels: added, formerNames: facts.formerNames };
  return { ...facts, labels: added, matches: [...matches, ...(uri ? [{ uri, kind: "exact" as const }] : [])] };
}

/** Merges actors, concepts or works into one of them, in one transaction that `undoBatch` takes back. */
export async function mergeAuthorities(
  catalogue: Catalogue,
  { keep, merge }: { keep: string; merge: readonly string[] },
  { author, checkResult }: AuthorityMergeOptions = {},
): Promise<AuthorityMergeReport> {
  const { kept, merged } = await loadMergeRecords(catalogue, keep, merge);
  const { db } = catalogue.store;
  const referrers = await findReferrers(db, merged);
  const publicIds = new Set((await publicReader(catalogue).views([keep, ...merge])).map(({ id }) => id));
  const wouldBecomePublic =
    kept.kind === "actor" && publicIds.size > 0 && !publicIds.has(keep) && !isPrivateActor(kept);
  if (wouldBecomePublic && isUsedOnlyByStaff(kept, await findReferrers(db, [kept]))) {
    throw new Refusal(problem("merge-publishes-private-name", { label: labelOf(kept) }));
  }

  const problems: Problem[] = [];
  if (isPrivateActor(kept) && publicIds.size > 0) problems.push(problem("merge-hides-names", { label: labelOf(kept) }));
  let survivor: Change = kept;
  for (const other of merged) {
    const isHiddenFromPublic = publicIds.size > 0 ? !publicIds.has(other.id) : isUsedOnlyByStaff(other, referrers);
    const isPrivate = other.kind === "actor" && (isPrivateActor(other) || isHiddenFromPublic);
    const isRestricted =
      (kept.approved && !other.approved) || (other.kind === "actor" && other.document.visibility === "semi-public");
    const publicScope = isRestricted ? "names" : "all";
    const scope = isPrivate ? "private" : publicScope;
    const taken = fieldsToCarryOver(survivor, other, scope);
    const document: Document =
      survivor.kind === "concept"
        ? mergeConceptDocuments(survivor.document, taken as Document<"concept">)
        : mergeDocuments<Kind>(kept.kind, survivor.document, taken);
    survivor = { ...survivor, document } as Change;
    if (scope !== "all") {
      problems.push(problem(isPrivate ? "merge-keeps-private-names" : "merge-keeps-names", { label: labelOf(other) }));
    }
    // Otherwise the records that named a hidden person would come to show who that is.
    if (survivor.kind === "actor" && other.kind === "actor" && isPrivateActor(other) && !isPrivateActor(survivor)) {
      survivor = { ...survivor, document: { ...survivor.document, visibility: other.document.visibility } };
      const visibility = other.document.visibility ?? "";
      problems.push(problem("merge-takes-visibility", { label: labelOf(kept), other: labelOf(other), visibility }));
    }
  }

  checkResult?.(survivor);
  const successors = new Map([keep, ...merge].map((id) => [id, keep]));
  const others = referrers.filter(({ id }) => !successors.has(id));
  const label = `Merged ${merged.map(labelOf).join("; ")} into ${labelOf(kept)}`;
  const batch = await new Batch(catalogue, { kind: "merge", label, author }).finish([
    ...[survivor, ...others].map((record) => redirectLinks(record, successors)),
    ...merged.map((record) => markAsMerged(record, keep)),
  ]);
  const notices = problems.map(({ message }) => message);
  return { batch, kept: keep, merged: merged.map(({ id }) => id), repointed: others.length, problems, notices };
}
