// Adjustments as values: their one stored form, their words, and what a change of them uncovers.
import type { TypedDocument } from "../records/summary.ts";
import {
  type AdjustedScan,
  type Adjustments,
  cornersOf,
  isPointCroppedAway,
  pointToOriginal,
  type Rectangle,
  WHOLE,
} from "./geometry.ts";

export const adjustmentsOf = (record: TypedDocument | undefined): Adjustments | undefined =>
  record?.kind === "digital-file" ? record.document.adjustments : undefined;

/** A part that a crop leaves out starts at the scan's edge, or reaches it. */
export const cropOf = ({ crop }: Adjustments = {}): Rectangle => ({ ...WHOLE, ...crop });

const round = (value: number, digits: number) => Number(value.toFixed(digits));

function normaliseCrop(adjustments: Adjustments): Rectangle | undefined {
  const { left, top, width, height } = cropOf(adjustments);
  const crop = { left: round(left, 6), top: round(top, 6), width: round(width, 6), height: round(height, 6) };
  return crop.width < 1 || crop.height < 1 ? crop : undefined;
}

/** Leaves out what has no effect, so that equal pictures have equal adjustments. Undefined if nothing is left. */
export function normaliseAdjustments(adjustments: Adjustments = {}): Adjustments | undefined {
  const { straighten = 0, mirror, turn, negative, brightness = 0, offerWhole, proposalDeclined } = adjustments;
  const crop = normaliseCrop(adjustments);
  const normalised: Adjustments = {
    ...(crop && { crop }),
    ...(round(straighten, 2) !== 0 && { straighten: round(straighten, 2) }),
    ...(mirror && { mirror }),
    ...(turn && { turn }),
    ...(negative && { negative }),
    ...(negative && round(brightness, 2) !== 0 && { brightness: round(brightness, 2) }),
    ...(crop && offerWhole && { offerWhole }),
    ...(proposalDeclined && { proposalDeclined }),
  };
  return Object.keys(normalised).length > 0 ? normalised : undefined;
}

/** Only those that change the picture. Undefined if it is shown as it was scanned. */
export const visibleAdjustments = (adjustments: Adjustments | undefined) =>
  adjustments && normaliseAdjustments({ ...adjustments, offerWhole: false, proposalDeclined: false });

/** Such as "cropped to 80% by 95%, turned right". */
export function describeAdjustments(adjustments: Adjustments = {}): string {
  const { crop, straighten, mirror, turn, negative, brightness, offerWhole, proposalDeclined } = adjustments;
  const { left, top, width, height } = cropOf(adjustments);
  const percent = (fraction: number) => `${round(fraction * 100, 1)}%`;
  const parts = [
    crop && `cropped to ${percent(width)} by ${percent(height)} at ${percent(left)}, ${percent(top)}`,
    straighten && `straightened by ${straighten}°`,
    mirror && "mirrored",
    turn && `turned ${turn}`,
    negative && `${negative} negative shown as a positive`,
    brightness && `${percent(Math.abs(brightness))} ${brightness > 0 ? "lighter" : "darker"}`,
    offerWhole && "whole object offered",
    proposalDeclined && "proposal declined",
  ];
  return parts.filter(Boolean).join(", ") || "as scanned";
}

/** Whether visitors would get a part of the scan that a crop keeps from them now. */
export function uncoversCroppedPart(before: TypedDocument, after: TypedDocument): boolean {
  if (before.kind !== "digital-file" || after.kind !== "digital-file") return false;
  const old = before.document.adjustments;
  if (!old?.crop || old.offerWhole) return false;
  // Both crops are laid over one scan, since a replacement may have changed its size.
  const hidden: AdjustedScan = { ...after.document, adjustments: old };
  const shown: AdjustedScan = after.document.adjustments?.offerWhole ? {} : after.document;
  return cornersOf(WHOLE).some((corner) => isPointCroppedAway(pointToOriginal(corner, shown), hidden));
}
