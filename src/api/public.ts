import { z } from "zod";
import { defineRoute, emptySchema, id } from "./route.ts";
import { searchRequestSchema, searchResultSchema, viewSchema } from "./schemas.ts";

export const publicApi = {
  search: defineRoute({
    method: "GET",
    path: "/public/search",
    summary: "Search what is public",
    access: "anyone",
    input: searchRequestSchema,
    output: searchResultSchema(viewSchema),
  }),
  record: defineRoute({
    method: "GET",
    path: "/public/records/:id",
    summary: "A record as the public sees it",
    access: "anyone",
    input: z.strictObject({ id }),
    output: viewSchema,
  }),
  description: defineRoute({
    method: "GET",
    path: "/openapi.json",
    summary: "This description",
    access: "anyone",
    input: emptySchema,
    output: z.looseObject({ openapi: z.string() }),
  }),
};
