import { z } from "zod";
import { defineRoute, emptySchema, id } from "./route.ts";
import { kind, selectionSchema } from "./schemas.ts";

export const MAX_LIST_LENGTH = 10_000;

const name = z.string().trim().min(1).max(100);

export const savedEntrySchema = z.discriminatedUnion("type", [
  z.object({ type: z.literal("search"), id, name, parameters: z.string() }),
  z.object({ type: z.literal("list"), id, name, kind }),
]);
export type SavedEntry = z.output<typeof savedEntrySchema>;

/** Saved searches and named lists belong to the institute, so that colleagues can hand work to each other. */
export const savedApi = {
  list: defineRoute({
    method: "GET",
    path: "/saved",
    summary: "Your institute's saved searches and lists, by name; the filter `list` finds a list's records",
    access: "cataloguer",
    input: emptySchema,
    output: z.array(savedEntrySchema),
  }),
  saveSearch: defineRoute({
    method: "POST",
    path: "/saved/searches",
    summary: "Save a search, in place of any that has the same name",
    access: "cataloguer",
    input: z.strictObject({ name, parameters: z.string().max(8000).describe("The query string of the workbench.") }),
    output: savedEntrySchema,
  }),
  changeList: defineRoute({
    method: "POST",
    path: "/saved/lists",
    summary: "Put records on the list of this name, which is made if need be, or take them off",
    access: "cataloguer",
    input: z.strictObject({ name, selection: selectionSchema, isListed: z.boolean().default(true) }),
    output: z.object({ id, changed: z.array(id).describe("The records that were put on or taken off.") }),
  }),
  remove: defineRoute({
    method: "DELETE",
    path: "/saved/:id",
    summary: "Delete a saved search or a list; its records stay in the catalogue",
    access: "cataloguer",
    input: z.strictObject({ id }),
    output: z.object({ members: z.array(id).describe("What the list held.") }),
  }),
};
