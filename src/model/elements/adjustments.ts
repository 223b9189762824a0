// How a scan is shown. No standard has these, and none of them changes the stored file.
import { simpleValueList } from "../lists/value-list.ts";
import { choice, flag, group, numberWithin } from "./declare.ts";

export const MAX_STRAIGHTEN_DEGREES = 45;

export const turns = simpleValueList("right", "upside down", "left");
export const negativeKinds = simpleValueList("black and white", "colour");

const crop = group({
  label: "Crop",
  help: "The part that is shown, in fractions of the upright scan.",
  of: {
    left: numberWithin(0, 1, { label: "Left", help: "From the scan's left edge." }),
    top: numberWithin(0, 1, { label: "Top", help: "From the scan's top edge." }),
    width: numberWithin(0, 1, { label: "Width", help: "Of the scan's width." }),
    height: numberWithin(0, 1, { label: "Height", help: "Of the scan's height." }),
  },
});

export const adjustments = group({
  label: "Adjustments",
  help: "How the scan is shown. They are set in the workbench's picture editor, and the original stays as it is.",
  automatic: true,
  staffOnly: true,
  searched: "never",
  of: {
    crop,
    straighten: numberWithin(-MAX_STRAIGHTEN_DEGREES, MAX_STRAIGHTEN_DEGREES, {
      label: "Straighten",
      help: "Degrees clockwise by which the scan is rotated under the crop, about the crop's centre.",
    }),
    mirror: flag({ label: "Mirror", help: "Left and right change places, before the turn." }),
    turn: choice(turns, { label: "Turn", help: "A quarter turn to the right or left, or a half turn." }),
    negative: choice(negativeKinds, { label: "Negative", help: "The kind of negative that is shown as a positive." }),
    brightness: numberWithin(-1, 1, { label: "Brightness", help: "Of a negative's positive: -1 darker, 1 lighter." }),
    offerWhole: flag({ label: "Offer the whole object", help: "Visitors may also see what is cropped away." }),
    proposalDeclined: flag({ label: "Proposal declined", help: "No crop or positive is proposed for it again." }),
  },
});
