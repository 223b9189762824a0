import { z } from "zod";
import { fileOutput, id, nothing, route } from "./route.ts";
import { selection } from "./shapes.ts";

const wanted = z.strictObject({
  selection,
  format: z.string().max(64),
  public: z.boolean().default(false).describe("Only what the public gets."),
});
export type WantedExport = z.output<typeof wanted>;

const refused = z.object({
  id,
  code: z.string().nullable(),
  title: z.string().nullable(),
  problems: z.array(z.string()),
});

export const exportsApi = {
  europeana: route({
    method: "GET",
    path: "/exports/europeana",
    summary: "How many of your items Europeana would take, and why it would refuse the others",
    access: "cataloguer",
    input: z.strictObject({ within: id.optional() }),
    output: z.object({
      ready: z.int(),
      refused: z.int(),
      causes: z.array(z.object({ message: z.string(), count: z.int() })),
      first: z.array(refused).describe("The first 200 that it would refuse."),
    }),
  }),
  formats: route({
    method: "GET",
    path: "/exports/formats",
    summary: "The formats that records can be exported in",
    access: "cataloguer",
    input: nothing,
    output: z.array(
      z.object({ name: z.string(), each: z.enum(["record", "collection", "actor", "catalogue"]).nullable() }),
    ),
  }),
  prepare: route({
    method: "POST",
    path: "/exports",
    summary: "Choose records and a format; the answer's id can be downloaded for ten minutes",
    access: "cataloguer",
    input: wanted,
    output: z.object({ id, count: z.int() }),
  }),
  download: route({
    method: "GET",
    path: "/exports/:id/file",
    summary: "The export as one file: a ZIP where the format has several documents",
    access: "cataloguer",
    input: z.strictObject({ id }),
    output: fileOutput,
  }),
};
