// An import session is one person's import on its way through the wizard: their files, and how far they have got.
// Its state is in the database and its files are in the file store, so any server can take the next step.

import { type ImportSession, importLimits } from "../../../api/imports.ts";
import { newId } from "../../../model/records/id.ts";
import { problem } from "../../../problems/problem.ts";
import { NotFound, Refusal } from "../../../problems/refusal.ts";
import type { Store } from "../../../store/store.ts";
import type { Db } from "../../../store/tables.ts";
import { deleteTasksBefore, putTask, removeTask, type TaskRow, taskById, tasksOf } from "../../../store/tasks.ts";
import type { StaffContext } from "../../access/staff-context.ts";
import { awaitAll, limitConcurrency } from "../../concurrency.ts";
import { readJobState } from "./supervisor.ts";

const SESSION_RETENTION_MS = importLimits.keptDays * 86_400_000;
const KEY_PREFIX = "imports";

export const NO_RESULTS = {
  task: null,
  failure: null,
  failureProblem: null,
  batch: null,
  outcome: null,
} satisfies Partial<ImportSession>;

/** A file's name is not part of its key: stores differ in the names that they take. */
export const newFileKey = (id: string) => `${KEY_PREFIX}/${id}-${newId()}`;

export const toImportSession = (row: TaskRow): ImportSession => ({
  ...readJobState<ImportSession>(row),
  touchedAt: new Date(row.touched_at).toISOString(),
});

export const saveImportSession = (db: Db, { user }: StaffContext, session: ImportSession, run: string | null = null) =>
  putTask(db, { id: session.id, kind: "import", owner: user.id, state: JSON.stringify(session), run, stopping: 0 });

export async function createImportSession(staff: StaffContext): Promise<ImportSession> {
  const blank = { name: "", touchedAt: "", files: 0, bytes: 0, choices: {}, working: false, progress: null };
  const session = { ...blank, ...NO_RESULTS, id: newId() };
  return toImportSession(await staff.catalogue.store.write((db) => saveImportSession(db, staff, session)));
}

/** Another person's is answered as if it did not exist. */
export async function requireImportSession(
  { catalogue, user }: StaffContext,
  id: string,
  db = catalogue.store.db,
): Promise<ImportSession> {
  const row = await taskById(db, "import", id);
  if (row?.owner === user.id) return toImportSession(row);
  throw new NotFound(problem("no-such-import", { days: importLimits.keptDays }));
}

export const listImportSessions = async ({ catalogue, user }: StaffContext) =>
  (await tasksOf(catalogue.store.db, "import", user.id)).map(toImportSession);

export function requireIdle({ working }: ImportSession): void {
  if (working) throw new Refusal(problem("import-running"));
}

/** Changing files or choices clears the results, so it is refused while a task runs or a batch could be undone. */
export function requireEditable(session: ImportSession): ImportSession {
  // One that was cut off is finished by running it again.
  const wasInterrupted = session.task === "run" && session.failure !== null;
  requireIdle(session);
  if (session.batch && !wasInterrupted) throw new Refusal(problem("import-done"));
  return session;
}

export async function discardImportSession(staff: StaffContext, id: string) {
  const { store } = staff.catalogue;
  const keys = await store.write(async (db) => {
    requireIdle(await requireImportSession(staff, id, db));
    return removeTask(db, id);
  });
  const limited = limitConcurrency(8);
  await awaitAll(keys.map((key) => limited(() => store.files.remove(key))));
  return {};
}

/** Forgets the abandoned ones, and removes every file whose session is gone. */
export async function sweepImportSessions(store: Store): Promise<void> {
  await store.write((db) => deleteTasksBefore(db, "import", Date.now() - SESSION_RETENTION_MS));
  const sessionExists = new Map<string, boolean>();
  for await (const key of store.files.keys(KEY_PREFIX)) {
    const id = key.slice(KEY_PREFIX.length + 1, key.lastIndexOf("-"));
    if (!sessionExists.has(id)) sessionExists.set(id, (await taskById(store.db, "import", id)) !== undefined);
    if (!sessionExists.get(id)) await store.files.remove(key);
  }
}
