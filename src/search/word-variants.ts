// Expands one word of a query to the phrases that count as a match. Whether a phrase counts depends only on the word
// and the language. The vocabulary just says which are worth looking up, so hidden records change no result.
import { LRUCache } from "lru-cache";
import {
  ALL_LANGUAGES,
  COMPOUNDING_LANGUAGES,
  type LanguageSet,
  languageSetOf,
  languagesIn,
} from "../model/search/languages.ts";
import { spellingsOf, tokensWithoutUmlauts } from "../model/search/spellings.ts";
import { loadWordForms, type WordForms } from "../model/search/word-forms.ts";
import { codeVariants } from "./code-variants.ts";
import type { Vocabulary } from "./vocabulary.ts";

/** How closely a match fits what was typed. A closer one ranks first, wherever it stands. */
export const grades = { loose: 0, compound: 1, form: 2, exact: 3, dated: 4 } as const;

export interface Variant {
  tokens: string[];
  grade: number;
  /** It counts in collections of these languages. */
  languages: LanguageSet;
  /** It counts only in titles, names and codes. */
  namesOnly?: true;
}

const LIMITS = { compounds: 1000, endingLength: 7, tokens: 4, phrases: 64, wordLength: 40 };
/** Scripts that are written without spaces have a token for each character, and no forms. */
const HAS_FORMS = /^[\p{sc=Latin}\p{sc=Arabic}]+$/u;

/** The grade of `word` if it is a compound with a part that begins at `at` with `stem`. */
function compoundGrade(word: string, at: number, stem: string, isForm: (part: string) => boolean): number | undefined {
  // A short stem turns up in other words by chance, so it needs more letters around it and counts for less.
  const isShort = stem.length < 4;
  const hasPartAfter = word.length - at - stem.length >= 4;
  if (at === 0) return hasPartAfter ? grades.compound : undefined;
  if (at < (isShort ? 4 : 3)) return undefined;
  // The last part says what the thing is: a Paulskirche is a Kirche, and a Kirchgasse is not.
  if (isForm(word.slice(at))) return isShort ? grades.compound : grades.form;
  return stem.length >= 6 && hasPartAfter ? grades.compound : undefined;
}

/** Valid until the vocabulary changes. */
export class WordExpander {
  private readonly cache = new LRUCache<string, Variant[]>({
    maxSize: 100_000,
    sizeCalculation: (variants) => variants.length + 10,
  });

  private constructor(
    private readonly vocabulary: Vocabulary,
    private readonly grammars: { language: LanguageSet; forms: WordForms }[],
  ) {}

  static async create(vocabulary: Vocabulary, languages: LanguageSet): Promise<WordExpander> {
    const grammars = languagesIn(languages).map(async (each) => ({
      language: languageSetOf(each),
      forms: await loadWordForms(each),
    }));
    return new WordExpander(vocabulary, await Promise.all(grammars));
  }

  /** All that matches a word as it was typed, which may have hyphens, full stops or apostrophes in it. */
  variantsOf(text: string, tokens: string[]): Variant[] {
    if (tokens.some((token) => /\d/.test(token))) return this.codesLike(tokens);
    if (!tokens.every((token) => HAS_FORMS.test(token) && token.length <= LIMITS.wordLength)) return [];
    const readings = new Map([tokens, tokensWithoutUmlauts(text)].map((each) => [each.join(" "), each]));
    // A possessive or an elided article need not be there: "Barthel's", "l'église".
    const bare = /['’]s\W*$/i.test(text) ? tokens.slice(0, -1) : /^[ld]['’]/i.test(text) ? tokens.slice(1) : [];
    if (bare.length > 0) readings.set(bare.join(" "), bare);
    return [...readings.values()].flatMap((reading) => {
      const word = reading.join("");
      return [
        ...this.phraseForms(reading),
        ...this.writtenAsOne(word),
        ...this.cached(`apart ${word}`, () => this.writtenApart(word)),
      ];
    });
  }

  /** What matches words that were typed apart, if they are written together. */
  variantsOfJoined(tokens: string[]): Variant[] {
    if (tokens.some((token) => /\d/.test(token)))
      return this.codesLike(tokens).filter((each) => each.tokens.length < 2);
    const word = tokens.join("");
    if (!HAS_FORMS.test(word) || word.length > LIMITS.wordLength) return [];
    // A short last word would be taken for an ending, and "Block A" would find every block.
    const lettersBeforeLast = word.length - (tokens.at(-1)?.length ?? 0);
    const minLength = Math.min(word.length, lettersBeforeLast + 3);
    return this.writtenAsOne(word).filter((variant) => variant.tokens.join("").length >= minLength);
  }

