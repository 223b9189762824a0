import { z } from "zod";
import { defineRoute, id, problemFields } from "./route.ts";
import { staffViewSchema, writeResultSchema } from "./schemas.ts";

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
  warnings: z.array(z.object({ id, field: z.string(), ...problemFields })),
});
export type SavedCards = z.output<typeof savedCardsSchema>;

export const cardsApi = {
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
