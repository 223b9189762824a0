import type { AdjustmentProposal } from "../../../src/api/adjustments.ts";

const list = new Intl.ListFormat("en-GB");

export const describeCroppedOff = ({ croppedOff }: AdjustmentProposal) => `Crops off the ${list.format(croppedOff)}`;

export function describeProposal(proposal: AdjustmentProposal): string {
  const parts = [
    proposal.croppedOff.length > 0 && describeCroppedOff(proposal),
    proposal.negative && `Shows the ${proposal.negative} negative as a positive`,
  ];
  return parts.filter(Boolean).join(". ");
}

export const doubtWords: Record<AdjustmentProposal["doubts"][number], string> = {
  "may be a mount": "Look first: this border may be a mount.",
  "may be a positive": "Look first: this scan may be a positive already.",
};
