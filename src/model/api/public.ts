import { z } from "zod";
import { id, nothing, route } from "./route.ts";
import { search, searchResult, view } from "./shapes.ts";

export const publicApi = {
  search: route({
    method: "GET",
    path: "/public/search",
    summary: "Search what is public",
    access: "anyone",
    input: search,
    output: searchResult(view),
  }),
  record: route({
    method: "GET",
    path: "/public/records/:id",
    summary: "A record as the public sees it",
    access: "anyone",
    input: z.strictObject({ id }),
    output: view,
  }),
  description: route({
    method: "GET",
    path: "/openapi.json",
    summary: "This description",
    access: "anyone",
    input: nothing,
    output: z.looseObject({ openapi: z.string() }),
  }),
};
