import { z } from "zod";
import { defineRoute, id, problemFields } from "./route.ts";
import { query, selectionSchema, staffViewSchema, writeResultSchema } from "./schemas.ts";

export const MAX_CARDS_PER_EDIT = 5000;
/** An edit of more cards than this answers without their views. */
export const MAX_VIEWS_RETURNED = 200;

const links = z.array(z.string().max(2000)).max(1000).describe('Ids of records, or "+" and a name to find or make.');

export const cardValuesSchema = z
  .record(
    z.string().max(200),
    z.union([z.string(), links, z.strictObject({ add: links.optional(), remove: links.optional() })]),
  )
  .describe('By field, such as {"size": "13 x 18 cm", "subjects": "boats; harbours"}. "" empties a field.');

const cardEditSchema = z.strictObject({
  id: id.optional().describe("The item."),
  parent: id.optional().describe("In place of `id`: adds a draft item under this record."),
  fields: cardValuesSchema.default({}),
  seen: z
    .record(z.string().max(200), z.string())
    .default({})
    .describe("By field, the text that it showed. The edit is refused with 409 if someone has changed that since."),
  elements: z
    .record(z.string().max(200), z.strictObject({ from: z.unknown().optional(), to: z.unknown().optional() }))
    .default({})
    .describe("Whole elements, such as `photograph.mounting`. Refused with 409 if one no longer holds its `from`."),
});
export type CardEdit = z.output<typeof cardEditSchema>;

const savedCardsSchema = writeResultSchema.extend({
  views: z.array(staffViewSchema).describe(`The items as they are now, if there are at most ${MAX_VIEWS_RETURNED}.`),
  newNames: z.array(z.string()).describe("The names and terms that were added, because the catalogue lacked them."),
  warnings: z.array(z.object({ id, field: z.string(), ...problemFields })),
});
export type SavedCards = z.output<typeof savedCardsSchema>;

const sittingSchema = z.object({
  total: z.int(),
  offset: z.int().describe("How many hits come before the first of `ids`."),
  ids: z.array(id),
});
export type Sitting = z.output<typeof sittingSchema>;

const fieldSummarySchema = z.object({
  filled: z.int().describe("How many of the items have a value."),
  different: z.int(),
  commonest: z.array(z.object({ value: z.string().describe("A text or a link."), words: z.string(), count: z.int() })),
});
export type CardFieldSummary = z.output<typeof fieldSummarySchema>;

const cardSummarySchema = z.object({ total: z.int(), fields: z.record(z.string(), fieldSummarySchema) });
export type CardSummary = z.output<typeof cardSummarySchema>;

export const cardsApi = {
  sitting: defineRoute({
    method: "GET",
    path: "/records/:id/sitting",
    summary: "The ids of a search's hits before and after a record, to go through in a fixed order",
    access: "contributor",
    input: query.extend({ id }),
    output: sittingSchema,
  }),
  summary: defineRoute({
    method: "POST",
    path: "/cards/summary",
    summary: "The values that selected items hold in fields of their cards, and how many hold each",
    access: "cataloguer",
    input: z.strictObject({ selection: selectionSchema, fields: z.array(z.string().max(200)).max(100) }),
    output: cardSummarySchema,
  }),
  edit: defineRoute({
    method: "POST",
    path: "/cards",
    summary: "Edit items together with their main photographs, all or none; `count` is the number of items changed",
    access: "contributor",
    publishes: true,
    input: z.strictObject({ cards: z.array(cardEditSchema).min(1).max(MAX_CARDS_PER_EDIT) }),
    output: savedCardsSchema,
  }),
};
