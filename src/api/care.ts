import { z } from "zod";
import { type CoreElement, coreElements } from "../model/elements/core.ts";
import { standards } from "../model/elements/declare.ts";
import { conditionCategories } from "../model/lists/physical.ts";
import { hint } from "./forms.ts";
import { defineRoute, fileOutput, id } from "./route.ts";
import { pagingFields, referenceSchema, selectionSchema, staffViewSchema, writeResultSchema } from "./schemas.ts";

/** Every item has an institute and a place in the hierarchy; the other two are a collection's own. */
const excludedFromCompleteness: readonly CoreElement[] = ["name of institute", "relationships", "origins", "contents"];
export const completenessElements = coreElements.filter((each) => !excludedFromCompleteness.includes(each));

const category = z.enum(conditionCategories.values);
const day = z.iso.date("must be a real day, written YYYY-MM-DD").optional().describe("Default: today, in UTC.");
const note = z.string().trim().max(100_000);
const pagedListOf = <Row extends z.ZodType>(row: Row) => z.object({ total: z.int(), rows: z.array(row) });
const records = pagedListOf(z.object({ view: staffViewSchema }));

/** `passedOver`: selected records that have nothing physical to note it on. */
const careResultSchema = writeResultSchema.extend({ passedOver: z.int() });
export type CareResult = z.output<typeof careResultSchema>;

export const worklistSorts = ["condition", "location", "examined"] as const;

const worklistQuerySchema = z.strictObject({
  categories: z.array(category).optional().describe("Default: all."),
  location: z.string().max(200).optional().describe("The beginnings of words in the permanent location."),
  examinedBefore: day.describe("Only what was last examined before this day, or on no known day."),
  sort: z.enum(worklistSorts).default("condition"),
});
export type WorklistQuery = z.output<typeof worklistQuerySchema>;

export const careApi = {
  register: defineRoute({
    method: "GET",
    path: "/care/acquisitions",
    summary: "The acquisition register, the highest code first, with how many records name each entry",
    access: "cataloguer",
    input: z.strictObject({ text: z.string().optional(), ...pagingFields }),
    output: pagedListOf(z.object({ view: staffViewSchema, records: z.int() })),
  }),
  acquired: defineRoute({
    method: "GET",
    path: "/care/acquisitions/:id",
    summary: "The records that came with an acquisition",
    access: "cataloguer",
    input: z.strictObject({ id, ...pagingFields }),
    output: records,
  }),
  away: defineRoute({
    method: "GET",
    path: "/care/away",
    summary: "What is in a temporary location on a day, the longest stay first",
    access: "cataloguer",
    input: z.strictObject({ date: day, ...pagingFields }),
    output: pagedListOf(
      z.object({ view: staffViewSchema, place: z.string().optional(), since: z.string().optional() }),
    ),
  }),
  move: defineRoute({
    method: "POST",
    path: "/care/moves",
    summary: "Send records to a temporary `place`, or without one bring them back; an item stands for its photographs",
    access: "cataloguer",
    input: z.strictObject({ selection: selectionSchema, place: note.min(1).optional(), date: day }),
    output: careResultSchema,
  }),
  examine: defineRoute({
    method: "POST",
    path: "/care/examinations",
    summary: "Note an examination of photographs",
    access: "cataloguer",
    input: z.strictObject({
      selection: selectionSchema,
      category,
      date: day,
      agent: id.optional(),
      note: note.optional(),
    }),
    output: careResultSchema,
  }),
  treat: defineRoute({
    method: "POST",
    path: "/care/treatments",
    summary: "Note a treatment of photographs, and with `category` the condition that it left them in",
    access: "cataloguer",
    input: z.strictObject({
      selection: selectionSchema,
      note: note.min(1),
      category: category.optional(),
      date: day,
      agent: id.optional(),
    }),
    output: careResultSchema,
  }),
  worklist: defineRoute({
    method: "GET",
    path: "/care/worklist",
    summary: "Photographs by their latest condition; by default the worst and longest waiting first",
    access: "cataloguer",
    input: worklistQuerySchema.extend(pagingFields),
    output: pagedListOf(
      z.object({
        view: staffViewSchema,
        category,
        date: z.string().optional(),
        note: z.string().optional(),
        treatedOn: z.string().optional(),
        location: z.string().optional(),
        outAt: z.string().optional(),
      }),
    ).extend({ counts: z.record(z.string(), z.int()) }),
  }),
  worklistFile: defineRoute({
    method: "GET",
    path: "/care/worklist/file",
    summary: "The whole worklist as a spreadsheet",
    access: "cataloguer",
    input: worklistQuerySchema,
    output: fileOutput,
  }),
  completeness: defineRoute({
    method: "GET",
    path: "/care/completeness",
    summary: "For each collection, how many of its items have each core element",
    access: "cataloguer",
    input: z.strictObject(pagingFields),
    output: pagedListOf(
      z.object({ collection: referenceSchema, items: z.int(), filled: z.record(z.string(), z.int()) }),
    ),
  }),
  findings: defineRoute({
    method: "GET",
    path: "/care/findings",
    summary: "Where your records fall short of their profiles, and how often for each rule",
    access: "cataloguer",
    input: z.strictObject({
      within: id.optional(),
      standard: z.enum(standards).optional().describe("Judge by this standard, not by each collection's profile."),
      rule: z.string().max(200).optional().describe("Only this rule or section, such as 4.5, 19 or obligation."),
      ...pagingFields,
    }),
    output: pagedListOf(hint.omit({ path: true, index: true }).extend({ view: staffViewSchema })).extend({
      rules: z.array(
        z.object({
          rule: z.string(),
          errors: z.int(),
          warnings: z.int(),
          fixable: z.int(),
          /** The rule's first finding, since a section's number does not say what it asks. */
          example: hint.pick({ message: true, problem: true }).optional(),
        }),
      ),
    }),
  }),
  lacking: defineRoute({
    method: "GET",
    path: "/care/completeness/:id",
    summary: "The items of a collection that lack a core element",
    access: "cataloguer",
    input: z.strictObject({ id, element: z.enum(completenessElements), ...pagingFields }),
    output: records,
  }),
};
