import { z } from "zod";
import { failureProblemSchema, importOutcomeSchema } from "./imports.ts";
import { defineRoute, emptySchema } from "./route.ts";

const shortText = z.string().min(1).max(500);

const harvestRequestSchema = z.strictObject({
  url: z.string().max(2000),
  set: shortText.optional(),
  metadataPrefix: shortText.optional(),
  collection: shortText.optional(),
  approve: z.boolean().optional(),
  full: z.boolean().optional().describe("Ask for the whole list, not only for what has changed."),
});
export type HarvestRequest = z.output<typeof harvestRequestSchema>;

const harvestRunSchema = z.object({
  url: z.string(),
  working: z.boolean(),
  progress: z.object({ stage: z.string(), done: z.number(), total: z.number() }).nullable(),
  outcome: importOutcomeSchema.nullable(),
  batch: z.string().nullable(),
  failure: z.string().nullable(),
  failureProblem: failureProblemSchema,
});
export type HarvestRun = z.output<typeof harvestRunSchema>;

const repositorySchema = z.object({
  url: z.string(),
  set: z.string().nullable(),
  metadataPrefix: z.string(),
  repositoryName: z.string(),
  lastRunAt: z.string(),
  error: z.string().nullable(),
});

export const harvestsApi = {
  list: defineRoute({
    method: "GET",
    path: "/harvests",
    summary: "The repositories that your institute harvests, and its last run",
    access: "administrator",
    input: emptySchema,
    output: z.object({ repositories: z.array(repositorySchema), run: harvestRunSchema.nullable() }),
  }),
  start: defineRoute({
    method: "POST",
    path: "/harvests",
    summary: "Start to harvest an OAI-PMH repository into your institute",
    access: "administrator",
    input: harvestRequestSchema,
    output: harvestRunSchema,
  }),
  stop: defineRoute({
    method: "POST",
    path: "/harvests/stop",
    summary: "Stop after the page in hand; the next run goes on from there",
    access: "administrator",
    input: emptySchema,
    output: emptySchema,
  }),
};
