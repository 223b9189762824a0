// What readers need to know of erasures.
import { hash } from "node:crypto";
import { ERASED_KEY_PREFIX } from "../model/records/erased.ts";
import { readMeta } from "./meta.ts";
import type { Db } from "./tables.ts";

export const LAST_ERASURE = "last erasure";

/** The first change of the latest erasure; 0 if there was none. What was derived before it may hold erased words. */
export const lastErasure = async (db: Db) => Number((await readMeta(db, LAST_ERASURE)) ?? 0);

/** The import key of an erased record: a digest of the one it had, by which an import knows not to bring it back. */
export const erasedKey = (key: string | undefined) =>
  ERASED_KEY_PREFIX + (key === undefined ? "" : hash("sha256", key).slice(0, 32));
