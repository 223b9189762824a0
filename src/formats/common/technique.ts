import type { Document } from "../../model/elements/by-kind.ts";
import {
  afterTreatments,
  bases,
  colours,
  mountingMaterials,
  polarities,
  standardFormats,
} from "../../model/lists/physical.ts";
import { processes } from "../../model/lists/processes.ts";
import type { ValueList } from "../../model/lists/value-list.ts";
import { searchTokens } from "../../model/search/fold.ts";
import { splitCell } from "./cell-values.ts";
import { memoizeByText } from "./memoize.ts";

const MAX_TERM_WORDS = 6;
const mountWords =
  /\b(mount|aufgezogen|kaschiert|montiert|monte|contrecolle|colle|opgeplakt|geplakt|montad|passepartout)/;
/** After these words comes something that the photograph is not, or may not be. */
const doubtWords =
  /\?|\b(not|nicht|kein|niet|pas|unmounted|from|after|copy|nach|vom|von|or|oder|ou|of|possibly|vermutlich)\b/;

/** The longest run of words that the list knows. */
function longestMatchIn<Value extends string>(list: ValueList<Value>, words: string[]): Value | undefined {
  for (let length = Math.min(MAX_TERM_WORDS, words.length); length > 0; length--) {
    for (let start = 0; start + length <= words.length; start++) {
      const value = list.match(words.slice(start, start + length).join(" "));
      if (value) return value;
    }
  }
  return undefined;
}

/** What the value lists can tell from words such as "Papier; auf Karton aufgezogen; Albuminabzug". */
export const readTechnique = memoizeByText((wording) => {
  const found: Document<"photograph"> = {};
  const pieces = splitCell(wording.slice(0, 1000).replace(/\([^()]*\)/g, "")).flatMap((piece) =>
    piece.split(/,|(?=\bmounted\b)/i),
  );
  for (const piece of pieces) {
    const words = searchTokens(piece);
    const plain = words.join(" ") + (piece.includes("?") ? "?" : "");
    if (doubtWords.test(plain)) continue;
    if (mountWords.test(plain)) {
      found.mounting = {
        mounted: true,
        material: found.mounting?.material ?? longestMatchIn(mountingMaterials, words),
      };
      continue;
    }
    found.process ??= longestMatchIn(processes, words);
    found.base ??= longestMatchIn(bases, words);
    found.polarity ??= longestMatchIn(polarities, words);
    found.colour ??= longestMatchIn(colours, words);
    found.standardFormat ??= standardFormats.match(piece);
    const type = longestMatchIn(afterTreatments, words);
    if (type) found.afterTreatments = [...(found.afterTreatments ?? []), { type }];
  }
  return found;
});

export const techniqueSlots = [
  ...["technique", "process", "base", "polarity", "colour", "standardFormat", "afterTreatments"],
  ...["mounting.mounted", "mounting.material"],
].map((slot) => `photograph.${slot}`);
