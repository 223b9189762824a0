// What staff say about the picture in a digital file. No standard has these elements.
import { group, link, number, numberWithin, prose, text } from "./declare.ts";

const fraction = (label: string, help: string) => numberWithin(0, 1, { label, help });

export const regions = group({
  label: "Marked in the picture",
  help: "Boxes around people and inscriptions, in fractions of the upright scan before any crop or turn.",
  repeats: true,
  searched: "picture",
  of: {
    actor: link(["actor"], { label: "Name", help: "Who or what is in the box.", facet: "name" }),
    transcription: prose({ label: "Transcription", help: "The words that can be read in the box." }),
    note: text({ label: "Note", help: "Such as who identified the person." }),
    left: fraction("Left", "From the left edge: 0 to 1."),
    top: fraction("Top", "From the top edge: 0 to 1."),
    width: fraction("Width", "Of the scan's width: 0 to 1."),
    height: fraction("Height", "Of the scan's height: 0 to 1."),
  },
});

export const picture = {
  position: number({
    label: "Position",
    help: "Its place among the item's scans, from 1. The first is the main picture.",
    staffOnly: true,
  }),
  altText: prose({
    label: "Alternative text",
    help: "What the picture shows, in a sentence or two, for people who cannot see it.",
    searched: "picture",
  }),
  regions,
};
