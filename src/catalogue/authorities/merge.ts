import type { Document } from "../../model/elements/by-kind.ts";
import { type AuthorityKind, isAuthority, type Kind } from "../../model/elements/kinds.ts";
import { linksOf } from "../../model/elements/walk.ts";
import { isClosed } from "../../model/gate/withholding.ts";
import { matchingForm, namesOf } from "../../model/records/lookup.ts";
import { labelOf } from "../../model/records/naming.ts";
import type { Change } from "../../model/records/record.ts";
import { Refusal } from "../../model/refusal.ts";
import type { Stored } from "../../store/records.ts";
import type { Catalogue } from "../catalogue.ts";
import { asPublic } from "../read/reader.ts";
import { requireRecords } from "../read/records.ts";
import { type Authored, Batch } from "../write/batch.ts";
import { absorb, absorbConcept } from "./absorb.ts";
import { recordsPointingTo, repointed, retired } from "./repoint.ts";

export interface MergeReport {
  batch: string | null;
  kept: string;
  merged: string[];
  /** How many other records now point to the kept one in place of a merged one. */
  repointed: number;
  /** What the person should know: what became private, and what was not carried over. */
  notices: string[];
}

interface MergeOptions extends Authored {
  /** Sees the kept record as it would become, and may refuse. */
  vet?(keeper: Change): void;
}

type Authority = Stored<AuthorityKind>;

async function chosen(catalogue: Catalogue, keep: string, merge: readonly string[]) {
  if (merge.length === 0 || merge.includes(keep))
    throw new Refusal("Choose one record to keep and others to merge into it.");
  const all = await requireRecords(catalogue, [keep, ...merge]);
  const sort = (record: Stored) => (record.kind === "concept" && record.document.structure) || record.kind;
  const fitting = all.filter((each): each is Authority => isAuthority(each.kind) && sort(each) === sort(all[0]));
  const kept = fitting.find(({ id }) => id === keep);
  if (!kept || fitting.length < all.length)
    throw new Refusal("Only names, terms or works can be merged, each with their own kind.");
  const binned = all.find(({ removed }) => removed);
  if (binned) throw new Refusal(`"${labelOf(binned)}" is in the bin, or has been merged already.`);
  return { kept, merged: fitting.filter((each) => each !== kept) };
}

/** Whether it is used, and only where the public never looks: a donor's name. */
function isUsedOnlyByStaff({ id }: Authority, users: readonly Stored[]): boolean {
  const uses = users.flatMap(({ kind, document }) =>
    linksOf(kind, document).flatMap(({ value, staffOnly }) =>
      value === id ? [staffOnly || kind === "acquisition"] : [],
    ),
  );
  return uses.length > 0 && uses.every(Boolean);
}

function newNames(kept: Change, other: Authority): string[] {
  const all = (record: Change) => Object.values(namesOf(record)).flat();
  const known = new Set(all(kept).map(matchingForm));
  return all(other).filter((name) => !known.has(matchingForm(name)));
}

/** What the kept record takes from another. Only its names, where the public could not have had the rest. */
function share(kept: Change, other: Authority, reach: "all" | "names" | "private"): Document<AuthorityKind> {
  const names = newNames(kept, other);
  const [first] = namesOf(other).preferred.filter((name) => names.includes(name));
  if (other.kind === "work") return { ...(reach === "all" && other.document), otherTitles: names };
  if (other.kind === "actor") {
    const { visibility: _, ...facts } = other.document;
    const { contact, comments, unmapped, distinctFrom, privateNames = [] } = facts;
    const forStaff = { contact, comments, unmapped, distinctFrom, privateNames };
    if (reach === "private") return { ...forStaff, privateNames: names };
    if (reach === "names") return { ...forStaff, otherNames: names.filter((name) => !privateNames.includes(name)) };
    return { ...facts, otherNames: [...(first ? [first] : []), ...(facts.otherNames ?? [])] };
  }
  const { uri, type: _type, scheme: _scheme, labels = [], matches = [], ...facts } = other.document;
  const added = [...labels];
  if (first && !added.some(({ label }) => label === first)) added.push({ label: first, kind: "alternative" });
  if (reach !== "all") return { labels: added, formerNames: facts.formerNames };
  return { ...facts, labels: added, matches: [...matches, ...(uri ? [{ uri, kind: "exact" as const }] : [])] };
}

/** Merges actors, concepts or works into one of them, in one transaction that `undoBatch` takes back. */
export async function mergeAuthorities(
  catalogue: Catalogue,
  { keep, merge }: { keep: string; merge: readonly string[] },
  { author, vet }: MergeOptions = {},
): Promise<MergeReport> {
  const { kept, merged } = await chosen(catalogue, keep, merge);
  const { db } = catalogue.store;
  const users = await recordsPointingTo(db, merged);
  const shown = new Set((await asPublic(catalogue).views([keep, ...merge])).map(({ id }) => id));
  const mayShow = kept.kind === "actor" && shown.size > 0 && !shown.has(keep) && !isClosed(kept);
  if (mayShow && isUsedOnlyByStaff(kept, await recordsPointingTo(db, [kept]))) {
    throw new Refusal(
      `Only staff know of "${labelOf(kept)}", and keeping it would make it public. Keep the public name.`,
    );
  }

  const notices: string[] = [];
  if (isClosed(kept) && shown.size > 0)
    notices.push(`"${labelOf(kept)}" is not public, so the merged names no longer are.`);
  let keeper: Change = kept;
  for (const other of merged) {
    const isUnseen = shown.size > 0 ? !shown.has(other.id) : isUsedOnlyByStaff(other, users);
    const isPrivate = other.kind === "actor" && (isClosed(other) || isUnseen);
    const isGuarded =
      (kept.approved && !other.approved) || (other.kind === "actor" && other.document.visibility === "semi-public");
    const reach = isPrivate ? "private" : isGuarded ? "names" : "all";
    const taken = share(keeper, other, reach);
    const document: Document =
      keeper.kind === "concept"
        ? absorbConcept(keeper.document, taken as Document<"concept">)
        : absorb<Kind>(kept.kind, keeper.document, taken);
    keeper = { ...keeper, document } as Change;
    if (reach !== "all") {
      const names = isPrivate ? "Its names are kept for staff only" : "Its names are kept";
      notices.push(`"${labelOf(other)}" was not fully public. ${names}; its description stays with it in the bin.`);
    }
    // Otherwise the records that named a hidden person would come to show who that is.
    if (keeper.kind === "actor" && other.kind === "actor" && isClosed(other) && !isClosed(keeper)) {
      keeper = { ...keeper, document: { ...keeper.document, visibility: other.document.visibility } };
      notices.push(`"${labelOf(kept)}" is now for ${other.document.visibility}, as "${labelOf(other)}" was.`);
    }
  }

  vet?.(keeper);
  const successors = new Map([keep, ...merge].map((id) => [id, keep]));
  const others = users.filter(({ id }) => !successors.has(id));
  const label = `Merged ${merged.map(labelOf).join("; ")} into ${labelOf(kept)}`;
  const batch = await new Batch(catalogue, { kind: "merge", label, author }).finish([
    ...[keeper, ...others].map((record) => repointed(record, successors)),
    ...merged.map((record) => retired(record, keep)),
  ]);
  return { batch, kept: keep, merged: merged.map(({ id }) => id), repointed: others.length, notices };
}
