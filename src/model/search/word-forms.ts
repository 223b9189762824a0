// Tells which words are forms of one another: "ferries" and "ferry", "Häuser" and "Haus". It sees folded tokens, so
// some rules here make up for the accents that a stemmer would have gone by.
import { LRUCache } from "lru-cache";
import type { SearchLanguage } from "./languages.ts";

type Stemmer = (word: string) => string;

interface Grammar {
  /** Polish, Czech and Catalan have no kept stemmer on npm. They go by `endings` alone. */
  load?: () => Promise<{ stemmer: Stemmer }>;
  /** Endings that are taken off where there is no stemmer. */
  endings?: string;
  /** Rewritings towards the base form, for what the stemmer misses. */
  rules?: [RegExp, string][];
  /** Groups of forms that no rule relates. */
  irregular?: string;
}

const grammars: Record<SearchLanguage, Grammar> = {
  en: {
    load: () => import("@orama/stemmers/english"),
    rules: [
      [/(?<=wo|...)men$/, "man"],
      [/(?<=[lr]|ea|oa|oo|ie)ves$/, "f"],
      [/(?<=kni|wi)ves$/, "fe"],
      [/children$/, "child"],
      [/(?<=us|as)es$/, ""],
      [/(?<=eau)x$/, ""],
    ],
    irregular:
      "man/men child/children person/people/persons mouse/mice goose/geese foot/feet tooth/teeth ox/oxen bus/buses " +
      "cactus/cacti fungus/fungi alumnus/alumni stadium/stadia aquarium/aquaria larva/larvae oasis/oases life/lives",
  },
  de: {
    load: () => import("@orama/stemmers/german"),
    rules: [
      [/(?<=vill|firm|them|dram|aren)en$/, "a"],
      [/(?<=muse|alb|zentr|ori|ari|asi|ausole)en$/, "um"],
      [/(?<=bau)ten$/, ""],
      [/(?<=in)nen$/, ""],
      [/(?<=..[aoiu])s$/, ""],
      [/(?<=..el)n$/, ""],
      [/leute$/, "mann"],
    ],
  },
  nl: {
    load: () => import("@orama/stemmers/dutch"),
    rules: [
      [/zen$/, "s"],
      [/ven$/, "f"],
      [/([bfglmnprs])\1en$/, "$1"],
      [/(?<=..(?:e[lmnr]|[aeo]))s$/, ""],
      [/(?<=kind|ei|lied|volk)eren$/, ""],
      [/schepen$/, "schip"],
      [/steden$/, "stad"],
    ],
  },
  fr: {
    load: () => import("@orama/stemmers/french"),
    rules: [
      [/(?<=[aeo]u)x$/, ""],
      [/(?<=vitr|trav|port)aux$/, "ail"],
      [/(?<=...)s$/, ""],
    ],
    irregular: "oeil/yeux ciel/cieux monsieur/messieurs madame/mesdames",
  },
  es: { load: () => import("@orama/stemmers/spanish"), rules: [[/ces$/, "z"]] },
  it: { load: () => import("@orama/stemmers/italian"), irregular: "uomo/uomini bue/buoi tempio/templi" },
  pt: {
    load: () => import("@orama/stemmers/portuguese"),
    rules: [
      [/[oa]es$/, "ao"],
      [/(?<=[aeo])is$/, "l"],
      [/ns$/, "m"],
    ],
  },
  ca: {
    endings: "ns os es s a e",
    rules: [
      [/ques$/, "ca"],
      [/gues$/, "ga"],
      [/ges$/, "ja"],
    ],
  },
  sv: {
    load: () => import("@orama/stemmers/swedish"),
    rules: [
      [/(?<=..[aeo])n$/, ""],
      [/(?<=...)et$/, ""],
      [/(?<=bro|sjo|by)(?:ar|arna)$/, ""],
    ],
  },
  no: { load: () => import("@orama/stemmers/norwegian"), irregular: "mann/menn bok/boker tre/traer" },
  da: { load: () => import("@orama/stemmers/danish"), irregular: "mand/maend barn/born bog/boger" },
  fi: { load: () => import("@orama/stemmers/finnish"), irregular: "mies/miehet lapsi/lapset" },
  pl: {
    endings: "owie ami ach ego emu ych ymi ich owi iem om ow em ej ie ia iu ym a e i o u y",
    rules: [[/(?<=..)ek$/, "k"]],
    irregular: "dziecko/dzieci czlowiek/ludzie kosciol/kosciele miasto/miescie",
  },
  cs: {
    endings: "ovi ove ami ach ech ich ych eho emu emi ymi em um am ou ym a e i o u y",
    rules: [[/(?<=..)e([kc])$/, "$1"]],
    irregular: "dite/deti clovek/lide dum/domy/domu praha/praze",
  },
};

