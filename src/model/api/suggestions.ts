import { z } from "zod";
import { id, route } from "./route.ts";
import { page, reference } from "./shapes.ts";

export const suggestedFields = ["name", "place", "date"] as const;
export type SuggestedField = (typeof suggestedFields)[number];

/** The most characters of each part. */
export const suggestionLengths = { value: 200, note: 2000, credit: 100, email: 254 };

/** Controls, and the marks that would turn the words around them back to front. */
const UNPRINTABLE = /[^\P{Cc}\s]|[\u202a-\u202e\u2066-\u2069]/gu;

const words = (length: number, spacing: RegExp, by: string) =>
  z
    .string()
    .overwrite((text) => text.replace(UNPRINTABLE, "").replace(spacing, by).normalize("NFC").trim())
    .max(length);
const line = (length: number) => words(length, /\s+/g, " ");

/** What a visitor sends. */
export const offerSchema = z.object({
  field: z.enum(suggestedFields),
  value: line(suggestionLengths.value).min(1),
  note: words(suggestionLengths.note, /\r\n?/g, "\n").default(""),
  credit: line(suggestionLengths.credit).default(""),
  email: line(suggestionLengths.email)
    .regex(/^([^\s@]+@[^\s@]+)?$/)
    .default(""),
});
export type Offer = z.output<typeof offerSchema>;

const waiting = z.object({
  id,
  record: reference,
  /** The digital file that shows it. */
  picture: id.nullable(),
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
export type WaitingSuggestion = z.output<typeof waiting>;

const access = "cataloguer";

export const suggestionsApi = {
  list: route({
    method: "GET",
    path: "/suggestions",
    summary: "What visitors have suggested for your institute's records, oldest first",
    access,
    input: z.strictObject(page),
    output: z.object({ total: z.int(), suggestions: z.array(waiting) }),
  }),
  apply: route({
    method: "POST",
    path: "/suggestions/:id/apply",
    summary: "Add a suggestion to its record, with credit; `value` and `credit` replace the visitor's wording",
    access,
    publishes: true,
    input: z.strictObject({
      id,
      value: offerSchema.shape.value.optional(),
      credit: line(suggestionLengths.credit).optional(),
    }),
    output: z.object({ batch: z.string().nullable() }),
  }),
  dismiss: route({
    method: "POST",
    path: "/suggestions/:id/dismiss",
    summary: "Take a suggestion out of the queue, or put it back",
    access,
    input: z.strictObject({ id, dismissed: z.boolean().default(true) }),
    output: z.object({ dismissed: z.boolean() }),
  }),
};
