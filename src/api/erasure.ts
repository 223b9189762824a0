import { z } from "zod";
import { kinds } from "../model/elements/kinds.ts";
import { defineRoute, id, problemSchema } from "./route.ts";
import { pagingFields, referenceSchema } from "./schemas.ts";

export const MAX_REASON_LENGTH = 500;

const selectionFields = {
  ids: z.array(id).max(1000).default([]).describe("Records in the bin. All that stands below them goes too."),
  undoneImports: z.boolean().optional().describe("In place of `ids`: all that undone imports have left in the bin."),
};

const erasurePreviewSchema = z.object({
  records: z.array(referenceSchema).describe("The first few of those at the top."),
  counts: z.array(z.object({ kind: z.enum(kinds), count: z.int() })),
  revisions: z.int(),
  originals: z.int(),
  bytes: z.int().describe("The room that the originals and their derivatives take."),
  alsoErased: z.array(problemSchema),
  kept: z.array(problemSchema).describe("What stays, and why."),
  confirm: z.string().describe("Stands for exactly these records, as they are now."),
});
export type ErasurePreview = z.output<typeof erasurePreviewSchema>;

export const erasureNoteSchema = z.object({
  id,
  at: z.string(),
  author: z.string(),
  institute: id.nullable().describe("Whose records they were. Null for shared names erased from the command line."),
  reason: z.string(),
  ids: z.array(id).describe("Of the records at the top."),
  records: z.int(),
  originals: z.int(),
  bytes: z.int(),
});
export type ErasureNote = z.output<typeof erasureNoteSchema>;

const erasureResultSchema = z.object({
  note: erasureNoteSchema,
  unfinished: problemSchema.nullable().describe("Why traces are still on the disk, if they are."),
});
export type ErasureResult = z.output<typeof erasureResultSchema>;

export const erasureApi = {
  preview: defineRoute({
    method: "POST",
    path: "/erasures/preview",
    summary: "What erasing these records would destroy, and what would stay. It changes nothing",
    access: "administrator",
    input: z.strictObject(selectionFields),
    output: erasurePreviewSchema,
  }),
  erase: defineRoute({
    method: "POST",
    path: "/erasures",
    summary: "Destroy records in the bin, with their revisions and files. It cannot be undone",
    access: "administrator",
    input: z.strictObject({
      ...selectionFields,
      reason: z.string().max(MAX_REASON_LENGTH).describe("It is kept, so it should name nobody."),
      confirm: z.string().max(64).describe("From the preview."),
    }),
    output: erasureResultSchema,
  }),
  list: defineRoute({
    method: "GET",
    path: "/erasures",
    summary: "The notes of your institute's erasures, newest first",
    access: "administrator",
    input: z.strictObject(pagingFields),
    output: z.object({ total: z.int(), notes: z.array(erasureNoteSchema), isUnfinished: z.boolean() }),
  }),
};
