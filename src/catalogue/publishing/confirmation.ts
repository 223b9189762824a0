// A write that would make something public is refused until its author has seen what, and confirmed it.

import type { Publication } from "../../api/publishing.ts";
import { isPhysicalKind } from "../../model/elements/kinds.ts";
import { referenceTo } from "../../model/gate/obstacles.ts";
import type { BatchSummary, Change } from "../../model/records/record.ts";
import { labelAmong } from "../../model/records/summary.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { filterReadable } from "../access/read-access.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { previewFingerprint } from "../records/staff/preview-fingerprint.ts";
import { scenarioJustBefore } from "./just-before.ts";
import { type NewlyPublic, newlyPublic } from "./newly-public.ts";

const MAX_LISTED = 20;
/** Counting stops after this many, so that opening a large collection gets its answer soon. */
const MAX_COUNTED = 5000;

export class WouldPublish extends Refusal {
  override name = "WouldPublish";

  constructor(readonly publishes: Publication) {
    const { total, complete } = publishes;
    super(complete ? problem("would-publish", { total }) : problem("would-publish-at-least", { total }));
  }
}

/** A physical image is not listed if all that it reveals is listed for its item. */
function withoutImpliedImages(found: NewlyPublic[]): NewlyPublic[] {
  const partsById = new Map<string | null, string[]>(found.map(({ record, parts }) => [record.id, parts]));
  return found.filter(({ record, parts }) => {
    const itemParts = isPhysicalKind(record.kind) ? partsById.get(record.parent) : undefined;
    return !itemParts || parts.some((part) => !itemParts.includes(part));
  });
}

/** Other institutes' records are neither named nor counted. */
async function publicationOf(staff: StaffContext, changes: readonly Change[], isUndo: boolean): Promise<Publication> {
  const found: NewlyPublic[] = [];
  let complete = true;
  const past = staff.undoneBatch ? await scenarioJustBefore(staff, staff.undoneBatch) : undefined;
  for await (const some of newlyPublic(staff.catalogue, changes, isUndo, past)) {
    complete = found.length < MAX_COUNTED;
    if (!complete) break;
    const records = some.map(({ record }) => record);
    const readable = new Set(await filterReadable(staff, records, "name"));
    found.push(...some.filter(({ record }) => readable.has(record)));
  }
  const all = withoutImpliedImages(found);
  const listed = new Set(all);
  const impliedScans = found.filter((each) => each.record.kind === "digital-file" && !listed.has(each));
  const describe = ({ record, parts }: NewlyPublic) => {
    const scans = impliedScans.filter((scan) => scan.record.parent === record.id);
    const reference = {
      ...referenceTo(record),
      label: labelAmong(
        record,
        scans.map((scan) => scan.record),
      ),
    };
    return { ...reference, reveals: parts, ...(scans.length > 0 && { scans: scans.length }) };
  };
  return {
    total: all.length,
    complete,
    records: all.slice(0, MAX_LISTED).map(describe),
    confirmation: previewFingerprint(found.map(({ record, parts }) => `${record.id} ${parts}`).sort()),
  };
}

/** Does nothing for a caller who did not ask to be told. */
export async function requireConfirmed(
  staff: StaffContext,
  changes: readonly Change[],
  kind: BatchSummary["kind"],
): Promise<void> {
  if (staff.publishConfirmation === undefined) return;
  const publication = await publicationOf(staff, changes, kind === "undo");
  const isConfirmed = publication.confirmation === staff.publishConfirmation;
  if (publication.total > 0 && !isConfirmed) throw new WouldPublish(publication);
}
