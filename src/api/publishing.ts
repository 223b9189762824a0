// How a caller learns, before a write, what it would make public.
import { z } from "zod";
import { errorResponseSchema } from "./route.ts";
import { referenceSchema } from "./schemas.ts";

/** `ASK`, or the `confirmation` of an earlier answer. Without this header a write does not ask. */
export const PUBLISH_HEADER = "x-fototeca-publish";
export const ASK = "ask";

/** The status of the answer to a write that needs confirmation: Precondition Required. */
export const NEEDS_CONFIRMATION = 428;

const publication = z.object({
  total: z.int().describe("Of how many records the public would get more."),
  complete: z.boolean().describe("False where counting stopped early, so that `total` is a lower bound."),
  records: z
    .array(
      referenceSchema.extend({
        reveals: z.array(z.string()),
        scans: z.int().optional().describe("How many of its scans go with it."),
      }),
    )
    .describe("The first of those records, each with what would become public, in words."),
  confirmation: z.string().describe(`Send this in the header ${PUBLISH_HEADER} to go ahead.`),
});
export type Publication = z.output<typeof publication>;

export const wouldPublishSchema = errorResponseSchema.extend({ publishes: publication });

export const withdrawnImageSchema = referenceSchema.extend({
  item: z.string().describe("The label of its item."),
  author: z.string().describe("Who withdrew it."),
  at: z.string(),
});
export type WithdrawnImage = z.output<typeof withdrawnImageSchema>;

export const keepWithdrawn = z
  .boolean()
  .optional()
  .describe("An original or scan that someone withdrew stays a draft when its item is approved.");
