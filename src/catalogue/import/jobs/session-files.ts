// Takes in an import's files.

import { stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { importLimits } from "../../../api/imports.ts";
import { problem } from "../../../problems/problem.ts";
import { Refusal } from "../../../problems/refusal.ts";
import type { Db } from "../../../store/tables.ts";
import { putTaskFile, type TaskFile, taskFilesNamed, taskHasFolder } from "../../../store/tasks.ts";
import type { StaffContext } from "../../access/staff-context.ts";
import { limitBytes } from "../../scans/uploads.ts";
import { NO_RESULTS, newFileKey, requireEditable, requireImportSession, saveImportSession } from "./sessions.ts";
import { isMetadataFile } from "./upload-contents.ts";

/** With the work folder before it, a name must fit into a path on any system. */
const MAX_NAME_BYTES = 768;

/** Windows reads a colon as a drive or a stream, drops a final dot or space, and has names that are devices. */
const ILLEGAL_NAME =
  process.platform === "win32" ? /[\p{Cc}:*?"<>|]|[. ]$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/iu : /\p{Cc}/u;

function splitUploadPath(name: string): string[] {
  const parts = name.normalize("NFC").split(/[/\\]/);
  if (parts.some((part) => /^\.{0,2}$/.test(part) || ILLEGAL_NAME.test(part) || Buffer.byteLength(part) > 255)) {
    throw new Refusal(problem("import-file-name-invalid", { name: JSON.stringify(name) }));
  }
  if (Buffer.byteLength(name) > MAX_NAME_BYTES) throw new Refusal(problem("import-file-nested-too-deeply", { name }));
  return parts;
}

const sessionNameFor = (name: string) => splitUploadPath(name).at(isMetadataFile(name) ? -1 : 0) ?? name;

/** Gives the file that it replaces, and how many there are now. */
async function registerFile(db: Db, staff: StaffContext, file: TaskFile) {
  const { task, name } = file;
  const session = requireEditable(await requireImportSession(staff, task, db));
  const paths = name.split("/").map((_, at, parts) => parts.slice(0, at + 1).join("/"));
  const [replaced] = await taskFilesNamed(db, task, paths);
  if ((replaced && replaced.name !== name) || (await taskHasFolder(db, task, name)))
    throw new Refusal(problem("import-file-clashes-with-folder", { name }));
  await putTaskFile(db, file);
  const files = session.files + Number(!replaced);
  // A session is named after its first table, or failing that, its first file or folder.
  const keepsName = session.name && (!isMetadataFile(name) || isMetadataFile(session.name));
  await saveImportSession(db, staff, {
    ...session,
    ...NO_RESULTS,
    name: keepsName ? session.name : sessionNameFor(name),
    files,
    bytes: session.bytes + file.bytes - (replaced?.bytes ?? 0),
  });
  return { replaced, files };
}

/** A file appears whole or not at all, in place of any with its name. */
export async function addSessionFile(
  staff: StaffContext,
  { id, name: given }: { id: string; name: string },
  stream: AsyncIterable<Uint8Array>,
  limits = importLimits,
) {
  const { store } = staff.catalogue;
  const name = splitUploadPath(given).join("/");
  const key = newFileKey(id);
  const before = requireEditable(await requireImportSession(staff, id));
  if (before.files >= limits.files) throw new Refusal(problem("import-too-many-files", { name, limit: limits.files }));
  const bytes = await store.files.workFolders.use(async (folder) => {
    const part = join(folder, "part");
    await writeFile(part, limitBytes(stream, name, Math.min(limits.fileBytes, limits.bytes - before.bytes))).catch(
      (error) => {
        if (error.code === "ENOSPC") throw new Refusal(problem("import-file-disk-full", { name }));
        if (error.code === "ECONNRESET") throw new Refusal(problem("import-file-connection-lost", { name }));
        throw error;
      },
    );
    const { size } = await stat(part);
    await store.files.moveIn(key, part);
    return size;
  });
  const { replaced, files } = await store
    .write((db) => registerFile(db, staff, { task: id, name, key, bytes }))
    .catch(async (error) => {
      // After a lost connection the row may have been written all the same. The sweep takes the file in the end.
      if (error instanceof Refusal) await store.files.remove(key);
      throw error;
    });
  if (replaced) await store.files.remove(replaced.key);
  return { files };
}
