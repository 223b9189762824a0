// Full-text search, on whichever database holds the catalogue.
import type { Engine } from "./database.ts";
import { engineOf } from "./engine.ts";

export const matchWords: Engine["matchWords"] = (db, ...args) => engineOf(db).matchWords(db, ...args);

export const wordsStartingWith: Engine["wordsStartingWith"] = (db, ...args) =>
  engineOf(db).wordsStartingWith(db, ...args);
