import { z } from "zod";
import { cardValuesSchema } from "./cards.ts";
import { keepWithdrawn } from "./publishing.ts";
import { differenceSchema } from "./review.ts";
import { defineRoute, id } from "./route.ts";
import { kind, referenceSchema, selectionSchema, writeResultSchema } from "./schemas.ts";

const of = kind.optional().describe("For a selection of items, `photograph` or `digital-file` edits those of theirs.");
const path = z.string().max(200).describe("An element, such as `title` or `copyright.licence`.");
const entries = z.array(z.unknown()).min(1).max(1000);

const bulkEditSchema = z.discriminatedUnion("op", [
  z.strictObject({ op: z.literal("set"), of, path, value: z.unknown().describe("Null empties the element.") }),
  z.strictObject({ op: z.literal("add"), of, path, entries }),
  z.strictObject({ op: z.literal("remove"), of, path, entries }),
  z.strictObject({
    op: z.literal("replace"),
    of,
    path: path.optional().describe("Default: every text."),
    find: z.string().min(1).max(1000).describe("Literal text; capitals count."),
    with: z.string().max(1000),
  }),
]);
export type BulkEdit = z.output<typeof bulkEditSchema>;

const bulkRequestSchema = z.strictObject({
  selection: selectionSchema,
  edits: z.array(bulkEditSchema).max(200).default([]).describe("A link may be given as `+` and a name, as on a card."),
  card: cardValuesSchema.optional().describe("For items: values for the fields of their cards, set before `edits`."),
  parent: id.optional().describe("Moves the selected records under this one."),
  approved: z.boolean().optional().describe("Approves or withdraws them."),
  keepWithdrawn,
});
export type BulkRequest = z.output<typeof bulkRequestSchema>;

const elementValueSummarySchema = z.object({
  /** How many of the records have a value, and how many different values or entries of a list there are. */
  filled: z.int(),
  different: z.int(),
  commonest: z.array(z.object({ value: z.unknown(), words: z.string(), count: z.int() })),
});
export type ElementValueSummary = z.output<typeof elementValueSummarySchema>;

const survey = z.object({
  total: z.int(),
  elements: z.record(z.string(), elementValueSummarySchema),
  names: z.array(referenceSchema),
});
export type SelectionSummary = z.output<typeof survey>;

const preview = z.object({
  selected: z.int(),
  /** How many records change, physical images included. */
  changing: z.int(),
  samples: z.array(z.object({ record: referenceSchema, differences: z.array(differenceSchema) })),
  seen: z.string(),
});
export type BulkPreview = z.output<typeof preview>;

export const bulkApi = {
  survey: defineRoute({
    method: "POST",
    path: "/bulk/survey",
    summary: "The values that a selection holds in each element, and how many records hold each",
    access: "cataloguer",
    input: z.strictObject({ selection: selectionSchema, of }),
    output: survey,
  }),
  preview: defineRoute({
    method: "POST",
    path: "/bulk/preview",
    summary: "What a bulk edit would change; nothing is written",
    access: "cataloguer",
    input: bulkRequestSchema,
    output: preview,
  }),
  apply: defineRoute({
    method: "POST",
    path: "/bulk/apply",
    summary: "Make a bulk edit, all or none; refused with 409 if what it edits has changed since the preview",
    access: "cataloguer",
    publishes: true,
    input: bulkRequestSchema.extend({ seen: z.string().max(100).describe("As the preview gave it.") }),
    output: writeResultSchema,
  }),
};
