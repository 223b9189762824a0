import { z } from "zod";
import { type Profile, profileSchema } from "../model/profiles/profile.ts";
import { defineRoute, emptySchema, fileOutput, id, typedAs } from "./route.ts";
import { referenceSchema } from "./schemas.ts";

const profileEntrySchema = z.object({
  profile: typedAs<Profile>(z.looseObject({ name: z.string(), extends: profileSchema.shape.extends })),
  /** Null for one that is built in. */
  record: z.object({ id, revision: z.int() }).nullable(),
  usedBy: z.array(referenceSchema),
  /** The records that its defaults link to. */
  linked: z.array(referenceSchema),
});
export type ProfileEntry = z.output<typeof profileEntrySchema>;

const savedProfileSchema = z.object({ batch: z.string().nullable(), name: z.string() });

export const profilesApi = {
  list: defineRoute({
    method: "GET",
    path: "/profiles",
    summary: "The built-in profiles and your institute's own, with the collections that use each",
    access: "contributor",
    input: emptySchema,
    output: z.array(profileEntrySchema),
  }),
  inForce: defineRoute({
    method: "GET",
    path: "/records/:id/profile",
    summary: "The name of the profile that holds for a record, and so for a new one under it",
    access: "contributor",
    input: z.strictObject({ id }),
    output: z.object({ name: z.string() }),
  }),
  save: defineRoute({
    method: "POST",
    path: "/profiles",
    summary: "Save a profile; refused unless `revision` is still the last, or 0 for a new one",
    access: "administrator",
    publishes: true,
    input: z.strictObject({ profile: z.record(z.string(), z.unknown()), revision: z.int().min(0) }),
    output: savedProfileSchema,
  }),
  load: defineRoute({
    method: "POST",
    path: "/profiles/file",
    summary: "Load a profile's JSON file, in place of any profile of the same name",
    access: "administrator",
    publishes: true,
    upload: true,
    input: z.strictObject({ file: z.string().max(300) }),
    output: savedProfileSchema.extend({
      isGuessed: z.boolean().describe("The file is not Unicode, so its encoding was guessed."),
    }),
  }),
  export: defineRoute({
    method: "GET",
    path: "/profiles/:name/file",
    summary: "A profile as a JSON file",
    access: "administrator",
    input: z.strictObject({ name: id }),
    output: fileOutput,
  }),
};
