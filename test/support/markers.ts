import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { buffer } from "node:stream/consumers";
import { sql } from "kysely";
import { engineOf } from "../../src/store/engine.ts";
import { isShared } from "./places.ts";

const holds = (bytes, marker) => bytes.toString("latin1").toLowerCase().includes(marker.toLowerCase());

/** The files and folders below `folder` that have the marker in their name or their bytes, in any case. */
export function filesHolding(folder, marker) {
  return readdirSync(folder, { recursive: true, withFileTypes: true }).flatMap((entry) => {
    const path = join(entry.parentPath, entry.name);
    const isHolding = holds(entry.name, marker) || (entry.isFile() && holds(readFileSync(path), marker));
    return isHolding ? [relative(folder, path)] : [];
  });
}

/** Every place in a catalogue that has the marker. Of PostgreSQL only the rows can be read, and of S3 the objects. */
export async function placesHolding({ folder, store: { db, files } }, marker) {
  if (!isShared) return filesHolding(folder, marker);
  const places = [];
  for (const table of await engineOf(db).tableNames(db)) {
    const { rows } = await sql`select 1 from ${sql.id(table)} t where t::text ilike ${`%${marker}%`}`.execute(db);
    if (rows.length > 0) places.push(table);
  }
  for (const prefix of ["originals", "derived", "downloads", "imports", "uploads"]) {
    for await (const key of files.keys(prefix))
      if (holds(key, marker) || holds(await buffer(files.open(key)), marker)) places.push(key);
  }
  return places;
}