const MIN_STEM_LENGTH = 3;
/** Words that only look inflected. */
const ENGLISH_BASE_FORMS = new Set("news goods arms evening morning herring lightning wedding united".split(" "));
const ENGLISH_ENDING = /^(?:[b-df-hj-np-tv-z]?(?:ed|ings?)|e|e?s|ys?|[iy]ed|ies|ying)?$/;

/**
 * Porter's algorithm also takes off derivations, and so makes one word of "organ" and "organization". Where it has
 * removed more than an inflection, only the plural is taken off.
 */
const inflectionsOnly =
  (stemmer: Stemmer): Stemmer =>
  (word) => {
    if (ENGLISH_BASE_FORMS.has(word)) return word;
    const stem = stemmer(word);
    const shared = word.startsWith(stem) ? stem.length : stem.length - 1;
    if (word.startsWith(stem.slice(0, -1)) && ENGLISH_ENDING.test(word.slice(shared))) return stem;
    return word.replace(/ies$/, "y").replace(/(?<!s)s$|(?<=ss)es$/, "");
  };

function stemmerFromEndings(endings: string): Stemmer {
  const ending = new RegExp(`(?<=.{${MIN_STEM_LENGTH}})(?:${endings.replaceAll(" ", "|")})$`);
  return (word) => word.replace(ending, "");
}

export class WordForms {
  private readonly stems = new LRUCache<string, string[]>({ max: 50_000 });
  private readonly irregular: string[][];

  constructor(
    private readonly stemmer: Stemmer,
    private readonly grammar: Grammar,
  ) {
    this.irregular = grammar.irregular?.split(" ").map((group) => group.split("/")) ?? [];
  }

  /** Two words are forms of one another if they have a stem in common. */
  stemsOf(word: string): string[] {
    const known = this.stems.get(word);
    if (known) return known;
    const rewritten = (this.grammar.rules ?? []).map(([ending, replacement]) => word.replace(ending, replacement));
    const irregular = this.irregular.find((forms) => forms.includes(word)) ?? [];
    const stems = [...new Set([word, ...rewritten, ...irregular])].map((base) => {
      const stem = this.stemmer(base);
      return stem.length < MIN_STEM_LENGTH ? base : stem;
    });
    this.stems.set(word, stems);
    return stems;
  }

  areForms(one: string, other: string): boolean {
    const stems = this.stemsOf(one);
    // Stemming is slow, and most of the words that are tried part from the stem too early to be a form.
    const mayBeForm =
      stems.some((stem) => other.startsWith(stem.slice(0, -1))) ||
      this.grammar.rules?.some(([ending]) => ending.test(other)) ||
      this.irregular.some((forms) => forms.includes(other));
    if (!mayBeForm) return false;
    return this.stemsOf(other).some((stem) => stems.includes(stem));
  }

  /** Every form of the word begins with one of these. */
  beginningsOf(word: string): string[] {
    const beginnings = this.stemsOf(word).map((stem) => stem.slice(0, Math.max(MIN_STEM_LENGTH, stem.length - 3)));
    // Dutch doubles a vowel in one form and not in another: boom, bomen.
    const withLongVowel = this.grammar === grammars.nl ? beginnings.map((each) => each.slice(0, -1)) : [];
    return [...new Set([...beginnings, ...withLongVowel])];
  }
}

async function createWordForms(language: SearchLanguage): Promise<WordForms> {
  const grammar = grammars[language];
  const stemmer = (await grammar.load?.())?.stemmer ?? stemmerFromEndings(grammar.endings ?? "");
  return new WordForms(language === "en" ? inflectionsOnly(stemmer) : stemmer, grammar);
}

const loaded = new Map<SearchLanguage, Promise<WordForms>>();

export function loadWordForms(language: SearchLanguage): Promise<WordForms> {
  const forms = loaded.get(language) ?? createWordForms(language);
  loaded.set(language, forms);
  return forms;
}
