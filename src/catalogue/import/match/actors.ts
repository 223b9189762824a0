// The actors that an import names. Life dates tell namesakes apart, and fuller dates are added to a known actor.

import { readDate } from "../../../model/dates/read.ts";
import type { Document } from "../../../model/elements/by-kind.ts";
import { combineLifeDates, fullnessOf, lifeDatesAgree, sameLifeDates } from "../../../model/names/life-spans.ts";
import { toDateValue } from "../../../model/records/date-values.ts";
import type { Change } from "../../../model/records/record.ts";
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

type Actor = Document<"actor">;

interface Bearer extends Namesake {
  /** Whether records may have been linked to it by the name alone. */
  takenWithoutDates?: boolean;
}

interface Name {
  key: string;
  bearers: Bearer[];
}

export interface ActorMention {
  link: string;
  /** The name's `lookupOf`. */
  key: string;
  document: Actor;
}

/** The fullest wording becomes the life dates. Any other that says more is kept among the dates of existence. */
function withLifeDates(actor: Actor, wordings: readonly string[]): Actor {
  const { fullest, others } = combineLifeDates([...new Set([...lifeDatesOf(actor), ...wordings])]);
  if (fullest === undefined) return actor;
  const held = actor.existence ?? [];
  const unlisted = others.filter((wording) => !held.some(({ date }) => date?.text === wording));
  const existence = [...held, ...unlisted.map((wording) => ({ date: toDateValue(readDate(wording)) }))];
  return { ...actor, lifeDates: fullest, ...(existence.length > 0 && { existence }) };
}

const notesOf = (wordings: readonly string[]) =>
  Object.fromEntries(wordings.map((wording) => [IMPORTED_DATES + wording, "yes"]));

const listed = (bearers: readonly Bearer[]) =>
  bearers.flatMap(({ dates }) => combineLifeDates(dates).fullest ?? []).join("; ");

export class Actors {
  private readonly names = new Map<string, Name>();
  /** By link. A mention without dates has no bearer, since whom it means changes as namesakes turn up. */
  private readonly mentions = new Map<string, { name: Name; label: string; bearer?: Bearer }>();
  /** Life dates for actors that have been made already, by id. */
  private readonly laterDates = new Map<string, string[]>();
  private readonly doubted = new Set<string>();
  private readonly untold: string[] = [];

  constructor(
    private readonly db: Db,
    private readonly batch: string,
    private readonly unwritten: Change[],
  ) {}

  async learn(mentions: readonly ActorMention[]): Promise<void> {
    const datesByName = new Map<Name, { link: string; label: string; wording: string }[]>();
    for (const { link, key, document } of mentions) {
      const name = this.names.get(key) ?? { key, bearers: await this.storedBearers(key) };
      this.names.set(key, name);
      const label = document.name ?? "";
      this.mentions.set(link, { name, label });
      if (!document.lifeDates) continue;
      const dated = { link, label, wording: document.lifeDates };
      datesByName.set(name, [...(datesByName.get(name) ?? []), dated]);
    }
    for (const [name, dated] of datesByName) {
      const allAgree = dated.every((a) => dated.every((b) => lifeDatesAgree(a.wording, b.wording)));
      // The fullest first, so that "1850-" is seen to fit both 1850-1900 and 1850-1920.
      for (const { link, label, wording } of dated.sort((a, b) => fullnessOf(b.wording) - fullnessOf(a.wording)))
        this.mentions.set(link, { name, label, bearer: this.bearerWithDates(name, label, wording, allAgree) });
    }
  }

  /** The id for a link that has been learnt. `make` gives the document of an actor that the catalogue lacks. */
  idFor(link: string, make: (() => Actor) | undefined): string | undefined {
    const mention = this.mentions.get(link);
    if (!mention) return undefined;
    const { name, label } = mention;
    const bearer = mention.bearer ?? this.bearerWithoutDates(name, label, make !== undefined);
    if (!bearer || bearer.id || !make) return bearer?.id;
    const made = newImportedRecord(
      { kind: "actor", document: withLifeDates(make(), bearer.dates) },
      null,
      name.key,
      this.batch,
      true,
    );
    Object.assign(made.origin?.digests ?? {}, notesOf(bearer.dates));
    this.unwritten.push(made);
    bearer.id = made.id;
    return made.id;
  }

