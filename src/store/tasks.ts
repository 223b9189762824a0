// Background tasks and their uploaded files. Functions that write run inside a write transaction.
import type { Db, Tables } from "./tables.ts";

export type TaskRow = Tables["tasks"];
export type TaskFile = Tables["task_files"];
type TaskKind = TaskRow["kind"];

const ofKind = (db: Db, kind: TaskKind) => db.selectFrom("tasks").selectAll().where("kind", "=", kind);

export const taskById = (db: Db, kind: TaskKind, id: string) =>
  ofKind(db, kind).where("id", "=", id).executeTakeFirst();

export const tasksOf = (db: Db, kind: TaskKind, owner: string) =>
  ofKind(db, kind).where("owner", "=", owner).orderBy("touched_at", "desc").execute();

export async function putTask(db: Db, task: Omit<TaskRow, "touched_at">): Promise<TaskRow> {
  const row = { ...task, touched_at: Date.now() };
  await db
    .insertInto("tasks")
    .values(row)
    .onConflict((conflict) => conflict.column("id").doUpdateSet(row))
    .execute();
  return row;
}

/** Does not update `touched_at`, which would make a crashed task look alive. */
export const requestTaskStop = (db: Db, id: string) =>
  db.updateTable("tasks").set({ stopping: 1 }).where("id", "=", id).execute();

/** Returns the storage keys of its files, for the caller to delete. */
export async function removeTask(db: Db, id: string): Promise<string[]> {
  await db.deleteFrom("tasks").where("id", "=", id).execute();
  return (await db.deleteFrom("task_files").where("task", "=", id).returning("key").execute()).map(({ key }) => key);
}

export async function deleteTasksBefore(db: Db, kind: TaskKind, time: number): Promise<void> {
  for (const { id } of await ofKind(db, kind).where("touched_at", "<", time).execute()) await removeTask(db, id);
}

const filesOf = (db: Db, task: string) => db.selectFrom("task_files").selectAll().where("task", "=", task);

export const taskFiles = (db: Db, task: string) => filesOf(db, task).execute();

export const taskFilesNamed = (db: Db, task: string, names: string[]) =>
  filesOf(db, task).where("name", "in", names).execute();

/** Whether any file's name begins with `name/`. Asked as a range, and "0" is the character after "/". */
export const taskHasFolder = async (db: Db, task: string, name: string) =>
  Boolean(
    await filesOf(db, task).where("name", ">", `${name}/`).where("name", "<", `${name}0`).limit(1).executeTakeFirst(),
  );

export const putTaskFile = (db: Db, file: TaskFile) =>
  db
    .insertInto("task_files")
    .values(file)
    .onConflict((conflict) => conflict.columns(["task", "name"]).doUpdateSet(file))
    .execute();
