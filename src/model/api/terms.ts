import { z } from "zod";
import { conceptTypes } from "../lists/description.ts";
import { id, route } from "./route.ts";

const sort = { type: z.enum(conceptTypes.values).optional(), scheme: z.string().max(200).optional() };

export const termsApi = {
  create: route({
    method: "POST",
    path: "/terms",
    summary: "The concept for a word: the catalogue's own, else a starter term, else a new one",
    access: "contributor",
    input: z.strictObject({ label: z.string().trim().min(1).max(1000), ...sort }),
    /** `batch` is null where the catalogue had it already. */
    output: z.object({ id, label: z.string(), batch: z.string().nullable() }),
  }),
  starters: route({
    method: "GET",
    path: "/completions/starters",
    summary: "Starter terms that begin as typed and are no records yet; `POST /terms` makes one of a label",
    access: "contributor",
    input: z.strictObject({ text: z.string().max(200).default(""), ...sort }),
    output: z.array(z.object({ label: z.string(), detail: z.string() })),
  }),
};
