import type { Document } from "../../model/elements/by-kind.ts";
import {
  afterTreatments,
  bases,
  colours,
  mountingMaterials,
  polarities,
  standardFormats,
} from "../../model/lists/physical.ts";
import { processByPattern } from "../../model/lists/process-patterns.ts";
import { processes } from "../../model/lists/processes.ts";
import type { ValueList } from "../../model/lists/value-list.ts";
import { searchTokens } from "../../model/search/fold.ts";
import { splitCell } from "./cell-values.ts";
import { memoizeByText } from "./memoize.ts";

const MAX_TERM_WORDS = 6;
const mountWords =
  /\b(mount|aufgezogen|kaschiert|montiert|monte|contrecolle|colle|opgeplakt|geplakt|montad|passepartout|montat|incollat|colad|uppklistr|opklaeb|pohjustet|naklejon|nalepen|podlepen)/;
/** After these words comes something that the photograph is not, or may not be. */
const doubtWords =
  /\?|\b(not|nicht|kein|niet|pas|unmounted|from|after|copy(?! negative)|nach|vom|von|or|oder|ou|of|possibly|vermutlich|eller|tai|lub|nebo|oppure|forse|troligen|inte|ikke)\b/;
/** After these come things that were added to the photograph: "print with acrylic paint". */
const additionWords = / with .*?(?= on |$)/;
const slideWords =
  /\b(dias?|diapo[sz]\w+|diakuva\w*|slides?|transparenc(y|ies|ia)|przezrocz\w+|lysbil\w+|ljusbild\w*)\b/;
/** "Glasnegativ", "lasinegatiivi", "Farbdia": the parts are looked up one by one. */
const COMPOUND = /^(.{3,}?)(negati\w+|(?<!dia)positi\w+|diapositi\w+|dia)$/;

function splitCompound(word: string): string[] {
  const [, first = "", last = ""] = COMPOUND.exec(word) ?? [];
  // "Media" is no slide.
  const isCompound = last !== "" && (last !== "dia" || /^(farb|glas|kleinbild|kleuren|farg)$/.test(first));
  return isCompound ? [first, last] : [word];
}

/** The longest run of words that the list knows. */
function longestMatchIn<Value extends string>(list: ValueList<Value>, words: string[]): Value | undefined {
  for (let length = Math.min(MAX_TERM_WORDS, words.length); length > 0; length--) {
    for (let start = 0; start + length <= words.length; start++) {
      const run = words.slice(start, start + length).join(" ");
      // Catalogues name types in the plural.
      const value = list.match(run) ?? list.match(run.replace(/(?<=\w{3})s$/, ""));
      if (value) return value;
    }
  }
  return undefined;
}

/** What the value lists can tell from words such as "Papier; auf Karton aufgezogen; Albuminabzug". */
export const readTechnique = memoizeByText((wording) => {
  const found: Document<"photograph"> = {};
  const pieces = splitCell(wording.slice(0, 1000).replace(/\([^()]*\)/g, "")).flatMap((piece) =>
    piece.split(/,|(?<![\p{L}])(?=(?:mounted|mont[ae]d[ao]s?|montée?s?|montat[ao]?|from)(?!\p{L}))/iu),
  );
  const whole = searchTokens(wording.slice(0, 1000)).join(" ");
  const certain: string[] = [];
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
    certain.push(plain);
    const parts = plain.replace(additionWords, "").split(" ").flatMap(splitCompound);
    found.base ??= longestMatchIn(bases, parts);
    found.polarity ??= longestMatchIn(polarities, parts);
    if (slideWords.test(parts.join(" ")) && found.polarity !== "negative") {
      found.polarity = "positive";
      found.transparency = "transparent";
    }
    found.colour ??= longestMatchIn(colours, words);
    found.standardFormat ??= standardFormats.match(piece);
    const type = longestMatchIn(afterTreatments, words);
    if (type) found.afterTreatments = [...(found.afterTreatments ?? []), { type }];
  }
  // "Gelatina, prata" names one process in two pieces.
  for (const words of [...certain, certain.join(" ")]) found.process ??= processByPattern(words, whole);
  // "albumen print (cabinet card)", "screen plate (Autochrome)"
  for (const [, remark = ""] of certain.length > 0 ? wording.slice(0, 1000).matchAll(/\(([^()?]*)\)/g) : []) {
    const words = searchTokens(remark).join(" ");
    if (doubtWords.test(words)) continue;
    found.process ??= processByPattern(words, whole);
    found.standardFormat ??= standardFormats.match(remark);
  }
  return found;
});

/** Gives a photograph the values that the words tell and that it lacks. */
export function fillTechnique(photograph: Document<"photograph">, words: string): void {
  const found = readTechnique(words);
  photograph.process ??= found.process;
  photograph.base ??= found.base;
  photograph.polarity ??= found.polarity;
  photograph.transparency ??= found.transparency;
  photograph.colour ??= found.colour;
  photograph.standardFormat ??= found.standardFormat;
}

export const techniqueSlots = [
  ...["technique", "process", "base", "polarity", "transparency", "colour", "standardFormat", "afterTreatments"],
  ...["mounting.mounted", "mounting.material"],
].map((slot) => `photograph.${slot}`);
