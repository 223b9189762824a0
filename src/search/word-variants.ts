// Expands one word of a query to the phrases that count as a match. Whether a phrase counts depends only on the word
// and the language. The vocabulary just says which are worth looking up, so hidden records change no result.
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

/** Whether `word` is a compound with a part that begins at `at` with `stem`, and is a form by `isForm`. */
function hasPartAt(word: string, at: number, stem: string, isForm: (part: string) => boolean): boolean {
  // A short stem turns up in other words by chance, so it needs more letters around it.
  const lettersBefore = stem.length < 4 ? 4 : 3;
  const lettersAfter = word.length - at - stem.length;
  if (at === 0) return lettersAfter >= 4;
  if (at < lettersBefore) return false;
  return isForm(word.slice(at)) || (stem.length >= 6 && lettersAfter >= 4);
}

export class WordExpander {
  private readonly knownForms = new Map<string, Variant[]>();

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
      return [...this.phraseForms(reading), ...this.writtenAsOne(word), ...this.writtenApart(word)];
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

  private codesLike(tokens: string[]): Variant[] {
    return codeVariants(this.vocabulary.codes, tokens).map((phrase) => ({
      tokens: phrase,
      grade: grades.form,
      languages: ALL_LANGUAGES,
      namesOnly: true,
    }));
  }

  private writtenAsOne(word: string): Variant[] {
    return [...this.formsOf(word), ...this.compoundsOf(word)];
  }

  /** The word itself, its other spellings, and the forms of each. */
  private formsOf(word: string): Variant[] {
    const known = this.knownForms.get(word);
    if (known) return known;
    const found = spellingsOf(word);
    for (const { spelling, language, forms } of this.spellingsByLanguage(word)) {
      const maxLength = spelling.length + LIMITS.endingLength;
      const candidates = forms.beginningsOf(spelling).flatMap((each) => this.vocabulary.words.startingWith(each));
      for (const candidate of candidates.sort()) {
        if (candidate.length > maxLength || !forms.areForms(spelling, candidate)) continue;
        found.set(candidate, (found.get(candidate) ?? 0) | language);
      }
    }
    const variants = [...found].map(([form, languages]) => ({ tokens: [form], grade: grades.form, languages }));
    this.knownForms.set(word, variants);
    return variants;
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
          const positions = [candidate.indexOf(stem), candidate.lastIndexOf(stem)];
          if (positions.some((at) => hasPartAt(candidate, at, stem, isForm)))
            found.push({ tokens: [candidate], grade: grades.compound, languages: language });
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
      // One scan finds every word that this one begins with.
      const beginnings = new Set([
        spelling.slice(0, 1),
        spelling.slice(0, 2),
        ...words.startingWith(spelling.slice(0, 3)),
      ]);
      for (let cut = 1; cut < spelling.length; cut++) {
        const [first, rest] = [spelling.slice(0, cut), spelling.slice(cut)];
        if (!beginnings.has(first)) continue;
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
