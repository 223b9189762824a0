import { z } from "zod";
import { keepWithdrawn, withdrawnImageSchema } from "./publishing.ts";
import { defineRoute, fileOutput, id, problemFields } from "./route.ts";
import { document, kind, selectionSchema, staffViewSchema, writeResultSchema } from "./schemas.ts";

const recordDetailSchema = z.object({
  view: staffViewSchema,
  /** Whether the caller may change it. */
  editable: z.boolean(),
  /** A name, term or work that another institute added, and alone approves, withdraws or removes. */
  isOthers: z.boolean(),
  registration: z.array(z.object({ date: z.string(), time: z.string(), cataloguer: z.string(), status: z.string() })),
});
export type RecordDetail = z.output<typeof recordDetailSchema>;

const savedRecordSchema = recordDetailSchema.extend({
  batch: z.string().nullable(),
  warnings: z.array(z.object({ field: z.string(), ...problemFields })),
});
export type SavedRecord = z.output<typeof savedRecordSchema>;

export const recordsApi = {
  get: defineRoute({
    method: "GET",
    path: "/records/:id",
    summary: "A record with its inherited values, its registration and what keeps it from the public",
    access: "contributor",
    input: z.strictObject({ id }),
    output: recordDetailSchema,
  }),
  create: defineRoute({
    method: "POST",
    path: "/records",
    summary: "Add a draft",
    access: "contributor",
    input: z.strictObject({ kind, parent: id.nullable().default(null), document }),
    output: savedRecordSchema,
  }),
  update: defineRoute({
    method: "PUT",
    path: "/records/:id",
    summary: "Replace a record's document; refused with 409 unless `revision` is still the last",
    access: "contributor",
    publishes: true,
    input: z.strictObject({ id, revision: z.int(), document }),
    output: savedRecordSchema,
  }),
  approve: defineRoute({
    method: "POST",
    path: "/records/approve",
    summary: "Approve records, or withdraw them",
    access: "editor",
    publishes: true,
    input: z.strictObject({ selection: selectionSchema, approved: z.boolean().default(true), keepWithdrawn }),
    output: writeResultSchema,
  }),
  publish: defineRoute({
    method: "POST",
    path: "/records/publish",
    summary: "Approve records together with their physical images and the drafts above them",
    access: "editor",
    publishes: true,
    input: z.strictObject({
      selection: selectionSchema,
      republish: z
        .array(id)
        .default([])
        .describe("The withdrawn physical images to approve again. Others stay drafts."),
    }),
    output: writeResultSchema.extend({
      leftOut: z.int().describe("How many physical images stay drafts because someone withdrew them."),
      heldBack: z.int().describe("How many stay drafts because an import held them back. Publish each by itself."),
    }),
  }),
  withdrawnImages: defineRoute({
    method: "POST",
    path: "/records/withdrawn-images",
    summary: "The physical images that publishing would leave out, because someone withdrew them",
    access: "editor",
    input: z.strictObject({ selection: selectionSchema }),
    output: z.array(withdrawnImageSchema),
  }),
  move: defineRoute({
    method: "POST",
    path: "/records/move",
    summary: "Move records under another, all or none",
    access: "contributor",
    publishes: true,
    input: z.strictObject({ selection: selectionSchema, parent: id }),
    output: writeResultSchema,
  }),
  remove: defineRoute({
    method: "POST",
    path: "/records/remove",
    summary: "Put records in the bin, or take them out again",
    access: "contributor",
    publishes: true,
    input: z.strictObject({ selection: selectionSchema, removed: z.boolean().default(true) }),
    output: writeResultSchema,
  }),
  undo: defineRoute({
    method: "POST",
    path: "/batches/:id/undo",
    summary:
      "Take back a batch: your own, or as an editor any of your institute's, or another's change to a name that yours added",
    access: "contributor",
    publishes: true,
    input: z.strictObject({ id, keepLaterEdits: z.boolean().optional() }),
    output: writeResultSchema,
  }),
  image: defineRoute({
    method: "GET",
    path: "/files/:id/:size",
    summary: "A digital file's picture as a JPEG, public or not",
    access: "contributor",
    forOwners: true,
    input: z.strictObject({
      id,
      size: z.enum(["thumbnail", "preview"]),
      /** Not read. A page that needs a changed picture loaded again gives another value. */
      version: z.string().max(100).optional(),
    }),
    output: fileOutput,
  }),
};
