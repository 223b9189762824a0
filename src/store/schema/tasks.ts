import type { Kysely } from "kysely";
import { required } from "./required.ts";

export interface TaskTables {
  /** What staff begin in one request and follow up in others, which may reach another server. */
  tasks: {
    id: string;
    kind: "import" | "harvest" | "export" | "download" | "site" | "backup";
    /** A user, or for a harvest or a static site an institute. */
    owner: string;
    /** JSON. */
    state: string;
    /** Milliseconds since 1970. Whoever works on the task renews it. */
    touched_at: number;
    /** Names the present run, if there is one. */
    run: string | null;
    stopping: 0 | 1;
  };
  /** An import's uploads: their names, and their keys in the file store. */
  task_files: { task: string; name: string; key: string; bytes: number };
}

export async function createTaskTables({ schema }: Pick<Kysely<unknown>, "schema">): Promise<void> {
  await schema
    .createTable("tasks")
    .addColumn("id", "text", (column) => column.primaryKey())
    .addColumn("kind", "text", required)
    .addColumn("owner", "text", required)
    .addColumn("state", "text", required)
    .addColumn("touched_at", "bigint", required)
    .addColumn("run", "text")
    .addColumn("stopping", "smallint", required)
    .execute();
  await schema
    .createTable("task_files")
    .addColumn("task", "text", required)
    .addColumn("name", "text", required)
    .addColumn("key", "text", required)
    .addColumn("bytes", "bigint", required)
    .addPrimaryKeyConstraint("files_of_task", ["task", "name"])
    .execute();
}
