// The actors that an import names. Life dates tell namesakes apart, and fuller dates are added to a known actor.

import { readDate } from "../../../model/dates/read.ts";
import type { Document } from "../../../model/elements/by-kind.ts";
import { combineLifeDates, fullnessOf, lifeDatesAgree, sameLifeDates } from "../../../model/names/life-spans.ts";
import { toDateValue } from "../../../model/records/date-values.ts";
import type { Change } from "../../../model/records/record.ts";
import type { Problem } from "../../../problems/problem.ts";
import { problem } from "../../../problems/problem.ts";
import { recordsBy } from "../../../store/records.ts";
import type { Db } from "../../../store/tables.ts";
import { actorsNamed } from "../../authorities/find-authority.ts";
import {
  IMPORTED_DATES,
  isDated,
  lifeDatesOf,
  type Namesake,
  withDates,
  withoutDates,
} from "../../authorities/namesakes.ts";
import { newImportedRecord } from "../origin.ts";
import { DistinctProblems } from "../report.ts";

type Actor = Document<"actor">;

interface KnownActor extends Namesake {
  /** Whether records may have been linked to it by the name alone. */
  linkedWithoutDates?: boolean;
}

interface NameEntry {
  key: string;
  namesakes: KnownActor[];
}

export interface ActorLink {
  placeholder: string;
  /** The name's lookup key. */
  key: string;
  document: Actor;
}

/** The fullest wording becomes the life dates. Any other that says more is kept among the dates of existence. */
function withLifeDates(actor: Actor, wordings: readonly string[]): Actor {
  const { fullest, others } = combineLifeDates([...new Set([...lifeDatesOf(actor), ...wordings])]);
  if (fullest === undefined) return actor;
  const existing = actor.existence ?? [];
  const unlisted = others.filter((wording) => !existing.some(({ date }) => date?.text === wording));
  const existence = [...existing, ...unlisted.map((wording) => ({ date: toDateValue(readDate(wording)) }))];
  return { ...actor, lifeDates: fullest, ...(existence.length > 0 && { existence }) };
}

const importedDateMarkers = (wordings: readonly string[]) =>
  Object.fromEntries(wordings.map((wording) => [IMPORTED_DATES + wording, "yes"]));

const listLifeDates = (namesakes: readonly KnownActor[]) =>
  namesakes.flatMap(({ dates }) => combineLifeDates(dates).fullest ?? []).join("; ");

export class ActorResolver {
  private readonly names = new Map<string, NameEntry>();
  /** By placeholder. A link without dates is tied to no actor yet, since whom it means changes as namesakes turn up. */
  private readonly links = new Map<string, { name: NameEntry; label: string; actor?: KnownActor }>();
  /** Life dates for actors that have been made already, by id. */
  private readonly laterDates = new Map<string, string[]>();
  readonly warnings = new DistinctProblems();

  constructor(
    private readonly db: Db,
    private readonly institute: string,
    private readonly batch: string,
    private readonly pending: Change[],
  ) {}

  /** `inUse` holds the keys that stored actors may have. */
  async preload(links: readonly ActorLink[], inUse: ReadonlySet<string>): Promise<void> {
    const datesByName = new Map<NameEntry, { placeholder: string; label: string; wording: string }[]>();
    for (const { placeholder, key, document } of links) {
      const name = this.names.get(key) ?? { key, namesakes: inUse.has(key) ? await this.storedNamesakes(key) : [] };
      this.names.set(key, name);
      const label = document.name ?? "";
      this.links.set(placeholder, { name, label });
      if (!document.lifeDates) continue;
      const dated = { placeholder, label, wording: document.lifeDates };
      datesByName.set(name, [...(datesByName.get(name) ?? []), dated]);
    }
    for (const [name, dated] of datesByName) {
      const allAgree = dated.every((a) => dated.every((b) => lifeDatesAgree(a.wording, b.wording)));
      // The fullest first, so that "1850-" is seen to fit both 1850-1900 and 1850-1920.
      for (const { placeholder, label, wording } of dated.sort((a, b) => fullnessOf(b.wording) - fullnessOf(a.wording)))
        this.links.set(placeholder, { name, label, actor: this.actorWithDates(name, label, wording, allAgree) });
    }
  }

