import { addTo } from "../../model/multimap.ts";
import { namesOf } from "../../model/records/lookup.ts";
import { labelOf } from "../../model/records/naming.ts";
import { Refusal } from "../../model/refusal.ts";
import type { Stored } from "../../store/records.ts";
import type { Catalogue } from "../catalogue.ts";
import { requireRecords } from "../read/records.ts";
import { type Authored, Batch } from "../write/batch.ts";
import { type Form, formOf, likeness } from "./likeness.ts";

export interface DuplicateProposal {
  /** The one with the fuller name first: the one to keep, unless a person knows better. */
  actors: { id: string; name: string; lifeDates?: string }[];
  reason: NonNullable<ReturnType<typeof likeness>>;
}

type Named = Form & { actor: Stored<"actor"> };

function grouped(forms: Named[], keyOf: (form: Named) => string): Named[][] {
  const groups = new Map<string, Named[]>();
  for (const form of forms) addTo(groups, keyOf(form), form);
  return [...groups.values()];
}

/** Among those of one surname and initial, John meets the other Johns and every J., but no James. */
function* pairsAmong(forms: Named[]): Generator<[Named, Named]> {
  for (const block of grouped(forms, ({ key }) => key)) {
    const initials = block.filter(({ given }) => given[0]?.length === 1);
    for (const namesakes of grouped(block, ({ given }) => given[0] ?? "")) {
      for (const [at, form] of namesakes.entries()) {
        for (const other of namesakes.slice(at + 1)) yield [form, other];
        if (form.given[0]?.length !== 1) for (const other of initials) yield [form, other];
      }
    }
  }
}

const order = ["same name", "initials agree", "one name is fuller"];
const dismisses = (one: Named, other: Named) => one.actor.document.distinctFrom?.includes(other.actor.id);

/** Pairs that may be one person or body, the likeliest first. For staff: private names are among them. */
export function duplicatesAmong(records: readonly Stored[]): DuplicateProposal[] {
  const actors = records.filter((each) => each.kind === "actor");
  const forms = actors.flatMap((actor) =>
    (actor.removed ? [] : Object.values(namesOf(actor)).flat()).flatMap((name) => {
      const form = formOf(name, actor.document);
      return form ? [{ ...form, actor }] : [];
    }),
  );
  // Once "J. Smith" is another name of John Smith, it must not make him James Smith's duplicate.
  const fullest = grouped(forms, ({ actor, key }) => `${actor.id} ${key}`).flatMap((alike) =>
    alike.sort((a, b) => b.given.join().length - a.given.join().length).slice(0, 1),
  );
  const proposals = new Map<string, DuplicateProposal>();
  for (const pair of pairsAmong(fullest)) {
    const [a, b] = pair;
    const reason = dismisses(a, b) || dismisses(b, a) ? undefined : likeness(a, b);
    if (!reason) continue;
    const both = pair
      .sort((one, other) => other.given.join().length - one.given.join().length)
      .map(({ actor }) => ({ id: actor.id, name: labelOf(actor), lifeDates: actor.document.lifeDates }));
    proposals.set([a.actor.id, b.actor.id].sort().join(), { actors: both, reason });
  }
  return [...proposals.values()].sort((a, b) => order.indexOf(a.reason) - order.indexOf(b.reason));
}

/** Notes that these actors are different, so that they are not proposed again. Gives the batch, which can be undone. */
export async function dismissDuplicates(
  catalogue: Catalogue,
  ids: readonly string[],
  { untouched, ...by }: Authored & { untouched?: ReadonlySet<string> } = {},
) {
  const records = await requireRecords(catalogue, ids);
  const actors = records.filter((record) => record.kind === "actor");
  if (actors.length < 2 || actors.length < records.length) throw new Refusal("Choose two or more names.");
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