  has(link: string): boolean {
    return this.mentions.has(link);
  }

  /** The warnings that have not been given yet. */
  doubts(): string[] {
    return this.untold.splice(0);
  }

  /** Stored actors with the dates that the import has added. To be asked for once its steps are written. */
  async withAddedDates(): Promise<Change[]> {
    const stored = await recordsBy(this.db, "id", [...this.laterDates.keys()]);
    const changes = stored.flatMap((record): Change[] => {
      if (record.kind !== "actor") return [];
      const wordings = this.laterDates.get(record.id) ?? [];
      const document = withLifeDates(record.document, wordings);
      if (lifeDatesOf(document).join() === lifeDatesOf(record.document).join()) return [];
      const origin = record.origin && { ...record.origin, digests: { ...record.origin.digests, ...notesOf(wordings) } };
      return [{ ...record, document, origin }];
    });
    this.laterDates.clear();
    return changes;
  }

  private async storedBearers(key: string): Promise<Bearer[]> {
    return (await actorsNamed(this.db, key)).map((each) => ({ ...each, takenWithoutDates: true }));
  }

  /** `allAgree`: whether all the dates that are being learnt for this name can be one person's. */
  private bearerWithDates(name: Name, label: string, wording: string, allAgree: boolean): Bearer {
    const { bearers } = name;
    const fitting = withDates(bearers, wording);
    const soleUndated = allAgree && bearers.length === 1 ? bearers.find((each) => !isDated(each)) : undefined;
    const found = fitting.length === 1 ? fitting[0] : soleUndated;
    if (found) {
      this.addDates(found, wording);
      return found;
    }
    const earlier = bearers.filter((each) => each.takenWithoutDates && isDated(each));
    if (fitting.length > 1) this.doubt(fitsSeveral(`${label}, ${wording}`, fitting));
    else if (earlier.length > 0)
      this.doubt(
        `"${label}, ${wording}" is a name of its own, since the known "${label}" has other dates (${listed(earlier)}); ` +
          "check the records that gave that name without dates",
      );
    const bearer = { dates: [wording], formerDates: [] };
    bearers.push(bearer);
    return bearer;
  }

  private addDates(bearer: Bearer, wording: string): void {
    if ([...bearer.dates, ...bearer.formerDates].some((known) => sameLifeDates(known, wording))) return;
    bearer.dates.push(wording);
    if (bearer.id) this.laterDates.set(bearer.id, [...(this.laterDates.get(bearer.id) ?? []), wording]);
  }

  private bearerWithoutDates({ bearers }: Name, label: string, create: boolean): Bearer | undefined {
    const known = withoutDates(bearers);
    if (!create) return known;
    const isAmongNamesakes = bearers.length > 1 && bearers.some(isDated);
    if (known && isDated(known) && isAmongNamesakes)
      this.doubt(`"${label}" fits several names; it is taken for the one that it was merged with (${listed([known])})`);
    else if (isAmongNamesakes || (!known && bearers.length > 1)) this.doubt(fitsSeveral(label, bearers));
    const bearer = known ?? { dates: [], formerDates: [] };
    if (!known) bearers.push(bearer);
    bearer.takenWithoutDates = true;
    return bearer;
  }

  private doubt(message: string): void {
    if (!this.doubted.has(message)) this.untold.push(message);
    this.doubted.add(message);
  }
}

function fitsSeveral(label: string, bearers: readonly Bearer[]): string {
  const dates = listed(bearers);
  return `"${label}" fits several names${dates && ` (${dates})`}, and none is guessed; it is a name of its own until you merge it with the right one`;
}
