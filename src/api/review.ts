import { z } from "zod";
import { batchKinds } from "../model/records/record.ts";
import { keepWithdrawn } from "./publishing.ts";
import { defineRoute, id } from "./route.ts";
import { pagingFields, referenceSchema, staffViewSchema, writeResultSchema } from "./schemas.ts";

/** One element of two versions of a record, in words; "" for no value. */
export const differenceSchema = z.object({ label: z.string(), before: z.string(), after: z.string() });
export type Difference = z.output<typeof differenceSchema>;

const recordVersionSchema = z.object({
  revision: z.int(),
  author: z.string(),
  at: z.string(),
  by: z.enum(batchKinds),
  differences: z.array(differenceSchema),
  /** Whether its description differs from the present one. */
  restorable: z.boolean(),
});
export type RecordVersion = z.output<typeof recordVersionSchema>;

const recentBatchSchema = z.object({
  id,
  kind: z.enum(batchKinds),
  label: z.string(),
  author: z.string(),
  at: z.string(),
  count: z.int(),
  fields: z
    .array(z.string())
    .optional()
    .describe("Of a save or a small undo: the labels of the fields that it changed."),
  state: z.enum(["finished", "running", "interrupted", "undone"]),
  mayUndo: z.boolean(),
  /** Of another institute's batch: the first few shared records that it changed and that yours added or uses. */
  shared: z.array(referenceSchema).optional(),
});
export type RecentBatch = z.output<typeof recentBatchSchema>;

const binnedRecordSchema = z.object({
  view: staffViewSchema,
  author: z.string(),
  at: z.string(),
  mergedInto: referenceSchema.nullable(),
});
const draftRecordSchema = z.object({
  view: staffViewSchema,
  author: z.string(),
  at: z.string(),
  unmet: z.array(z.string()),
  isHeldBack: z.boolean().describe("Whether the file that it was imported from holds it back."),
});

export const reviewApi = {
  history: defineRoute({
    method: "GET",
    path: "/records/:id/history",
    summary: "A record's revisions, newest first, each with what it changed",
    access: "contributor",
    input: z.strictObject({ id, ...pagingFields }),
    output: z.object({ total: z.int(), versions: z.array(recordVersionSchema) }),
  }),
  restore: defineRoute({
    method: "POST",
    path: "/records/:id/restore",
    summary: "Give a record the description that it had at revision `to`; its place and approval stay",
    access: "contributor",
    publishes: true,
    input: z.strictObject({ id, to: z.int(), revision: z.int().describe("The present revision.") }),
    output: writeResultSchema,
  }),
  batches: defineRoute({
    method: "GET",
    path: "/batches",
    summary: "Your institute's batches, and others' changes to the shared records that it added or uses; newest first",
    access: "cataloguer",
    input: z.strictObject({ before: id.optional(), limit: z.int().min(1).max(200).default(30) }),
    output: z.object({ batches: z.array(recentBatchSchema), more: z.boolean() }),
  }),
  laterEdits: defineRoute({
    method: "GET",
    path: "/batches/:id/later-edits",
    summary: "The later work that is in the way of undoing a batch",
    access: "contributor",
    input: z.strictObject({ id }),
    output: z.object({ total: z.int(), records: z.array(z.object({ id, label: z.string(), reason: z.string() })) }),
  }),
  bin: defineRoute({
    method: "GET",
    path: "/bin",
    summary: "What is in the bin, latest first, without what stands below it",
    access: "cataloguer",
    input: z.strictObject(pagingFields),
    output: z.object({ total: z.int(), records: z.array(binnedRecordSchema) }),
  }),
  drafts: defineRoute({
    method: "GET",
    path: "/drafts",
    summary: "What waits for approval, with who added it and what its profile still requires",
    access: "cataloguer",
    input: z.strictObject(pagingFields),
    output: z.object({ total: z.int(), records: z.array(draftRecordSchema), asOf: z.int() }),
  }),
  approveDrafts: defineRoute({
    method: "POST",
    path: "/drafts/approve",
    summary:
      "Approve every draft that is complete, that no import held back, and that has not changed since the list's `asOf`",
    access: "editor",
    publishes: true,
    input: z.strictObject({ keepWithdrawn, asOf: z.int() }),
    output: writeResultSchema.extend({ left: z.int() }),
  }),
};
