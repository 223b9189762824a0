import { z } from "zod";
import { differenceSchema } from "./review.ts";
import { defineRoute, id, problemSchema } from "./route.ts";
import { pagingFields, selectionSchema, staffViewSchema, writeResultSchema } from "./schemas.ts";

export const MAX_MERGED_ITEMS = 12;

const mergeRequestSchema = z.strictObject({
  selection: selectionSchema,
  into: id.optional().describe("The item that stays. Default: the oldest."),
  choices: z.record(z.string(), id).default({}).describe("By element: the item whose value is to stand."),
});
export type MergeRequest = z.output<typeof mergeRequestSchema>;

const mergeChoiceSchema = z.object({
  name: z.string(),
  label: z.string(),
  options: z.array(z.object({ item: id, words: z.string() })),
  /** Null where all are kept, one after the other. */
  chosen: id.nullable(),
  mayJoin: z.boolean(),
  /** The label of the element that takes the values that were not chosen. */
  restIn: z.string(),
});
export type MergeChoice = z.output<typeof mergeChoiceSchema>;

const preview = z.object({
  items: z.array(staffViewSchema),
  into: id,
  choices: z.array(mergeChoiceSchema),
  differences: z.array(differenceSchema),
  cautions: z.array(z.string()),
  /** The cautions as data. */
  problems: z.array(problemSchema),
  seen: z.string(),
});
export type MergePreview = z.output<typeof preview>;

const itemScanSchema = z.object({ view: staffViewSchema, file: id });
const samePicturePairSchema = z.object({
  one: itemScanSchema,
  other: itemScanSchema,
  identical: z.boolean(),
  inverted: z.boolean(),
  mirrored: z.boolean(),
});
export type SamePicturePair = z.output<typeof samePicturePairSchema>;

export const mergingApi = {
  preview: defineRoute({
    method: "POST",
    path: "/items/merge/preview",
    summary: "What merging items of one picture would give; nothing is written",
    access: "cataloguer",
    input: mergeRequestSchema,
    output: preview,
  }),
  merge: defineRoute({
    method: "POST",
    path: "/items/merge",
    summary: "Merge items into one with all their physical images; refused with 409 if changed since the preview",
    access: "cataloguer",
    publishes: true,
    input: mergeRequestSchema.extend({ seen: z.string().max(100).describe("As the preview gave it.") }),
    output: writeResultSchema.extend({ item: id }),
  }),
  split: defineRoute({
    method: "POST",
    path: "/records/:id/split",
    summary: "Give a physical image, with its copies, a draft item of its own",
    access: "cataloguer",
    publishes: true,
    input: z.strictObject({ id }),
    output: writeResultSchema.extend({ item: id }),
  }),
  proposals: defineRoute({
    method: "GET",
    path: "/same-picture",
    summary: "Pairs of your institute's items whose scans look alike, best first",
    access: "cataloguer",
    input: z.strictObject(pagingFields),
    output: z.object({ total: z.int(), proposals: z.array(samePicturePairSchema) }),
  }),
  dismiss: defineRoute({
    method: "POST",
    path: "/same-picture/dismiss",
    summary: "Note that two items are different pictures",
    access: "cataloguer",
    input: z.strictObject({ one: id, other: id }),
    output: z.object({}),
  }),
};
