import type { SamePicturePair } from "../../api/item-merge.ts";
import { readableIdsAmong, requireReadable } from "../access/read-access.ts";
import { authorOf, type StaffContext } from "../access/staff-context.ts";
import { staffReader } from "../records/read/reader.ts";
import { redactFor } from "../records/staff/views.ts";
import { dismissProposal, findMergeProposals, type ProposedMerge } from "../scans/similar.ts";

const itemIdsOf = ({ one, other }: ProposedMerge) => [one.item, other.item];

/** Only pairs of which both items are the institute's: another's drafts must not show. */
export async function listMergeProposals(staff: StaffContext, { offset, limit }: { offset: number; limit: number }) {
  const all = await findMergeProposals(staff.catalogue, { within: staff.user.institute });
  const readableIds = await readableIdsAmong(staff, all.flatMap(itemIdsOf), "read");
  const readable = all.filter((pair) => itemIdsOf(pair).every((id) => readableIds.has(id)));
  const pageOfPairs = readable.slice(offset, offset + limit);
  const views = await redactFor(staff, await staffReader(staff.catalogue).views(pageOfPairs.flatMap(itemIdsOf)));
  const proposals = pageOfPairs.flatMap((pair): SamePicturePair[] => {
    const [one, other] = itemIdsOf(pair).map((item) => views.find(({ id }) => id === item));
    const { identical, inverted, mirrored } = pair;
    if (!one || !other) return [];
    const sides = { one: { view: one, file: pair.one.file }, other: { view: other, file: pair.other.file } };
    return [{ ...sides, identical, inverted, mirrored }];
  });
  return { total: readable.length, proposals };
}

export async function dismissProposalAsStaff(staff: StaffContext, { one, other }: { one: string; other: string }) {
  await requireReadable(staff, [one, other]);
  await dismissProposal(staff.catalogue, one, other, authorOf(staff));
  return {};
}
