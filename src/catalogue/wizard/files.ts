// Takes in an import's files.
import { stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { importLimits } from "../../model/api/imports.ts";
import { Refusal } from "../../model/refusal.ts";
import type { Db } from "../../store/tables.ts";
import { hasFolder, putTaskFile, type TaskFile, taskFilesNamed } from "../../store/tasks.ts";
import { withinLimit } from "../scans/uploads.ts";
import type { Staff } from "../staff/staff.ts";
import { describes } from "./contents.ts";
import { editable, newFileKey, requireIntake, saveIntake, UNCHECKED } from "./intakes.ts";

/** With the work folder before it, a name must fit into a path on any system. */
const LONGEST_NAME = 768;

/** Windows reads a colon as a drive or a stream, drops a final dot or space, and has names that are devices. */
const UNFIT = process.platform === "win32" ? /[\p{Cc}:*?"<>|]|[. ]$|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/iu : /\p{Cc}/u;

const causes: Record<string, string> = { ENOSPC: "the server's disk is full", ECONNRESET: "the connection broke" };

const notAdded = (name: string, cause: string) => new Refusal(`${name} was not added: ${cause}.`);

function partsOf(name: string): string[] {
  const parts = name.normalize("NFC").split(/[/\\]/);
  if (parts.some((part) => /^\.{0,2}$/.test(part) || UNFIT.test(part) || Buffer.byteLength(part) > 255)) {
    throw new Refusal(`${JSON.stringify(name)} cannot be the name of a file within the upload. Rename it.`);
  }
  if (Buffer.byteLength(name) > LONGEST_NAME) throw notAdded(name, "its folders are nested too deeply");
  return parts;
}

const titleOf = (name: string) => partsOf(name).at(describes(name) ? -1 : 0) ?? name;

/** Gives the file that it replaces, and how many there are now. */
async function enter(db: Db, staff: Staff, file: TaskFile) {
  const { task, name } = file;
  const now = editable(await requireIntake(staff, task, db));
  const paths = name.split("/").map((_, at, parts) => parts.slice(0, at + 1).join("/"));
  const [replaced] = await taskFilesNamed(db, task, paths);
  if ((replaced && replaced.name !== name) || (await hasFolder(db, task, name)))
    throw notAdded(name, "a file and a folder would have the same name");
  await putTaskFile(db, file);
  const files = now.files + Number(!replaced);
  await saveIntake(db, staff, {
    ...now,
    ...UNCHECKED,
    name: now.name && (!describes(name) || describes(now.name)) ? now.name : titleOf(name),
    files,
    bytes: now.bytes + file.bytes - (replaced?.bytes ?? 0),
  });
  return { replaced, files };
}

/** A file appears whole or not at all, in place of any with its name. */
export async function addFile(
  staff: Staff,
  { id, name: given }: { id: string; name: string },
  stream: AsyncIterable<Uint8Array>,
  limits = importLimits,
) {
  const { store } = staff.catalogue;
  const [name, key] = [partsOf(given).join("/"), newFileKey(id)];
  const before = editable(await requireIntake(staff, id));
  if (before.files >= limits.files) throw notAdded(name, `an import takes ${limits.files} files at most`);
  const bytes = await store.files.work.use(async (folder) => {
    const part = join(folder, "part");
    await writeFile(part, withinLimit(stream, name, Math.min(limits.fileBytes, limits.bytes - before.bytes))).catch(
      (error) => {
        const cause = causes[String(error.code)];
        throw cause ? notAdded(name, cause) : error;
      },
    );
    const { size } = await stat(part);
    await store.files.adopt(key, part);
    return size;
  });
  const { replaced, files } = await store
    .write((db) => enter(db, staff, { task: id, name, key, bytes }))
    .catch(async (error) => {
      // After a lost connection the row may have been written all the same. The sweep takes the file in the end.
      if (error instanceof Refusal) await store.files.remove(key);
      throw error;
    });
  if (replaced) await store.files.remove(replaced.key);
  return { files };
}
