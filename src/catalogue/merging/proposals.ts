import type { Proposal } from "../../model/api/merging.ts";
import { asStaff } from "../read/reader.ts";
import { dismissProposal, type ProposedMerge, proposedMerges } from "../scans/similar.ts";
import { idsInReach, requireInReach } from "../staff/reach.ts";
import { authorOf, type Staff } from "../staff/staff.ts";
import { fitFor } from "../staff/views.ts";

const itemsIn = ({ one, other }: ProposedMerge) => [one.item, other.item];

/** Only pairs of which both items are the institute's: another's drafts must not show. */
export async function proposalsFor(staff: Staff, { offset, limit }: { offset: number; limit: number }) {
  const all = await proposedMerges(staff.catalogue, { within: staff.user.institute });
  const reached = await idsInReach(staff, all.flatMap(itemsIn), "read");
  const ours = all.filter((pair) => itemsIn(pair).every((id) => reached.has(id)));
  const shown = ours.slice(offset, offset + limit);
  const views = await fitFor(staff, await asStaff(staff.catalogue).views(shown.flatMap(itemsIn)));
  const proposals = shown.flatMap((pair): Proposal[] => {
    const [one, other] = itemsIn(pair).map((item) => views.find(({ id }) => id === item));
    const { identical, inverted, mirrored } = pair;
    if (!one || !other) return [];
    const sides = { one: { view: one, file: pair.one.file }, other: { view: other, file: pair.other.file } };
    return [{ ...sides, identical, inverted, mirrored }];
  });
  return { total: ours.length, proposals };
}

export async function dismissAs(staff: Staff, { one, other }: { one: string; other: string }) {
  await requireInReach(staff, [one, other]);
  await dismissProposal(staff.catalogue, one, other, authorOf(staff));
  return {};
}
