import { z } from "zod";
import { outcomeSchema } from "./imports.ts";
import { nothing, route } from "./route.ts";

const words = z.string().min(1).max(500);

const wanted = z.strictObject({
  url: z.string().max(2000),
  set: words.optional(),
  metadataPrefix: words.optional(),
  collection: words.optional(),
  approve: z.boolean().optional(),
  full: z.boolean().optional().describe("Ask for the whole list, not only for what has changed."),
});
export type WantedHarvest = z.output<typeof wanted>;

const run = z.object({
  url: z.string(),
  working: z.boolean(),
  progress: z.object({ stage: z.string(), done: z.number(), total: z.number() }).nullable(),
  outcome: outcomeSchema.nullable(),
  batch: z.string().nullable(),
  failure: z.string().nullable(),
});
export type HarvestRun = z.output<typeof run>;

const repository = z.object({
  url: z.string(),
  set: z.string().nullable(),
  metadataPrefix: z.string(),
  repositoryName: z.string(),
  lastRunAt: z.string(),
  error: z.string().nullable(),
});

export const harvestsApi = {
  list: route({
    method: "GET",
    path: "/harvests",
    summary: "The repositories that your institute harvests, and its last run",
    access: "administrator",
    input: nothing,
    output: z.object({ repositories: z.array(repository), run: run.nullable() }),
  }),
  start: route({
    method: "POST",
    path: "/harvests",
    summary: "Start to harvest an OAI-PMH repository into your institute",
    access: "administrator",
    input: wanted,
    output: run,
  }),
  stop: route({
    method: "POST",
    path: "/harvests/stop",
    summary: "Stop after the page in hand; the next run goes on from there",
    access: "administrator",
    input: nothing,
    output: nothing,
  }),
};
