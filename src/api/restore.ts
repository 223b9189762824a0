import { z } from "zod";
import { folderListingSchema, folderPath, progressSchema } from "./backups.ts";
import { defineRoute, emptySchema, problemSchema } from "./route.ts";

const shortText = z.string().max(200);

const contentsSchema = z.object({
  path: z.string(),
  madeAt: z.string(),
  institute: z.string(),
  items: z.int().describe("With those in the bin."),
  scans: z.int(),
  bytes: z.number(),
  lacksOriginals: z.boolean(),
});
export type BackupContents = z.output<typeof contentsSchema>;

export const restoreRunSchema = z.object({
  progress: progressSchema.nullable(),
  failure: problemSchema.nullable(),
  outcome: z.object({ records: z.int(), scans: z.int(), lostScans: z.int() }).nullable(),
});
export type RestoreRun = z.output<typeof restoreRunSchema>;

const statusSchema = z.object({
  isEmpty: z.boolean().describe("Whether a backup can be restored into this catalogue."),
  working: z.boolean(),
  run: restoreRunSchema.nullable(),
  lockedOut: z
    .array(z.object({ login: z.string(), name: z.string() }))
    .describe("The restored administrators, while none of them has a password."),
});
export type RestoreStatus = z.output<typeof statusSchema>;

/** The same steps serve an administrator, and whoever shows the `secret` of the set-up link. */
function restoreRoutes<Access extends "anyone" | "administrator", Proof extends z.ZodRawShape>(
  base: string,
  access: Access,
  proof: Proof,
) {
  return {
    status: defineRoute({
      method: "POST",
      path: `${base}/status`,
      summary: "Whether a backup can be restored here, and how far that has come",
      access,
      input: z.strictObject(proof),
      output: statusSchema,
    }),
    folders: defineRoute({
      method: "POST",
      path: `${base}/folders`,
      summary: "List a folder of the server, with the backups in it",
      access,
      input: z.strictObject({ ...proof, path: folderPath.optional() }),
      output: folderListingSchema,
    }),
    contents: defineRoute({
      method: "POST",
      path: `${base}/contents`,
      summary: "What a backup holds",
      access,
      input: z.strictObject({ ...proof, path: folderPath }),
      output: contentsSchema,
    }),
    start: defineRoute({
      method: "POST",
      path: base,
      summary: "Start to restore a backup into this empty catalogue",
      access,
      input: z.strictObject({ ...proof, path: folderPath }),
      output: emptySchema,
    }),
  };
}

export const restoreApi = restoreRoutes("/restore", "administrator", {});

export const setupRestoreApi = {
  ...restoreRoutes("/setup/restore", "anyone", { secret: shortText }),
  signIn: defineRoute({
    method: "POST",
    path: "/setup/restore/password",
    summary: "Give a restored administrator a password, and sign in. This ends the set-up link",
    access: "anyone",
    input: z.strictObject({ secret: shortText, login: shortText, password: shortText }),
    output: emptySchema,
  }),
};
