import type { Document } from "../../../model/elements/by-kind.ts";
import {
  afterTreatments,
  bases,
  colours,
  mountingMaterials,
  polarities,
  standardFormats,
} from "../../../model/lists/physical.ts";
import { processes } from "../../../model/lists/processes.ts";
import type { ValueList } from "../../../model/lists/value-list.ts";
import { tokens } from "../../../model/search/fold.ts";
import { remembering } from "./remembering.ts";
import { piecesOf } from "./values.ts";

const LONGEST_TERM = 6;
const mountWords =
  /\b(mount|aufgezogen|kaschiert|montiert|monte|contrecolle|colle|opgeplakt|geplakt|montad|passepartout)/;
/** After these words comes something that the photograph is not, or may not be. */
const doubtWords =
  /\?|\b(not|nicht|kein|niet|pas|unmounted|from|after|copy|nach|vom|von|or|oder|ou|of|possibly|vermutlich)\b/;

/** The longest run of words that the list knows. */
function termIn<Value extends string>(list: ValueList<Value>, words: string[]): Value | undefined {
  for (let length = Math.min(LONGEST_TERM, words.length); length > 0; length--) {
    for (let start = 0; start + length <= words.length; start++) {
      const value = list.match(words.slice(start, start + length).join(" "));
      if (value) return value;
    }
  }
  return undefined;
}

/** What the value lists can tell from words such as "Papier; auf Karton aufgezogen; Albuminabzug". */
export const readTechnique = remembering((wording) => {
  const found: Document<"photograph"> = {};
  const pieces = piecesOf(wording.slice(0, 1000).replace(/\([^()]*\)/g, "")).flatMap((piece) =>
    piece.split(/,|(?=\bmounted\b)/i),
  );
  for (const piece of pieces) {
    const words = tokens(piece);
    const plain = words.join(" ") + (piece.includes("?") ? "?" : "");
    if (doubtWords.test(plain)) continue;
    if (mountWords.test(plain)) {
      found.mounting = { mounted: true, material: found.mounting?.material ?? termIn(mountingMaterials, words) };
      continue;
    }
    found.process ??= termIn(processes, words);
    found.base ??= termIn(bases, words);
    found.polarity ??= termIn(polarities, words);
    found.colour ??= termIn(colours, words);
    found.standardFormat ??= standardFormats.match(piece);
    const type = termIn(afterTreatments, words);
    if (type) found.afterTreatments = [...(found.afterTreatments ?? []), { type }];
  }
  return found;
});

export const techniqueSlots = [
  ...["technique", "process", "base", "polarity", "colour", "standardFormat", "afterTreatments"],
  ...["mounting.mounted", "mounting.material"],
].map((slot) => `photograph.${slot}`);
