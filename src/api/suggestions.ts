import { z } from "zod";
import { clipToPicture } from "../model/pictures/regions.ts";
import { suggestedFields } from "../model/suggested-fields.ts";
import { defineRoute, id } from "./route.ts";
import { pagingFields, referenceSchema } from "./schemas.ts";
import { cleanedLine, cleanedText } from "./visitor-text.ts";

/** The most characters of each part. */
export const suggestionMaxLengths = { value: 200, note: 2000, credit: 100, email: 254 };

export const boxSides = ["left", "top", "width", "height"] as const;

const fraction = z.number().min(0).max(1);
/** In fractions of the picture as it is shown, from the top left. */
const boxSchema = z.object({ left: fraction, top: fraction, width: fraction, height: fraction });

/** What a visitor sends. */
export const visitorSuggestionSchema = z.object({
  field: z.enum(suggestedFields),
  value: cleanedLine(suggestionMaxLengths.value).min(1),
  note: cleanedText(suggestionMaxLengths.note).default(""),
  credit: cleanedLine(suggestionMaxLengths.credit).default(""),
  email: cleanedLine(suggestionMaxLengths.email)
    .regex(/^([^\s@]+@[^\s@]+)?$/)
    .default(""),
  /** The digital file that a box is on. Default: the main picture. */
  image: z.string().max(64).optional(),
  box: boxSchema.refine(clipToPicture).optional(),
});
export type VisitorSuggestion = z.output<typeof visitorSuggestionSchema>;

const pendingSuggestionSchema = z.object({
  id,
  record: referenceSchema,
  /** The digital file that shows it. */
  picture: id.nullable(),
  /** Changes when that picture is adjusted or replaced. */
  pictureVersion: z.string().optional(),
  /** Where in that picture the visitor means. */
  box: boxSchema.nullable(),
  /** What the record says now. */
  present: z.array(z.string()),
  field: z.enum(suggestedFields),
  value: z.string(),
  /** Why a date would be kept as words only. */
  problem: z.string().nullable(),
  note: z.string(),
  credit: z.string(),
  email: z.string(),
  at: z.string(),
});
export type PendingSuggestion = z.output<typeof pendingSuggestionSchema>;

const access = "cataloguer";

export const suggestionsApi = {
  list: defineRoute({
    method: "GET",
    path: "/suggestions",
    summary: "What visitors have suggested for your institute's records, oldest first",
    access,
    input: z.strictObject(pagingFields),
    output: z.object({ total: z.int(), suggestions: z.array(pendingSuggestionSchema) }),
  }),
  apply: defineRoute({
    method: "POST",
    path: "/suggestions/:id/apply",
    summary: "Add a suggestion to its record, with credit; `value` and `credit` replace the visitor's wording",
    access,
    publishes: true,
    input: z.strictObject({
      id,
      value: visitorSuggestionSchema.shape.value.optional(),
      credit: cleanedLine(suggestionMaxLengths.credit).optional(),
    }),
    output: z.object({ batch: z.string().nullable() }),
  }),
  dismiss: defineRoute({
    method: "POST",
    path: "/suggestions/:id/dismiss",
    summary: "Take a suggestion out of the queue, or put it back",
    access,
    input: z.strictObject({ id, dismissed: z.boolean().default(true) }),
    output: z.object({ dismissed: z.boolean() }),
  }),
};
