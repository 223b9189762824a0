import { z } from "zod";
import { adjustments, negativeKinds } from "../model/elements/adjustments.ts";
import { defineRoute, id } from "./route.ts";
import { selectionSchema, writeResultSchema } from "./schemas.ts";

const MAX_SCANS_PER_SAVE = 5000;

const adjustmentsSchema = adjustments.schema;
export const adjustmentName = z.enum([
  "crop",
  "straighten",
  "mirror",
  "turn",
  "negative",
  "brightness",
  "offerWhole",
  "proposalDeclined",
]);
export type AdjustmentName = z.output<typeof adjustmentName>;

const selection = selectionSchema.describe("Digital files, or items, which stand for all their scans.");

const scanSchema = z.object({
  id: id.describe("The digital file."),
  revision: z.int(),
  item: id,
  label: z.string(),
  width: z.number().describe("Of the upright original."),
  height: z.number(),
  adjustments: adjustmentsSchema,
});
export type AdjustableScan = z.output<typeof scanSchema>;

const proposalSchema = z.object({
  scan: scanSchema,
  proposed: adjustmentsSchema.describe("The scan's adjustments with the proposal added."),
  croppedOff: z.array(z.enum(["colour bar", "grey scale", "ruler", "scanner bed"])),
  negative: z.enum(negativeKinds.values).optional(),
  doubts: z.array(z.enum(["may be a mount", "may be a positive"])).describe("Why someone should look first."),
});
export type AdjustmentProposal = z.output<typeof proposalSchema>;

export const adjustmentsApi = {
  survey: defineRoute({
    method: "POST",
    path: "/adjustments/survey",
    summary: "How many scans with a picture a selection has, and the first of them",
    access: "contributor",
    input: z.strictObject({ selection }),
    output: z.object({ total: z.int(), first: scanSchema.nullable() }),
  }),
  save: defineRoute({
    method: "POST",
    path: "/adjustments",
    summary: "Give each of these scans its adjustments, all or none; refused with 409 if one has a later revision",
    access: "contributor",
    publishes: true,
    input: z.strictObject({
      scans: z
        .array(z.strictObject({ id, revision: z.int(), adjustments: adjustmentsSchema }))
        .min(1)
        .max(MAX_SCANS_PER_SAVE),
    }),
    output: writeResultSchema,
  }),
  apply: defineRoute({
    method: "POST",
    path: "/adjustments/selection",
    summary: "Set some adjustments on every scan of a selection, and keep its others",
    access: "cataloguer",
    publishes: true,
    input: z.strictObject({
      selection,
      set: adjustmentsSchema.default({}),
      clear: z.array(adjustmentName).default([]).describe("Taken away, unless `set` has them."),
    }),
    output: writeResultSchema,
  }),
  proposals: defineRoute({
    method: "POST",
    path: "/adjustments/proposals",
    summary: "Examine a page of a selection for colour bars, rulers, scanner bed and negatives; nothing is written",
    access: "contributor",
    input: z.strictObject({
      selection,
      offset: z.int().min(0).default(0),
      limit: z.int().min(1).max(50).default(10),
      again: z
        .boolean()
        .default(false)
        .describe("Also examine scans that have a crop, or whose proposal was declined."),
    }),
    output: z.object({ total: z.int().describe("Selected records."), proposals: z.array(proposalSchema) }),
  }),
};