  /** The id for a link that has been preloaded. `make` gives the document of an actor that the catalogue lacks. */
  idFor(placeholder: string, make: (() => Actor) | undefined): string | undefined {
    const known = this.links.get(placeholder);
    if (!known) return undefined;
    const { name, label } = known;
    const actor = known.actor ?? this.actorWithoutDates(name, label, make !== undefined);
    if (!actor || actor.id || !make) return actor?.id;
    const made = newImportedRecord(
      { kind: "actor", document: withLifeDates(make(), actor.dates) },
      null,
      name.key,
      this.batch,
      true,
    );
    Object.assign(made.origin?.digests ?? {}, importedDateMarkers(actor.dates));
    this.pending.push(made);
    actor.id = made.id;
    return made.id;
  }

  /** Stored actors with the dates that the import has added. To be asked for once its steps are written. */
  async withAddedDates(): Promise<Change[]> {
    const stored = await recordsBy(this.db, "id", [...this.laterDates.keys()]);
    const changes = stored.flatMap((record): Change[] => {
      if (record.kind !== "actor") return [];
      const wordings = this.laterDates.get(record.id) ?? [];
      const document = withLifeDates(record.document, wordings);
      if (lifeDatesOf(document).join() === lifeDatesOf(record.document).join()) return [];
      const origin = record.origin && {
        ...record.origin,
        digests: { ...record.origin.digests, ...importedDateMarkers(wordings) },
      };
      return [{ ...record, document, origin }];
    });
    this.laterDates.clear();
    return changes;
  }

  private async storedNamesakes(key: string): Promise<KnownActor[]> {
    return (await actorsNamed(this.db, key, this.institute)).map((each) => ({ ...each, linkedWithoutDates: true }));
  }

  /** `allAgree`: whether all the dates that are being preloaded for this name can be one person's. */
  private actorWithDates(name: NameEntry, label: string, wording: string, allAgree: boolean): KnownActor {
    const { namesakes } = name;
    const fitting = withDates(namesakes, wording);
    const soleUndated = allAgree && namesakes.length === 1 ? namesakes.find((each) => !isDated(each)) : undefined;
    const found = fitting.length === 1 ? fitting[0] : soleUndated;
    if (found) {
      this.addDates(found, wording);
      return found;
    }
    const earlier = namesakes.filter((each) => each.linkedWithoutDates && isDated(each));
    if (fitting.length > 1) this.warnings.add(ambiguousName(`${label}, ${wording}`, fitting));
    else if (earlier.length > 0)
      this.warnings.add(
        problem("imported-name-has-other-dates", { name: label, dates: wording, knownDates: listLifeDates(earlier) }),
      );
    const actor = { dates: [wording], formerDates: [] };
    namesakes.push(actor);
    return actor;
  }

  private addDates(actor: KnownActor, wording: string): void {
    if ([...actor.dates, ...actor.formerDates].some((known) => sameLifeDates(known, wording))) return;
    actor.dates.push(wording);
    if (actor.id) this.laterDates.set(actor.id, [...(this.laterDates.get(actor.id) ?? []), wording]);
  }

  private actorWithoutDates({ namesakes }: NameEntry, label: string, create: boolean): KnownActor | undefined {
    const known = withoutDates(namesakes);
    if (!create) return known;
    const isAmongNamesakes = namesakes.length > 1 && namesakes.some(isDated);
    if (known && isDated(known) && isAmongNamesakes)
      this.warnings.add(problem("imported-name-taken-as-merged", { name: label, dates: listLifeDates([known]) }));
    else if (isAmongNamesakes || (!known && namesakes.length > 1)) this.warnings.add(ambiguousName(label, namesakes));
    const actor = known ?? { dates: [], formerDates: [] };
    if (!known) namesakes.push(actor);
    actor.linkedWithoutDates = true;
    return actor;
  }
}

function ambiguousName(name: string, namesakes: readonly KnownActor[]): Problem {
  const dates = listLifeDates(namesakes);
  return dates
    ? problem("imported-name-ambiguous-dates", { name, dates })
    : problem("imported-name-ambiguous", { name });
}
