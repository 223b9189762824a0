import { z } from "zod";
import type { Picture } from "../model/gate/view.ts";
import { pictureSizes } from "../model/picture-sizes.ts";
import { defineRoute, fileOutput, id, typedAs } from "./route.ts";
import { selectionSchema } from "./schemas.ts";

export const MAX_ZIPPED_PICTURES = 2000;
export const MAX_PRINTED_ITEMS = 1000;

const downloadRequestSchema = z.strictObject({
  selection: selectionSchema,
  size: z
    .enum(pictureSizes)
    .describe("JPEGs within 800, 1,600 or 3,000 pixels or in full, or originals with sidecars."),
  public: z.boolean().default(false).describe("Only what the public may download. That is never an original."),
});
export type DownloadRequest = z.output<typeof downloadRequestSchema>;

const text = z.string().nullable();

const printedItemSchema = z.object({
  id,
  code: text,
  title: text,
  date: text,
  creators: z.array(z.string()),
  picture: typedAs<Picture>(z.object({ file: id })).nullable(),
  sleeves: z
    .array(z.object({ id, code: text, process: text, location: text }))
    .describe("One for each of its photographs, or for the item itself if it has none."),
});
export type PrintedItem = z.output<typeof printedItemSchema>;

export const downloadsApi = {
  prepare: defineRoute({
    method: "POST",
    path: "/downloads",
    summary: "Choose pictures and a size; the answer's id can be downloaded for ten minutes",
    access: "cataloguer",
    input: downloadRequestSchema,
    output: z.object({ id, count: z.int() }),
  }),
  download: defineRoute({
    method: "GET",
    path: "/downloads/:id/file",
    summary: "The pictures as a ZIP, with their credits",
    access: "cataloguer",
    input: z.strictObject({ id }),
    output: fileOutput,
  }),
  printedItems: defineRoute({
    method: "POST",
    path: "/printed-items",
    summary: "What contact sheets and sleeve labels say of the selected items",
    access: "cataloguer",
    input: z.strictObject({ selection: selectionSchema }),
    output: z.array(printedItemSchema),
  }),
};