  /** The tokens in this order, each in any of its forms. */
  phraseForms(tokens: string[]): Variant[] {
    if (tokens.length < 2 || tokens.length > LIMITS.tokens) return [];
    let phrases: Variant[] = [{ tokens: [], grade: grades.form, languages: ALL_LANGUAGES }];
    for (const token of tokens) {
      const longer = phrases.flatMap((phrase) =>
        this.formsOf(token).map((form) => ({
          ...phrase,
          tokens: [...phrase.tokens, ...form.tokens],
          languages: phrase.languages & form.languages,
        })),
      );
      phrases = longer.filter(({ languages }) => languages !== 0).slice(0, LIMITS.phrases);
    }
    return phrases;
  }

  private cached(key: string, compute: () => Variant[]): Variant[] {
    const variants = this.cache.get(key) ?? compute();
    this.cache.set(key, variants);
    return variants;
  }

  private codesLike(tokens: string[]): Variant[] {
    const like = { grade: grades.form, languages: ALL_LANGUAGES, namesOnly: true } as const;
    return this.cached(`code ${tokens}`, () =>
      codeVariants(this.vocabulary.codes, tokens).map((phrase) => ({ ...like, tokens: phrase })),
    );
  }

  private writtenAsOne(word: string): Variant[] {
    return [...this.formsOf(word), ...this.cached(`compounds ${word}`, () => this.compoundsOf(word))];
  }

  private formsOf(word: string): Variant[] {
    return this.cached(`forms ${word}`, () => this.findForms(word));
  }

  /** The word itself, its other spellings, and the forms of each. */
  private findForms(word: string): Variant[] {
    const found = spellingsOf(word);
    for (const { spelling, language, forms } of this.spellingsByLanguage(word)) {
      const maxLength = spelling.length + LIMITS.endingLength;
      const candidates = forms.beginningsOf(spelling).flatMap((each) => this.vocabulary.words.startingWith(each));
      for (const candidate of candidates) {
        if (candidate.length > maxLength || !forms.areForms(spelling, candidate)) continue;
        found.set(candidate, (found.get(candidate) ?? 0) | language);
      }
    }
    const occurring = [...found].filter(([form]) => /\d/.test(form) || this.vocabulary.words.has(form));
    return occurring.map(([form, languages]) => ({ tokens: [form], grade: grades.form, languages }));
  }

  private spellingsByLanguage(word: string) {
    if (word.length < 2 || /\d/.test(word)) return [];
    return [...spellingsOf(word)].flatMap(([spelling, languages]) =>
      this.grammars.flatMap((grammar) => (grammar.language & languages ? [{ spelling, ...grammar }] : [])),
    );
  }

  /** "Kirche" is a part of "Paulskirche" and of "Kirchturm". */
  private compoundsOf(word: string): Variant[] {
    const found: Variant[] = [];
    for (const { spelling, language, forms } of this.spellingsByLanguage(word)) {
      if (!(language & COMPOUNDING_LANGUAGES)) continue;
      const isForm = (part: string) => forms.areForms(spelling, part);
      const stems = forms.stemsOf(spelling).filter((stem) => stem.length > 3);
      for (const stem of new Set([spelling, ...stems])) {
        for (const candidate of this.vocabulary.words.containing(stem)) {
          const grade =
            compoundGrade(candidate, candidate.lastIndexOf(stem), stem, isForm) ??
            compoundGrade(candidate, candidate.indexOf(stem), stem, isForm);
          if (grade !== undefined) found.push({ tokens: [candidate], grade, languages: language });
        }
      }
    }
    return found.sort((a, b) => String(a.tokens).length - String(b.tokens).length).slice(0, LIMITS.compounds);
  }

  /** "snowstorm" as "snow storm", "Loews" as "Loew's" and "YMCA" as "Y.M.C.A.". */
  private writtenApart(word: string): Variant[] {
    const { words } = this.vocabulary;
    const found: Variant[] = [];
    if (word.length > 1 && word.length <= 6) {
      found.push({ tokens: [...word], grade: grades.form, languages: ALL_LANGUAGES });
    }
    for (const [spelling, languages] of spellingsOf(word)) {
      for (let cut = 1; cut < spelling.length; cut++) {
        const [first, rest] = [spelling.slice(0, cut), spelling.slice(cut)];
        if (!words.has(first) || (rest.length < 3 && !words.has(rest))) continue;
        const endings = cut > 2 && rest.length > 2 ? this.formsOf(rest) : [{ tokens: [rest], languages }];
        for (const ending of endings) {
          found.push({
            tokens: [first, ...ending.tokens],
            grade: grades.form,
            languages: languages & ending.languages,
          });
        }
      }
    }
    return found;
  }
}
