import { z } from "zod";
import { difference } from "./review.ts";
import { id, route } from "./route.ts";
import { page, selection, staffView, written } from "./shapes.ts";

export const MOST_MERGED = 12;

const request = z.strictObject({
  selection,
  into: id.optional().describe("The item that stays. Default: the oldest."),
  choices: z.record(z.string(), id).default({}).describe("By element: the item whose value is to stand."),
});
export type MergeRequest = z.output<typeof request>;

const choice = z.object({
  name: z.string(),
  label: z.string(),
  options: z.array(z.object({ item: id, words: z.string() })),
  /** Null where all are kept, one after the other. */
  chosen: id.nullable(),
  mayJoin: z.boolean(),
  /** The label of the element that takes the values that were not chosen. */
  restIn: z.string(),
});
export type MergeChoice = z.output<typeof choice>;

const preview = z.object({
  items: z.array(staffView),
  into: id,
  choices: z.array(choice),
  differences: z.array(difference),
  cautions: z.array(z.string()),
  seen: z.string(),
});
export type MergePreview = z.output<typeof preview>;

const scanOfItem = z.object({ view: staffView, file: id });
const proposal = z.object({
  one: scanOfItem,
  other: scanOfItem,
  identical: z.boolean(),
  inverted: z.boolean(),
  mirrored: z.boolean(),
});
export type Proposal = z.output<typeof proposal>;

export const mergingApi = {
  preview: route({
    method: "POST",
    path: "/items/merge/preview",
    summary: "What merging items of one picture would give; nothing is written",
    access: "cataloguer",
    input: request,
    output: preview,
  }),
  merge: route({
    method: "POST",
    path: "/items/merge",
    summary: "Merge items into one with all their physical images; refused with 409 if changed since the preview",
    access: "cataloguer",
    publishes: true,
    input: request.extend({ seen: z.string().max(100).describe("As the preview gave it.") }),
    output: written.extend({ item: id }),
  }),
  split: route({
    method: "POST",
    path: "/records/:id/split",
    summary: "Give a physical image, with its copies, a draft item of its own",
    access: "cataloguer",
    publishes: true,
    input: z.strictObject({ id }),
    output: written.extend({ item: id }),
  }),
  proposals: route({
    method: "GET",
    path: "/same-picture",
    summary: "Pairs of your institute's items whose scans look alike, best first",
    access: "cataloguer",
    input: z.strictObject(page),
    output: z.object({ total: z.int(), proposals: z.array(proposal) }),
  }),
  dismiss: route({
    method: "POST",
    path: "/same-picture/dismiss",
    summary: "Note that two items are different pictures",
    access: "cataloguer",
    input: z.strictObject({ one: id, other: id }),
    output: z.object({}),
  }),
};
