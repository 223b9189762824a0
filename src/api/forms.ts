import { z } from "zod";
import { defineRoute, id, problemFields } from "./route.ts";
import { document, kind, referenceSchema } from "./schemas.ts";

/** What a form holds: for a stored record its `id`, and for a new one its `parent`. */
const unsavedRecordSchema = z.strictObject({ kind, id: id.optional(), parent: id.optional(), document });
export type UnsavedRecord = z.output<typeof unsavedRecordSchema>;

export const hint = z.strictObject({
  /** The section of the standard. */
  rule: z.string(),
  severity: z.enum(["error", "warning"]),
  message: z.string(),
  /** Always given out. A client need not send it back. */
  problem: z.object({ code: problemFields.code, params: problemFields.params }).optional(),
  path: z.string(),
  index: z.int().optional(),
  /** The corrected text, where a fix is safe. */
  fix: z.string().nullable(),
});
export type StyleHint = z.output<typeof hint>;

export const formsApi = {
  advise: defineRoute({
    method: "POST",
    path: "/forms/advice",
    summary: "What an unsaved document lacks for approval, and where it breaks its standard's style",
    access: "contributor",
    input: unsavedRecordSchema,
    output: z.object({ missing: z.array(z.string()), hints: z.array(hint) }),
  }),
  fix: defineRoute({
    method: "POST",
    path: "/forms/fix",
    summary: "The elements that a hint's fix changes; only the names and terms that it needs are saved",
    access: "contributor",
    publishes: true,
    input: unsavedRecordSchema.extend({ hint }),
    output: z.object({
      changes: z.record(z.string(), z.unknown()),
      linked: z.array(referenceSchema),
      batch: z.string().nullable(),
    }),
  }),
  term: defineRoute({
    method: "POST",
    path: "/forms/term",
    summary: "The term or place that a word names: the catalogue's, else the starter thesaurus's, else a new one",
    access: "contributor",
    input: z.strictObject({
      label: z.string().trim().min(1).max(2000),
      type: z.enum(["term", "place"]),
      scheme: z.string().max(200).optional(),
    }),
    output: referenceSchema,
  }),
};
