import { z } from "zod";
import { id, route } from "./route.ts";
import { document, kind, reference } from "./shapes.ts";

/** What a form holds: for a stored record its `id`, and for a new one its `parent`. */
const typed = z.strictObject({ kind, id: id.optional(), parent: id.optional(), document });
export type TypedRecord = z.output<typeof typed>;

const hint = z.strictObject({
  /** The section of the standard. */
  rule: z.string(),
  severity: z.enum(["error", "warning"]),
  message: z.string(),
  path: z.string(),
  index: z.int().optional(),
  /** The corrected text, where a fix is safe. */
  fix: z.string().nullable(),
});
export type Hint = z.output<typeof hint>;

export const formsApi = {
  advise: route({
    method: "POST",
    path: "/forms/advice",
    summary: "What an unsaved document lacks for approval, and where it breaks its standard's style",
    access: "contributor",
    input: typed,
    output: z.object({ missing: z.array(z.string()), hints: z.array(hint) }),
  }),
  fix: route({
    method: "POST",
    path: "/forms/fix",
    summary: "The elements that a hint's fix changes; only the names and terms that it needs are saved",
    access: "contributor",
    publishes: true,
    input: typed.extend({ hint }),
    output: z.object({
      changes: z.record(z.string(), z.unknown()),
      linked: z.array(reference),
      batch: z.string().nullable(),
    }),
  }),
  term: route({
    method: "POST",
    path: "/forms/term",
    summary: "The term or place that a word names: the catalogue's, else the starter thesaurus's, else a new one",
    access: "contributor",
    input: z.strictObject({
      label: z.string().trim().min(1).max(2000),
      type: z.enum(["term", "place"]),
      scheme: z.string().max(200).optional(),
    }),
    output: reference,
  }),
};
