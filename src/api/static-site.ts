import { z } from "zod";
import { failureProblemSchema } from "./imports.ts";
import { defineRoute, emptySchema, fileOutput } from "./route.ts";

const requestSchema = z.strictObject({
  languages: z.array(z.string().max(10)).max(10).optional().describe("The first is at the site's top."),
  baseUrl: z.string().max(2000).optional().describe("Where the site will stand."),
});
export type StaticSiteRequest = z.output<typeof requestSchema>;

const runSchema = z.object({
  request: requestSchema,
  startedAt: z.string(),
  working: z.boolean(),
  progress: z.object({ stage: z.string(), done: z.number(), total: z.number() }).nullable(),
  outcome: z.object({ records: z.int(), files: z.int(), bytes: z.number(), warnings: z.array(z.string()) }).nullable(),
  isOutdated: z.boolean().describe("The catalogue has changed since it was begun."),
  failure: z.string().nullable(),
  failureProblem: failureProblemSchema,
});
export type StaticSiteRun = z.output<typeof runSchema>;

export const staticSiteApi = {
  latest: defineRoute({
    method: "GET",
    path: "/static-site",
    summary: "The latest ZIP of the public site as plain files, made or being made",
    access: "administrator",
    input: emptySchema,
    output: z.object({ run: runSchema.nullable() }),
  }),
  start: defineRoute({
    method: "POST",
    path: "/static-site",
    summary: "Start to make a ZIP of the public site as plain files, in place of the one before",
    access: "administrator",
    input: requestSchema,
    output: emptySchema,
  }),
  discard: defineRoute({
    method: "DELETE",
    path: "/static-site",
    summary: "Stop making the ZIP, or delete it",
    access: "administrator",
    input: emptySchema,
    output: emptySchema,
  }),
  download: defineRoute({
    method: "GET",
    path: "/static-site/file",
    summary: "The finished ZIP",
    access: "administrator",
    input: emptySchema,
    output: fileOutput,
  }),
};
