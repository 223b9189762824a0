// Full-text search, on whichever database holds the catalogue.
import { type Engine, engineOf } from "./engine.ts";

export const matchWords: Engine["matchWords"] = (db, ...which) => engineOf(db).matchWords(db, ...which);

export const wordsBeginning: Engine["wordsBeginning"] = (db, ...which) => engineOf(db).wordsBeginning(db, ...which);
