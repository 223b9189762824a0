// The languages of each collection: the one that it or its institute states, or else those guessed from the titles that
// the audience may see. They decide which word forms match, and which articles a title sorts past.
import { TEXT_LANGUAGE_FACET } from "../model/search/entry.ts";
import {
  ALL_LANGUAGES,
  DEFAULT_LANGUAGES,
  guessLanguages,
  type LanguageSet,
  languageSetForCode,
  languageSetOf,
  languagesIn,
  type SearchLanguage,
  searchLanguages,
} from "../model/search/languages.ts";
import { type IndexColumns, kindNumber } from "./columns.ts";

const COLLECTION = kindNumber("collection");
const INSTITUTE = kindNumber("institute");
const ITEM = kindNumber("item");
const SAMPLE_SIZE = 200;
/** A guess scans all records, so it is made anew only when this share of them has changed. */
const STALE_FRACTION = 1 / 1000;

/** The part of a `Projection` that is needed here. */
interface TitleSource {
  readonly columns: IndexColumns;
  isVisible(n: number): boolean;
  titleOf(n: number): string | undefined;
}

function languagesAmong(terms: readonly { facet: string; value: string | number }[]): LanguageSet {
  const tags = terms.filter(({ facet }) => facet === TEXT_LANGUAGE_FACET).map(({ value }) => value);
  return tags.length === 0 ? 0 : languageSetOf(...searchLanguages.filter((language) => tags.includes(language)));
}

export class CollectionLanguages {
  /** Only for the collections that the audience may see. */
  byCollection = new Map<number, LanguageSet>();
  changesSinceGuess = 0;

  constructor(private readonly source: TitleSource) {}

  private get ofCollections(): LanguageSet {
    return [...this.byCollection.values()].reduce((all, set) => all | set, 0) || DEFAULT_LANGUAGES;
  }

  /** Those that a visitor can be told of. The default is not one: it also stands for a language that is not known. */
  get recognised(): SearchLanguage[] {
    return this.ofCollections === DEFAULT_LANGUAGES ? [] : languagesIn(this.ofCollections);
  }

  get inUse(): LanguageSet {
    const { terms } = this.source.columns;
    return this.ofCollections | languagesAmong(searchLanguages.flatMap((language) => terms.withValue(language)));
  }

  allUseOneOf(languages: LanguageSet): boolean {
    if (languages === ALL_LANGUAGES) return true;
    return (this.inUse & languages) !== 0 && [...this.byCollection.values()].every((set) => set & languages);
  }

  /** 0 for a record that is in no collection. */
  collectionOf(n: number): number {
    const { kind, parent } = this.source.columns;
    let at = n;
    while (at && kind[at] !== COLLECTION) at = parent[at] ?? 0;
    return at;
  }

  /** Names and terms are shared by all collections, so they may be in any language. */
  of(n: number): LanguageSet {
    return this.byCollection.get(this.collectionOf(n)) ?? ALL_LANGUAGES;
  }

  /** Whether the record has a text in one of the languages: its collection's, or those of its parallel texts. */
  hasTextIn(n: number, languages: LanguageSet): boolean {
    return (this.of(n) & languages || languagesAmong(this.source.columns.termsOf(n)) & languages) !== 0;
  }

  /** The articles that a title sorts past. A name or term keeps its own: "De Soto". */
  articleLanguagesOf(n: number): LanguageSet {
    return this.byCollection.get(this.collectionOf(n)) ?? 0;
  }

  /** Call before these records are projected. Returns the collections whose languages have changed. */
  update(changed: readonly number[]): Set<number> {
    const { kind, size } = this.source.columns;
    this.changesSinceGuess += changed.length;
    const mayBeStated = changed.some((n) => kind[n] === COLLECTION || kind[n] === INSTITUTE);
    return mayBeStated || this.changesSinceGuess >= size * STALE_FRACTION ? this.determineAll() : new Set();
  }

  determineAll(): Set<number> {
    const { statedLanguages, parent } = this.source.columns;
    const before = this.byCollection;
    this.byCollection = new Map();
    for (const [n, titles] of this.sampleTitles()) {
      const stated = statedLanguages.get(n) ?? statedLanguages.get(parent[n] ?? 0);
      this.byCollection.set(n, stated ? languageSetForCode(stated) || DEFAULT_LANGUAGES : guessLanguages(titles));
    }
    this.changesSinceGuess = 0;
    return new Set([...this.byCollection].flatMap(([n, set]) => (before.get(n) === set ? [] : [n])));
  }

  private sampleTitles(): Map<number, string[]> {
    const { source } = this;
    const { kind, size, parent } = source.columns;
    const samples = new Map<number, string[]>();
    for (let n = kind.indexOf(COLLECTION); n >= 0; n = kind.indexOf(COLLECTION, n + 1))
      if (source.isVisible(n)) samples.set(n, []);
    let lastParent = 0;
    let sample: string[] | undefined;
    for (let n = 1; n < size; n++) {
      if (kind[n] !== ITEM) continue;
      if (parent[n] !== lastParent) sample = samples.get(this.collectionOf(n));
      lastParent = parent[n] ?? 0;
      const title = sample && sample.length < SAMPLE_SIZE && source.isVisible(n) && source.titleOf(n);
      if (title) sample?.push(title);
    }
    return samples;
  }
}
