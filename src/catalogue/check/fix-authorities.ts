// Finds, corrects or makes the names and terms that fixes link to, without touching other collections.
import { isDescribedKind, isPhysicalKind } from "../../model/elements/kinds.ts";
import { valuesAt } from "../../model/profiles/paths.ts";
import { lookupKeyOf } from "../../model/records/lookup-keys.ts";
import type { CatalogueRecord, Change } from "../../model/records/record.ts";
import { type TypedDocument, titleOf } from "../../model/records/summary.ts";
import { hasOnlyName, type RequiredAuthority } from "../../standards/finding.ts";
import { queryInChunks } from "../../store/chunks.ts";
import { linksTo, recordHeadersBy, recordsBy } from "../../store/records.ts";
import type { Db } from "../../store/tables.ts";
import { loadProfileContext } from "../records/read/profile-context.ts";
import { buildRecord } from "../records/write/edit.ts";
import { profileToCheckBy } from "./pages.ts";

/** The record that meets a need, and whether it has to be written. */
export interface ResolvedAuthority {
  record: Change;
  write: boolean;
}

const lifeDatesOf = ({ document }: TypedDocument) => ("lifeDates" in document ? document.lifeDates : undefined);

/** Not a namesake, and not one whose name the public is denied. */
const isSameAuthority = (found: CatalogueRecord, wanted: TypedDocument) =>
  titleOf(found) === titleOf(wanted) &&
  (lifeDatesOf(wanted) === undefined || lifeDatesOf(found) === lifeDatesOf(wanted)) &&
  !("visibility" in found.document || "mergedInto" in found.document);

export class FixAuthorityResolver {
  /** Changes that are not written yet, by id. */
  readonly pending = new Map<string, Change>();
  private readonly exclusiveUseCache = new Map<string, boolean>();

  constructor(
    private readonly db: Db,
    private readonly profileOverride: string | undefined,
  ) {}

  /** Undefined where it would take a person's decision, such as a merge. */
  async resolve(
    { record: wanted, corrects }: RequiredAuthority,
    old: CatalogueRecord | undefined,
    standard: string,
  ): Promise<ResolvedAuthority | undefined> {
    const others = (await this.findByLookup(lookupKeyOf(wanted))).filter(({ id }) => id !== corrects);
    const wouldLoseData = old !== undefined && !hasOnlyName(old);
    if (others.length > 0) {
      const found = others.find((each) => isSameAuthority(each, wanted));
      return found && !wouldLoseData ? { record: found, write: false } : undefined;
    }
    // The corrected document is of the old record's kind.
    if (old && (await this.isUsedOnlyUnder(standard, old)))
      return { record: { ...old, ...wanted } as Change, write: true };
    if (wouldLoseData || (old && lookupKeyOf(old) === lookupKeyOf(wanted))) return undefined;
    return { record: buildRecord({ ...wanted, approved: old?.approved ?? true }) as Change, write: true };
  }

  private async findByLookup(lookup: string | null): Promise<Change[]> {
    const stored = (await recordsBy(this.db, "lookup", lookup ? [lookup] : [])).filter(
      ({ id }) => !this.pending.has(id),
    );
    return [...stored, ...[...this.pending.values()].filter((record) => lookupKeyOf(record) === lookup)];
  }

  /** A donor or a rights holder is not named by the rules for creators, whatever the profile. */
  private async isUsedOnlyUnder(standard: string, { id }: CatalogueRecord): Promise<boolean> {
    const known = this.exclusiveUseCache.get(id);
    if (known !== undefined) return known;
    const links = await linksTo(
      this.db,
      (await recordHeadersBy(this.db, "id", [id])).map(({ n }) => n),
    );
    const verdicts = await queryInChunks(links, async (chunk) => {
      const referrers = await recordsBy(
        this.db,
        "n",
        chunk.map(({ source }) => source),
      );
      const context = await loadProfileContext(this.db, referrers);
      const usesStandard = (user: CatalogueRecord) =>
        (isDescribedKind(user.kind) || isPhysicalKind(user.kind)) &&
        profileToCheckBy(user, context, this.profileOverride).extends === standard &&
        !valuesAt(user.document, ["copyright", "holders", "actor"]).includes(id);
      return [referrers.every(usesStandard)];
    });
    this.exclusiveUseCache.set(id, verdicts.every(Boolean));
    return verdicts.every(Boolean);
  }
}
