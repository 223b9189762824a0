import type { AdjustmentProposal } from "../../../src/api/adjustments.ts";
import { formatList } from "../../design/format.ts";
import { t, term } from "../../language/words.ts";

export const describeCroppedOff = ({ croppedOff }: AdjustmentProposal) =>
  t("Crops off the {list}", { list: formatList(croppedOff.map((part) => term(part))) });

export function describeProposal(proposal: AdjustmentProposal): string {
  const parts = [
    proposal.croppedOff.length > 0 && describeCroppedOff(proposal),
    proposal.negative && t("Shows the {negative} negative as a positive", { negative: term(proposal.negative) }),
  ];
  return parts.filter(Boolean).join(". ");
}

export const doubtWords: Record<AdjustmentProposal["doubts"][number], string> = {
  "may be a mount": t("Look first: this border may be a mount."),
  "may be a positive": t("Look first: this scan may be a positive already."),
};
