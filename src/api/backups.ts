import { z } from "zod";
import { defineRoute, emptySchema, problemSchema } from "./route.ts";

export const folderPath = z.string().max(2000).describe("A folder on the server.");
export const progressSchema = z.object({ stage: z.string(), done: z.number(), total: z.number() });

export const MAX_BACKUPS_KEPT = 365;

export const backupScheduleSchema = z.strictObject({
  backup: z.enum(["daily", "weekly", "never"]),
  fixity: z.enum(["weekly", "monthly", "never"]),
  hour: z.int().min(0).max(23).describe("By the server's clock."),
  keep: z.int().min(1).max(MAX_BACKUPS_KEPT),
});
export type BackupSchedule = z.output<typeof backupScheduleSchema>;

const backupTaskSchema = z.enum(["backup", "fixity", "repair"]);
/** A repair is a fixity check that mends what it finds, from the latest backup. */
export type BackupTask = z.output<typeof backupTaskSchema>;

export const attemptSchema = z.object({
  at: z.string().describe("When it began."),
  isFinished: z.boolean().describe("It ran to its end, though it may have found faults."),
  failure: problemSchema.nullable(),
  faults: z.array(problemSchema).describe("The first few."),
});
export type Attempt = z.output<typeof attemptSchema>;

const taskStatusSchema = z.object({
  state: z.enum(["ok", "not set up", "off", "overdue", "failed"]),
  succeededAt: z.string().nullable(),
  dueAt: z.string().nullable(),
  lastAttempt: attemptSchema.nullable(),
});
export type TaskStatus = z.output<typeof taskStatusSchema>;

const backupStatusSchema = z.object({
  folder: z.string().nullable().describe("The folder that Fototeca made in the chosen place."),
  schedule: backupScheduleSchema,
  backup: taskStatusSchema,
  fixity: taskStatusSchema,
  running: z.object({ task: backupTaskSchema, progress: progressSchema.nullable() }).nullable(),
});
export type BackupStatus = z.output<typeof backupStatusSchema>;

const backupSummarySchema = z.object({
  path: z.string(),
  madeAt: z.string().describe("A time, or for an archive that the command line made, a day."),
  bytes: z.number(),
  lacksOriginals: z.boolean(),
});
export type BackupSummary = z.output<typeof backupSummarySchema>;

const placeSchema = z.object({
  isOnSameDisk: z.boolean(),
  sharesScans: z.boolean().describe("Its backups can share unchanged scans, as hard links."),
  freeBytes: z.number(),
  backups: z.array(backupSummarySchema).describe("The latest first."),
  otherFolders: z.array(z.string()).describe("The names of other installations' backup folders in the same place."),
});
export type BackupPlace = z.output<typeof placeSchema>;

const folderEntrySchema = z.object({ name: z.string(), path: z.string() });
export const folderListingSchema = z.object({
  path: z.string(),
  parent: z.string().nullable(),
  folders: z.array(folderEntrySchema),
  shortcuts: z.array(folderEntrySchema).describe("The home folder, and the disks that are attached."),
  backups: z.array(backupSummarySchema).describe("Those in this folder, the latest first."),
});
export type FolderListing = z.output<typeof folderListingSchema>;

export const backupsApi = {
  status: defineRoute({
    method: "GET",
    path: "/backups",
    summary: "The schedule, and how the last backup and the last fixity check went",
    access: "administrator",
    input: emptySchema,
    output: backupStatusSchema,
  }),
  place: defineRoute({
    method: "GET",
    path: "/backups/place",
    summary: "The backups that are kept; null while their folder cannot be reached",
    access: "administrator",
    input: emptySchema,
    output: z.object({ place: placeSchema.nullable(), timeZone: z.string() }),
  }),
  folders: defineRoute({
    method: "GET",
    path: "/backups/folders",
    summary: "List a folder of the server, by default its home folder",
    access: "administrator",
    input: z.strictObject({ path: folderPath.optional() }),
    output: folderListingSchema,
  }),
  choosePlace: defineRoute({
    method: "PUT",
    path: "/backups/place",
    summary: "Keep backups below this folder from now on",
    access: "administrator",
    input: z.strictObject({ path: folderPath }),
    output: emptySchema,
  }),
  saveSchedule: defineRoute({
    method: "PUT",
    path: "/backups/schedule",
    summary: "Set when to back up and to check fixity, and how many backups to keep",
    access: "administrator",
    input: backupScheduleSchema,
    output: emptySchema,
  }),
  start: defineRoute({
    method: "POST",
    path: "/backups/run",
    summary: "Start a backup, a fixity check, or a repair from the latest backup",
    access: "administrator",
    input: z.strictObject({ task: backupTaskSchema }),
    output: emptySchema,
  }),
  stop: defineRoute({
    method: "DELETE",
    path: "/backups/run",
    summary: "Stop the backup or check that is running",
    access: "administrator",
    input: emptySchema,
    output: emptySchema,
  }),
};
