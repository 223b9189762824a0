import { z } from "zod";
import { defineRoute, id } from "./route.ts";
import { document } from "./schemas.ts";

/** A story is a record, so it is added, saved and published by the routes for records. */
export const storiesApi = {
  preview: defineRoute({
    method: "POST",
    path: "/stories/:id/preview",
    summary: "A story's page as visitors would get it if it were published with this document; nothing is saved",
    access: "cataloguer",
    input: z.strictObject({
      id,
      document,
      language: z.string().max(35).optional().describe("The visitor's. Default: the caller's."),
    }),
    output: z.object({ html: z.string() }),
  }),
  showing: defineRoute({
    method: "GET",
    path: "/records/:id/stories",
    summary: "Your institute's stories and pages that use a scan of an item, drafts included, latest first",
    access: "cataloguer",
    input: z.strictObject({ id }),
    output: z.array(z.object({ id, title: z.string(), isPublic: z.boolean() })),
  }),
};
