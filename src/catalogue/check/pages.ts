// The catalogue a page at a time, so that its size does not matter.
import { isPhysical } from "../../model/elements/kinds.ts";
import { linksOf } from "../../model/elements/walk.ts";
import { ancestorsOf } from "../../model/gate/graph.ts";
import { isBuiltIn, profileInForce } from "../../model/profiles/in-force.ts";
import type { Profile } from "../../model/profiles/profile.ts";
import type { CatalogueRecord } from "../../model/records/record.ts";
import { NotFound } from "../../model/refusal.ts";
import { builtInProfiles, resolved } from "../../standards/profiles.ts";
import { rulesOf } from "../../standards/rules.ts";
import { nextRecordNumber } from "../../store/put.ts";
import { recordsBy } from "../../store/records.ts";
import type { Db } from "../../store/tables.ts";
import type { Progress } from "../progress.ts";
import { type Context, contextOf, profileRecords } from "../read/context.ts";
import { physicalImagesOf } from "../read/graph.ts";

export interface CheckOptions {
  /** Judge every record by this profile, not by its collection's. */
  profile?: string;
  onProgress?: Progress;
}

/** A record, with its physical images if it is an item. */
export interface Unit {
  record: CatalogueRecord;
  images: CatalogueRecord[];
  ancestors: CatalogueRecord[];
  profile: Profile;
}

export interface Page {
  units: Unit[];
  /** What the records that have style rules link to, by id. */
  linked: Map<string, CatalogueRecord>;
}

const PAGE = 500;

/** An institute that has no profile of the chosen name keeps its collections' profiles. */
export function profileFor(record: CatalogueRecord, context: Context, chosen: string | undefined): Profile {
  if (chosen && isBuiltIn(chosen)) return builtInProfiles[chosen];
  const own = chosen ? context.ownProfile(ancestorsOf(record, context)[0]?.id ?? null, chosen) : undefined;
  return resolved(own ? { standard: own.extends, own } : profileInForce(record, context));
}

export const isBinned = (record: CatalogueRecord, context: Context) =>
  record.removed || ancestorsOf(record, context).some(({ removed }) => removed);

async function requireProfile(db: Db, name: string): Promise<void> {
  const names = [...Object.keys(builtInProfiles), ...(await profileRecords(db)).map(({ document }) => document.name)];
  if (!names.includes(name)) throw new NotFound(`There is no profile "${name}". There are: ${names.join(", ")}.`);
}

export async function* pagesOf(db: Db, stage: string, { profile, onProgress }: CheckOptions): AsyncGenerator<Page> {
  if (profile !== undefined) await requireProfile(db, profile);
  const total = await nextRecordNumber(db);
  for (let done = 0; done < total; done += PAGE) {
    onProgress?.({ stage, done, total });
    const numbers = Array.from({ length: PAGE }, (_, at) => done + at);
    const stored = (await recordsBy(db, "n", numbers)).filter(({ kind }) => !isPhysical(kind));
    const [context, images] = [await contextOf(db, stored), await physicalImagesOf(db, stored)];
    const units = stored
      .filter((record) => !isBinned(record, context))
      .map((record) => ({
        record,
        images: images.filter(({ parent }) => parent === record.id),
        ancestors: ancestorsOf(record, context),
        profile: profileFor(record, context, profile),
      }));
    const ids = units
      .filter((unit) => rulesOf[unit.profile.extends].length > 0)
      .flatMap((unit) => [unit.record, ...unit.images])
      .flatMap(({ kind, document }) => linksOf(kind, document).map(({ value }) => value));
    yield { units, linked: new Map((await recordsBy(db, "id", ids)).map((record) => [record.id, record])) };
  }
}
