// Finds, corrects or makes the names and terms that fixes link to, without touching other collections.
import { isDescribed, isPhysical } from "../../model/elements/kinds.ts";
import { valuesAt } from "../../model/profiles/paths.ts";
import { lookupOf } from "../../model/records/lookup.ts";
import { type Described, titleOf } from "../../model/records/naming.ts";
import type { CatalogueRecord, Change } from "../../model/records/record.ts";
import { isBare, type Need } from "../../standards/finding.ts";
import { inChunks } from "../../store/chunks.ts";
import { headsBy, linksTo, recordsBy } from "../../store/records.ts";
import type { Db } from "../../store/tables.ts";
import { contextOf } from "../read/context.ts";
import { draftOf } from "../write/edit.ts";
import { profileFor } from "./pages.ts";

/** The record that meets a need, and whether it has to be written. */
export interface Met {
  record: Change;
  write: boolean;
}

const lifeDatesOf = ({ document }: Described) => ("lifeDates" in document ? document.lifeDates : undefined);

/** Not a namesake, and not one whose name the public is denied. */
const standsFor = (found: CatalogueRecord, wanted: Described) =>
  titleOf(found) === titleOf(wanted) &&
  (lifeDatesOf(wanted) === undefined || lifeDatesOf(found) === lifeDatesOf(wanted)) &&
  !("visibility" in found.document || "mergedInto" in found.document);

export class Authorities {
  /** Changes that are not written yet, by id. */
  readonly unwritten = new Map<string, Change>();
  private readonly exclusive = new Map<string, boolean>();

  constructor(
    private readonly db: Db,
    private readonly chosen: string | undefined,
  ) {}

  /** Undefined where it would take a person's decision, such as a merge. */
  async meet(
    { record: wanted, corrects }: Need,
    old: CatalogueRecord | undefined,
    standard: string,
  ): Promise<Met | undefined> {
    const others = (await this.called(lookupOf(wanted))).filter(({ id }) => id !== corrects);
    const loses = old !== undefined && !isBare(old);
    if (others.length > 0) {
      const found = others.find((each) => standsFor(each, wanted));
      return found && !loses ? { record: found, write: false } : undefined;
    }
    // The corrected document is of the old record's kind.
    if (old && (await this.isUsedOnlyUnder(standard, old)))
      return { record: { ...old, ...wanted } as Change, write: true };
    if (loses || (old && lookupOf(old) === lookupOf(wanted))) return undefined;
    return { record: draftOf({ ...wanted, approved: old?.approved ?? true }) as Change, write: true };
  }

  private async called(lookup: string | null): Promise<Change[]> {
    const stored = (await recordsBy(this.db, "lookup", lookup ? [lookup] : [])).filter(
      ({ id }) => !this.unwritten.has(id),
    );
    return [...stored, ...[...this.unwritten.values()].filter((record) => lookupOf(record) === lookup)];
  }

  /** A donor or a rights holder is not named by the rules for creators, whatever the profile. */
  private async isUsedOnlyUnder(standard: string, { id }: CatalogueRecord): Promise<boolean> {
    const known = this.exclusive.get(id);
    if (known !== undefined) return known;
    const links = await linksTo(
      this.db,
      (await headsBy(this.db, "id", [id])).map(({ n }) => n),
    );
    const verdicts = await inChunks(links, async (chunk) => {
      const users = await recordsBy(
        this.db,
        "n",
        chunk.map(({ source }) => source),
      );
      const context = await contextOf(this.db, users);
      const follows = (user: CatalogueRecord) =>
        (isDescribed(user.kind) || isPhysical(user.kind)) &&
        profileFor(user, context, this.chosen).extends === standard &&
        !valuesAt(user.document, ["copyright", "holders", "actor"]).includes(id);
      return [users.every(follows)];
    });
    this.exclusive.set(id, verdicts.every(Boolean));
    return verdicts.every(Boolean);
  }
}
