// That an erasure happened: who, when, why and which ids. The notes are kept with the settings, which an archive carries.
import { type ErasureNote, erasureNoteSchema } from "../../api/erasure.ts";
import { metaStartingWith, readMeta, writeMeta } from "../../store/meta.ts";
import type { Db } from "../../store/tables.ts";

const KEY_PREFIX = "erasure:";

export const saveErasureNote = (db: Db, note: ErasureNote) => writeMeta(db, KEY_PREFIX + note.id, JSON.stringify(note));

/** A note has the id of the batch that wrote the empty records. */
export const isErasure = async (db: Db, batch: string) => (await readMeta(db, KEY_PREFIX + batch)) !== undefined;

/** Newest first. */
export async function erasureNotes(db: Db): Promise<ErasureNote[]> {
  const notes = (await metaStartingWith(db, KEY_PREFIX)).map(({ value }) => erasureNoteSchema.parse(JSON.parse(value)));
  return notes.sort((a, b) => b.id.localeCompare(a.id));
}
