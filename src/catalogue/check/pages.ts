// The catalogue a page at a time, so that its size does not matter.
import { isPhysicalKind } from "../../model/elements/kinds.ts";
import { linksOf } from "../../model/elements/walk.ts";
import { ancestorsOf } from "../../model/gate/graph.ts";
import { effectiveProfile, isBuiltInProfile } from "../../model/profiles/effective-profile.ts";
import type { Profile } from "../../model/profiles/profile.ts";
import type { CatalogueRecord } from "../../model/records/record.ts";
import { problem } from "../../problems/problem.ts";
import { NotFound } from "../../problems/refusal.ts";
import { builtInProfiles, resolveProfile } from "../../standards/profiles.ts";
import { styleRulesByStandard } from "../../standards/style-rules.ts";
import { recordsBy, type StoredRecord } from "../../store/records.ts";
import type { Db } from "../../store/tables.ts";
import { nextRecordNumber } from "../../store/write-records.ts";
import { yieldToEventLoop } from "../concurrency.ts";
import type { Progress } from "../progress.ts";
import { loadPhysicalImages } from "../records/read/graph.ts";
import { loadProfileContext, loadProfileRecords, type ProfileContext } from "../records/read/profile-context.ts";

export interface CheckOptions {
  /** Judge every record by this profile, not by its collection's. */
  profile?: string;
  /** Only these rules, such as "4.5", "19" or "obligation". */
  rule?: string | readonly string[];
  /** Give the findings rule by rule. They are then all held in memory. */
  group?: boolean;
  scope?: CheckScope;
  onProgress?: Progress;
}

/** The part of a catalogue that one member of staff may check. */
export interface CheckScope {
  numbers: readonly number[];
  /** Those of the records that a finding may speak of. */
  known(records: StoredRecord[]): Promise<StoredRecord[]>;
}

/** A record, with its physical images if it is an item. */
export interface CheckUnit {
  record: CatalogueRecord;
  images: CatalogueRecord[];
  ancestors: CatalogueRecord[];
  profile: Profile;
}

export interface CheckPage {
  units: CheckUnit[];
  /** What the records that have style rules link to, by id. */
  linked: Map<string, CatalogueRecord>;
}

const PAGE_SIZE = 500;

/** An institute that has no profile of the chosen name keeps its collections' profiles. */
export function profileToCheckBy(
  record: CatalogueRecord,
  context: ProfileContext,
  profileOverride: string | undefined,
): Profile {
  if (profileOverride && isBuiltInProfile(profileOverride)) return builtInProfiles[profileOverride];
  const own = profileOverride
    ? context.ownProfile(ancestorsOf(record, context)[0]?.id ?? null, profileOverride)
    : undefined;
  return resolveProfile(own ? { standard: own.extends, own } : effectiveProfile(record, context));
}

export const isBinned = (record: CatalogueRecord, context: ProfileContext) =>
  record.removed || ancestorsOf(record, context).some(({ removed }) => removed);

async function requireProfile(db: Db, name: string): Promise<void> {
  const names = [
    ...Object.keys(builtInProfiles),
    ...(await loadProfileRecords(db)).map(({ document }) => document.name),
  ];
  if (!names.includes(name))
    throw new NotFound(problem("no-such-profile", { name, names: names.flatMap((each) => each ?? []) }));
}

export async function* readCheckPages(
  db: Db,
  stage: string,
  { profile, scope, onProgress }: CheckOptions,
): AsyncGenerator<CheckPage> {
  if (profile !== undefined) await requireProfile(db, profile);
  const total = scope?.numbers.length ?? (await nextRecordNumber(db));
  for (let done = 0; done < total; done += PAGE_SIZE) {
    onProgress?.({ stage, done, total });
    const numbers =
      scope?.numbers.slice(done, done + PAGE_SIZE) ?? Array.from({ length: PAGE_SIZE }, (_, at) => done + at);
    const stored = (await recordsBy(db, "n", numbers)).filter(({ kind }) => !isPhysicalKind(kind));
    const [context, images] = [await loadProfileContext(db, stored), await loadPhysicalImages(db, stored)];
    const units = stored
      .filter((record) => !isBinned(record, context))
      .map((record) => ({
        record,
        images: images.filter(({ parent }) => parent === record.id),
        ancestors: ancestorsOf(record, context),
        profile: profileToCheckBy(record, context, profile),
      }));
    const ids = units
      .filter((unit) => styleRulesByStandard[unit.profile.extends].length > 0)
      .flatMap((unit) => [unit.record, ...unit.images])
      .flatMap(({ kind, document }) => linksOf(kind, document).map(({ value }) => value));
    const linked = await recordsBy(db, "id", ids);
    const known = (await scope?.known(linked)) ?? linked;
    yield { units, linked: new Map(known.map((record) => [record.id, record])) };
    await yieldToEventLoop();
  }
}
