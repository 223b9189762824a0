// What a catalogue stores about its backups. It describes this installation, so it is not itself archived.
import { z } from "zod";
import { type Attempt, attemptSchema, type BackupSchedule, backupScheduleSchema } from "../../api/backups.ts";
import { readMeta, writeMeta } from "../../store/meta.ts";
import type { Db } from "../../store/tables.ts";
import type { Catalogue } from "../catalogue.ts";

const META_KEY = "backups";

export const DEFAULT_SCHEDULE: BackupSchedule = { backup: "daily", fixity: "monthly", hour: 2, keep: 7 };

const historySchema = z.object({ succeededAt: z.string().optional(), lastAttempt: attemptSchema.optional() });

const stateSchema = z.object({
  /** When an administrator last chose a place or a schedule. Nothing runs by itself before that. */
  configuredAt: z.string().optional(),
  schedule: backupScheduleSchema.default(DEFAULT_SCHEDULE),
  /** Our own folder in the chosen place. Its name stays when the place changes. */
  folder: z.string().optional(),
  sharesScans: z.boolean().default(true),
  /** The names of the backups that this installation made, on any disk. It deletes no others. */
  made: z.array(z.string()).default([]),
  backup: historySchema.default({}),
  fixity: historySchema.default({}),
});
export type BackupState = z.output<typeof stateSchema>;
export type ScheduledTask = "backup" | "fixity";

export const readBackupState = async (db: Db): Promise<BackupState> =>
  stateSchema.parse(JSON.parse((await readMeta(db, META_KEY)) ?? "{}"));

export const changeBackupState = ({ store }: Catalogue, change: (state: BackupState) => Partial<BackupState>) =>
  store.write(async (db) => {
    const state = await readBackupState(db);
    await writeMeta(db, META_KEY, JSON.stringify({ ...state, ...change(state) }));
  });

export const recordAttempt = (catalogue: Catalogue, task: ScheduledTask, attempt: Attempt) =>
  changeBackupState(catalogue, (state) => ({
    [task]: { succeededAt: attempt.failure ? state[task].succeededAt : attempt.at, lastAttempt: attempt },
  }));
