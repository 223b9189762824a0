// Finds the listed word behind one that is inflected, cut short or misspelt.
import type { Term } from "./terms.ts";

/** Those of cases, plurals and adjectives, in any of the languages. */
const INFLECTION =
  /(?:(?:lich|isch|isk|elijk)(?:e[nrms]?|a|t)?|iques?|ic[oa]s?|ic[ie]|ich[ei]|ical|ach|ami|ych|ego|ssa|erna|arna|ens|ets|[aeiouy]{1,2}[mns]?)$/;
const MIN_STEM_LETTERS = 4;
const MIN_SHORTENED_LETTERS = 5;
const MIN_CONSONANTS = 6;
/** Shorter words are too often one letter away from another word. */
const MIN_MISSPELT_LETTERS = 9;

function stemOf(key: string): string | undefined {
  const stem = key.replace(INFLECTION, "");
  return stem.length >= MIN_STEM_LETTERS ? stem : undefined;
}

/** Most slips, and most of a database's abbreviations, are in the vowels or in a doubled letter. */
function consonantsOf(key: string): string | undefined {
  const consonants = key.replace(/(?<!^)[aeiouy]/g, "").replace(/(.)\1/g, "$1");
  return consonants.length >= MIN_CONSONANTS ? consonants : undefined;
}

/** One letter added, left out or changed, or two swapped. */
function differsByOneSlip(a: string, b: string): boolean {
  if (Math.abs(a.length - b.length) > 1) return false;
  const at = [...a].findIndex((letter, index) => letter !== b[index]);
  // A different first letter makes a different word.
  if (at <= 0) return false;
  const [restA, restB] = [a.slice(at), b.slice(at)];
  const swapped = `${restA[1]}${restA[0]}${restA.slice(2)}`;
  return [restA.slice(1), swapped].includes(restB) || [restA, restA.slice(1)].includes(restB.slice(1));
}

/** `listed`: single words, with their terms. The function that it gives knows no word that is like none of them. */
export function nearWordFinder(listed: ReadonlyMap<string, readonly Term[]>): (key: string) => Term[] | undefined {
  const keys = [...listed.keys()].sort((a, b) => a.length - b.length);

  function lookUpBy(formOf: (key: string) => string | undefined) {
    let forms: (string | undefined)[] | undefined;
    return (key: string) => {
      forms ??= keys.map(formOf);
      const form = formOf(key);
      return form ? keys.filter((_, at) => forms?.[at] === form) : [];
    };
  }

  function shortestCompletions(key: string): string[] {
    const all = key.length >= MIN_SHORTENED_LETTERS ? keys.filter((each) => each.startsWith(key)) : [];
    return all.filter((each) => each.length <= (all[0]?.length ?? 0) + 1);
  }

  const withSameStem = lookUpBy(stemOf);
  const withSameConsonants = lookUpBy(consonantsOf);
  return (key) => {
    const stem = stemOf(key);
    const asStem = stem && listed.has(stem) ? [stem] : [];
    let near = [...withSameStem(key), ...asStem, ...shortestCompletions(key)];
    if (near.length === 0) near = withSameConsonants(key);
    if (near.length === 0 && key.length >= MIN_MISSPELT_LETTERS)
      near = keys.filter((each) => differsByOneSlip(key, each));
    const terms = near.flatMap((each) => listed.get(each) ?? []);
    return terms.length > 0 ? [...new Set(terms)] : undefined;
  };
}
