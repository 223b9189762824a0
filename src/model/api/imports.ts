import { z } from "zod";
import { id, nothing, route } from "./route.ts";

export const importLimits = { files: 20_000, fileBytes: 16 * 2 ** 30, bytes: 256 * 2 ** 30, keptDays: 3 };

const words = z.string().min(1).max(500);

const rule = z.strictObject({
  to: words,
  separator: z.string().max(10).optional(),
  unit: z.enum(["mm", "cm", "in", "m"]).optional(),
});
export type ColumnRule = z.output<typeof rule>;

const reading = z.strictObject({
  file: z.string().max(1000).optional().describe('The file that describes the pictures; "" for scans alone.'),
  encoding: words.optional(),
  separator: words.optional(),
  sheet: words.optional(),
  headerRow: z.int().min(1).max(1_000_000).optional(),
});
export type Reading = z.output<typeof reading>;

export const importChoices = reading.extend({
  collection: words.optional().describe("The id of a collection, or the title of a new one."),
  profile: words.optional(),
  columns: z.record(z.string(), rule).optional().describe("By header, those that differ from the proposal."),
  dateOrder: z.enum(["dmy", "mdy"]).optional(),
  century: z.int().min(0).max(9900).optional(),
  approve: z.boolean().optional().describe("Editors only."),
  overwrite: z.boolean().optional().describe("Editors only."),
});
export type Choices = z.output<typeof importChoices>;

export const outcomeSchema = z.object({
  created: z.int(),
  updated: z.int(),
  unchanged: z.int(),
  skipped: z.int(),
  /** Approved records that the file now holds back. */
  withdrawn: z.int().optional(),
  scans: z.object({ attached: z.int(), unchanged: z.int(), described: z.int(), unmatched: z.int() }),
  /** The lists hold the first thousand, errors first; the counts are whole. */
  unmatchedFiles: z.array(z.string()),
  errors: z.int(),
  warnings: z.int(),
  problems: z.array(
    z.object({
      severity: z.enum(["error", "warning"]),
      source: z.string(),
      row: z.int().nullable(),
      field: z.string().nullable(),
      message: z.string(),
    }),
  ),
  collection: z.object({ id, label: z.string() }).nullable(),
});
export type Outcome = z.output<typeof outcomeSchema>;

export const importTasks = ["check", "run", "undo"] as const;
export type ImportTask = (typeof importTasks)[number];

const summary = z.object({
  id,
  name: z.string(),
  touchedAt: z.string(),
  files: z.int(),
  bytes: z.number(),
  /** The last that was started. A change of files or choices clears it. */
  task: z.enum(importTasks).nullable(),
  working: z.boolean(),
  /** Why that task stopped short. */
  failure: z.string().nullable(),
  /** Set from the first write, so that an import that broke off can be undone too. */
  batch: z.string().nullable(),
});

export const intakeSchema = summary.extend({
  choices: importChoices,
  progress: z.object({ stage: z.string(), done: z.number(), total: z.number() }).nullable(),
  outcome: outcomeSchema.nullable(),
});
export type Intake = z.output<typeof intakeSchema>;

const survey = z.object({
  sort: z.enum(["table", "records", "thesaurus", "scans"]),
  /** The files that could describe the pictures, and the one that is read. */
  candidates: z.array(z.string()),
  file: z.string().nullable(),
  scans: z.int(),
  rows: z.int(),
  sheets: z.array(z.string()),
  columns: z.array(
    z.object({
      header: z.string(),
      samples: z.array(z.string()),
      proposed: rule,
      shortDates: z.boolean().describe("Whether it holds dates in figures, such as 3/4/56."),
    }),
  ),
  notes: z.array(z.string()),
  /** Why the file cannot be read so. */
  failure: z.string().nullable(),
});
export type Survey = z.output<typeof survey>;

const target = z.object({
  name: z.string(),
  label: z.string(),
  group: z.string(),
  shown: z.enum(["public", "staff", "nowhere"]),
  dates: z.boolean(),
  many: z.boolean(),
});
export type ColumnTarget = z.output<typeof target>;

const access = "cataloguer";
const one = z.strictObject({ id });

export const importsApi = {
  list: route({
    method: "GET",
    path: "/imports",
    summary: "Your imports whose files are still kept, and the profiles that a new collection can have",
    access,
    input: nothing,
    output: z.object({
      imports: z.array(summary),
      profiles: z.array(z.object({ name: z.string(), label: z.string() })),
    }),
  }),
  begin: route({
    method: "POST",
    path: "/imports",
    summary: "Begin an import, with no files yet",
    access,
    input: nothing,
    output: intakeSchema,
  }),
  get: route({
    method: "GET",
    path: "/imports/:id",
    summary: "An import's choices, progress and outcome",
    access,
    input: one,
    output: intakeSchema,
  }),
  addFile: route({
    method: "PUT",
    path: "/imports/:id/files",
    summary: "Add a file to an import; `name` may hold folders",
    access,
    upload: true,
    input: one.extend({ name: z.string().min(1).max(1000) }),
    output: z.object({ files: z.int() }),
  }),
  survey: route({
    method: "GET",
    path: "/imports/:id/survey",
    summary: "What the files are, with a table's columns, sample values and proposed mapping",
    access,
    input: reading.extend({ id }),
    output: survey,
  }),
  targets: route({
    method: "GET",
    path: "/imports/:id/targets",
    summary: "What a column can be mapped to, and whether the public would see it in this collection or profile",
    access,
    input: one.extend(importChoices.pick({ collection: true, profile: true }).shape),
    output: z.array(target),
  }),
  choose: route({
    method: "PUT",
    path: "/imports/:id/choices",
    summary: "Say how the files are read and where they go",
    access,
    input: one.extend({ choices: importChoices }),
    output: intakeSchema,
  }),
  start: route({
    method: "POST",
    path: "/imports/:id/:task",
    summary: "Start the dry run (`check`), then the import (`run`), or take it back (`undo`)",
    access,
    input: one.extend({ task: z.enum(importTasks), keepLaterEdits: z.boolean().optional() }),
    output: intakeSchema,
  }),
  discard: route({
    method: "DELETE",
    path: "/imports/:id",
    summary: "Remove an import's uploaded files; what it imported stays",
    access,
    input: one,
    output: nothing,
  }),
};
