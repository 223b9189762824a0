import { z } from "zod";
import { embeddedFieldSchema } from "./imports.ts";
import { defineRoute, id } from "./route.ts";
import { writeResultSchema } from "./schemas.ts";

/** Below /api/v1: the IIIF image services and originals that staff get. */
export const STAFF_PICTURES_PATH = "/pictures";

const scanJobSchema = z.object({
  id,
  name: z.string(),
  state: z.enum(["waiting", "running", "done", "failed"]),
  /** Why it failed, in words and as data. */
  problem: z.string().optional(),
  code: z.string().optional(),
  params: z.record(z.string(), z.unknown()).optional(),
  item: id.optional(),
  /** Null where the item had these bytes already. */
  batch: z.string().nullable().optional(),
  /** How many other scans that you may read have the same bytes. */
  duplicates: z.int(),
  /** What of the file cannot be shown. */
  warnings: z.array(z.string()).optional(),
  /** The empty fields that text inside the file has filled. */
  filledFields: z.array(embeddedFieldSchema).optional(),
});
export type ScanJob = z.output<typeof scanJobSchema>;

export const scansApi = {
  upload: defineRoute({
    method: "POST",
    path: "/records/:id/scans",
    summary: "Queue a scan as a draft: of this item, or of a new item in this collection or grouping",
    access: "contributor",
    upload: true,
    input: z.strictObject({ id, name: z.string().min(1).max(1000) }),
    output: scanJobSchema,
  }),
  replace: defineRoute({
    method: "POST",
    path: "/records/:id/replacement",
    summary: "Queue a scan that takes the place of this digital file's. The earlier original is kept",
    access: "editor",
    upload: true,
    input: z.strictObject({ id, name: z.string().min(1).max(1000) }),
    output: scanJobSchema,
  }),
  reorder: defineRoute({
    method: "POST",
    path: "/records/:id/scan-order",
    summary: "Put these digital files first among an item's scans, in this order. The first is the main picture",
    access: "contributor",
    input: z.strictObject({ id, files: z.array(id).min(1).max(5000) }),
    output: writeResultSchema,
  }),
  jobs: defineRoute({
    method: "GET",
    path: "/scans/jobs",
    summary: "The state of your uploads",
    access: "contributor",
    input: z.strictObject({ ids: z.array(id).min(1).max(200) }),
    output: z.array(scanJobSchema),
  }),
};
