import { addToMultimap } from "../../model/multimap.ts";
import { authorityNamesOf } from "../../model/records/lookup-keys.ts";
import { labelOf } from "../../model/records/summary.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import type { StoredRecord } from "../../store/records.ts";
import type { Catalogue } from "../catalogue.ts";
import { requireRecords } from "../records/read/records.ts";
import { type AuthorOptions, Batch } from "../records/write/batch.ts";
import { type ComparableName, duplicateReason, toComparableName } from "./compare-names.ts";

export interface DuplicateProposal {
  /** The one with the fuller name first: the one to keep, unless a person knows better. */
  actors: { id: string; name: string; lifeDates?: string }[];
  reason: NonNullable<ReturnType<typeof duplicateReason>>;
}

type ActorName = ComparableName & { actor: StoredRecord<"actor"> };

function groupBy(forms: ActorName[], keyOf: (form: ActorName) => string): ActorName[][] {
  const groups = new Map<string, ActorName[]>();
  for (const form of forms) addToMultimap(groups, keyOf(form), form);
  return [...groups.values()];
}

/** Among those of one surname and initial, John meets the other Johns and every J., but no James. */
function* candidatePairs(forms: ActorName[]): Generator<[ActorName, ActorName]> {
  for (const block of groupBy(forms, ({ key }) => key)) {
    const initials = block.filter(({ given }) => given[0]?.length === 1);
    for (const namesakes of groupBy(block, ({ given }) => given[0] ?? "")) {
      for (const [at, form] of namesakes.entries()) {
        for (const other of namesakes.slice(at + 1)) yield [form, other];
        if (form.given[0]?.length !== 1) for (const other of initials) yield [form, other];
      }
    }
  }
}

const REASON_ORDER = ["same name", "initials agree", "one name is fuller"];
const isMarkedDistinct = (one: ActorName, other: ActorName) =>
  one.actor.document.distinctFrom?.includes(other.actor.id);

/** Pairs that may be one person or body, the likeliest first. For staff: private names are among them. */
export function findDuplicateActors(records: readonly StoredRecord[]): DuplicateProposal[] {
  const actors = records.filter((each) => each.kind === "actor");
  const forms = actors.flatMap((actor) =>
    (actor.removed ? [] : Object.values(authorityNamesOf(actor)).flat()).flatMap((name) => {
      const form = toComparableName(name, actor.document);
      return form ? [{ ...form, actor }] : [];
    }),
  );
  // Once "J. Smith" is another name of John Smith, it must not make him James Smith's duplicate.
  const fullest = groupBy(forms, ({ actor, key }) => `${actor.id} ${key}`).flatMap((alike) =>
    alike.sort((a, b) => b.given.join().length - a.given.join().length).slice(0, 1),
  );
  const proposals = new Map<string, DuplicateProposal>();
  for (const pair of candidatePairs(fullest)) {
    const [a, b] = pair;
    const reason = isMarkedDistinct(a, b) || isMarkedDistinct(b, a) ? undefined : duplicateReason(a, b);
    if (!reason) continue;
    const both = pair
      .sort((one, other) => other.given.join().length - one.given.join().length)
      .map(({ actor }) => ({ id: actor.id, name: labelOf(actor), lifeDates: actor.document.lifeDates }));
    proposals.set([a.actor.id, b.actor.id].sort().join(), { actors: both, reason });
  }
  return [...proposals.values()].sort((a, b) => REASON_ORDER.indexOf(a.reason) - REASON_ORDER.indexOf(b.reason));
}

/** Notes that these actors are different, so that they are not proposed again. Gives the batch, which can be undone. */
export async function dismissDuplicates(
  catalogue: Catalogue,
  ids: readonly string[],
  { untouched, ...by }: AuthorOptions & { untouched?: ReadonlySet<string> } = {},
) {
  const records = await requireRecords(catalogue, ids);
  const actors = records.filter((record) => record.kind === "actor");
  if (actors.length < 2 || actors.length < records.length) throw new Refusal(problem("too-few-names"));
  const changes = actors.flatMap((actor) => {
    // A note on either of a pair is enough.
    if (untouched?.has(actor.id)) return [];
    const known = actor.document.distinctFrom ?? [];
    const added = actors.map(({ id }) => id).filter((id) => id !== actor.id && !known.includes(id));
    return added.length > 0 ? [{ ...actor, document: { ...actor.document, distinctFrom: [...known, ...added] } }] : [];
  });
  const label = `Kept apart ${actors.map(labelOf).join("; ")}`;
  return new Batch(catalogue, { kind: "bulk edit", label, ...by }).finish(changes);
}
