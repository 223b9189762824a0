import { z } from "zod";
import { type CoreElement, coreElements } from "../elements/core.ts";
import { conditionCategories } from "../lists/physical.ts";
import { fileOutput, id, route } from "./route.ts";
import { page, reference, selection, staffView, written } from "./shapes.ts";

/** Every item has an institute and a place in the hierarchy; the other two are a collection's own. */
const unmeasured: readonly CoreElement[] = ["name of institute", "relationships", "origins", "contents"];
export const measuredElements = coreElements.filter((each) => !unmeasured.includes(each));

const category = z.enum(conditionCategories.values);
const day = z.iso.date("must be a real day, written YYYY-MM-DD").optional().describe("Default: today, in UTC.");
const note = z.string().trim().max(100_000);
const listOf = <Row extends z.ZodType>(row: Row) => z.object({ total: z.int(), rows: z.array(row) });
const records = listOf(z.object({ view: staffView }));

/** `passedOver`: selected records that have nothing physical to note it on. */
const noted = written.extend({ passedOver: z.int() });
export type Noted = z.output<typeof noted>;

export const worklistSorts = ["condition", "location", "examined"] as const;

const wantedWork = z.strictObject({
  categories: z.array(category).optional().describe("Default: all."),
  location: z.string().max(200).optional().describe("The beginnings of words in the permanent location."),
  examinedBefore: day.describe("Only what was last examined before this day, or on no known day."),
  sort: z.enum(worklistSorts).default("condition"),
});
export type WantedWork = z.output<typeof wantedWork>;

export const careApi = {
  register: route({
    method: "GET",
    path: "/care/acquisitions",
    summary: "The acquisition register, the highest code first, with how many records name each entry",
    access: "cataloguer",
    input: z.strictObject({ text: z.string().optional(), ...page }),
    output: listOf(z.object({ view: staffView, records: z.int() })),
  }),
  acquired: route({
    method: "GET",
    path: "/care/acquisitions/:id",
    summary: "The records that came with an acquisition",
    access: "cataloguer",
    input: z.strictObject({ id, ...page }),
    output: records,
  }),
  away: route({
    method: "GET",
    path: "/care/away",
    summary: "What is in a temporary location on a day, the longest stay first",
    access: "cataloguer",
    input: z.strictObject({ date: day, ...page }),
    output: listOf(z.object({ view: staffView, place: z.string().optional(), since: z.string().optional() })),
  }),
  move: route({
    method: "POST",
    path: "/care/moves",
    summary: "Send records to a temporary `place`, or without one bring them back; an item stands for its photographs",
    access: "cataloguer",
    input: z.strictObject({ selection, place: note.min(1).optional(), date: day }),
    output: noted,
  }),
  examine: route({
    method: "POST",
    path: "/care/examinations",
    summary: "Note an examination of photographs",
    access: "cataloguer",
    input: z.strictObject({ selection, category, date: day, agent: id.optional(), note: note.optional() }),
    output: noted,
  }),
  treat: route({
    method: "POST",
    path: "/care/treatments",
    summary: "Note a treatment of photographs, and with `category` the condition that it left them in",
    access: "cataloguer",
    input: z.strictObject({
      selection,
      note: note.min(1),
      category: category.optional(),
      date: day,
      agent: id.optional(),
    }),
    output: noted,
  }),
  worklist: route({
    method: "GET",
    path: "/care/worklist",
    summary: "Photographs by their latest condition; by default the worst and longest waiting first",
    access: "cataloguer",
    input: wantedWork.extend(page),
    output: listOf(
      z.object({
        view: staffView,
        category,
        date: z.string().optional(),
        note: z.string().optional(),
        treatedOn: z.string().optional(),
        location: z.string().optional(),
        outAt: z.string().optional(),
      }),
    ).extend({ counts: z.record(z.string(), z.int()) }),
  }),
  worklistFile: route({
    method: "GET",
    path: "/care/worklist/file",
    summary: "The whole worklist as a spreadsheet",
    access: "cataloguer",
    input: wantedWork,
    output: fileOutput,
  }),
  completeness: route({
    method: "GET",
    path: "/care/completeness",
    summary: "For each collection, how many of its items have each core element",
    access: "cataloguer",
    input: z.strictObject(page),
    output: listOf(z.object({ collection: reference, items: z.int(), filled: z.record(z.string(), z.int()) })),
  }),
  lacking: route({
    method: "GET",
    path: "/care/completeness/:id",
    summary: "The items of a collection that lack a core element",
    access: "cataloguer",
    input: z.strictObject({ id, element: z.enum(measuredElements), ...page }),
    output: records,
  }),
};
