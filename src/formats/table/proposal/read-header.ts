// What a header means, by its words and its column's values.
import { units } from "../../../model/lists/physical.ts";
import { problem } from "../../../problems/problem.ts";
import { isStaffTarget } from "./by-values.ts";
import { likely, type Meaning, sure } from "./meaning.ts";
import type { Rule } from "./rules/rule.ts";
import { rules } from "./rules.ts";
import type { ColumnValues } from "./values.ts";
import { hasLimitingWord, speaksOfHolder } from "./words/cautions.ts";
import { isLanguageCode, isLanguageName } from "./words/language-names.ts";
import { tokensOf, type Word, wordsIn } from "./words/lexicon.ts";
import { isAsideTerm, isPrivateTerm, type Term } from "./words/terms.ts";

/** In characters. A longer header is a sentence. */
const LONGEST_NAME = 200;
const LONGEST_SENTENCE = 1000;
const MIN_EXPLANATION_WORDS = 3;
const MAX_SENSES = 24;
const MAX_UNKNOWN_WORDS = 2;

/** These may stand beside any head: "Photographer name", "Image title". */
const NEUTRAL: readonly Term[] = [
  "filler",
  "image",
  "name",
  "label",
  "original",
  "public",
  "value",
  "record",
  "inLanguage",
];
/** "Record date" and "Record author" are not the picture's. */
const NOT_OF_RECORD = /^(date|creator|name|depicted|language|place|institute|item\.managedBy|classification|material)/;
/** Beside a head, these make the column one about it: "Title type", "Creator id". */
const ABOUT_ANOTHER: readonly Term[] = [
  "type",
  "id",
  "key",
  "number",
  "identifier",
  "source",
  "role",
  "link",
  "language",
  "status",
  "unit",
  "method",
];
/** Any further word may reverse these: "Not public", "Access copy". The access rules judge such headers. */
const ACCESS_TARGETS = ["publish", "restriction", "embargo until"];

export const unitIn = (header: string) => tokensOf(header).slice(1).map(units.match).findLast(Boolean);

/** One choice of a term for each known word. */
type Sense = Term[];

/** "From" in Norwegian and "end" in French. As codes of languages they would stand last. */
const SPAN_WORDS = ["fra", "fin"];

const isMeaningful = ({ terms }: Word) => !terms.includes("filler");
const mayBeMeaningful = ({ terms }: Word) => terms.length === 0 || terms.some((term) => term !== "filler");
/** A shorter filler may be a database's suffix, as in "datum_von_txt". */
const MIN_NOUN_LETTERS = 6;
const mayBeNoun = (word: Word) => isMeaningful(word) || word.text.length >= MIN_NOUN_LETTERS;

/** "Von", "van" and the Portuguese "do" are "from" or "to" at either end of a header, and "of" within it. */
function isOnlyFiller({ text, terms }: Word, before: readonly Word[], after: readonly Word[]): boolean {
  const isOfSpan = SPAN_WORDS.includes(text) || after[0]?.terms.includes("to");
  if (!terms.includes("filler") || isOfSpan) return false;
  if (terms.includes("from") || terms.includes("to")) return before.some(mayBeMeaningful) && after.some(mayBeNoun);
  return before.some(isMeaningful) && after.some(isMeaningful);
}

function sensesOf(words: readonly Word[]): Sense[] {
  let senses: Sense[] = [[]];
  for (const [at, word] of words.entries()) {
    if (word.terms.length === 0) continue;
    const choices = isOnlyFiller(word, words.slice(0, at), words.slice(at + 1)) ? (["filler"] as const) : word.terms;
    senses = senses.flatMap((sense) => choices.map((term) => [...sense, term])).slice(0, MAX_SENSES);
  }
  return senses;
}

interface Match {
  rule: Rule;
  /** Known terms that the rule does not expect. */
  leftOver: Term[];
  /** How many words that are not fillers stand beside the rule's own. */
  extras: number;
}

function matchRule(rule: Rule, sense: Sense, values: ColumnValues): Match | undefined {
  if (!rule.terms.every((term) => sense.includes(term))) return undefined;
  const others = sense.filter((term) => !rule.terms.includes(term));
  if (ACCESS_TARGETS.includes(rule.to) && others.some((term) => term !== "filler")) return undefined;
  if (others.includes("record") && NOT_OF_RECORD.test(rule.to) && !values.mostly("historicDate")) return undefined;
  const leftOver = others.filter((term) => !NEUTRAL.includes(term) && !rule.also?.includes(term));
  if (leftOver.some((term) => isPrivateTerm(term) || isAsideTerm(term) || ABOUT_ANOTHER.includes(term)))
    return undefined;
  // In "Creator id" and "Image width", the other word is the one that counts.
  const isWeak = rule.terms.every((term) => NEUTRAL.includes(term) || ABOUT_ANOTHER.includes(term));
  if (isWeak && leftOver.length > 0) return undefined;
  const fits = values.isEmpty ? !rule.onlyIf : (rule.needs?.(values) ?? true) && (rule.onlyIf?.(values) ?? true);
  return fits ? { rule, leftOver, extras: others.filter((term) => term !== "filler").length } : undefined;
}

/** A head that is only neutral, as in "Photo title", yields to any other. */
const costOf = ({ rule, leftOver }: Match) =>
  leftOver.length * 10 - rule.terms.length + Number(rule.terms.every((term) => NEUTRAL.includes(term))) / 2;

function bestMatch(words: readonly Word[], values: ColumnValues): Match | undefined {
  const senses = sensesOf(words);
  let best: Match | undefined;
  for (const rule of rules) {
    for (const sense of senses) {
      const match = matchRule(rule, sense, values);
      if (match && (!best || costOf(match) < costOf(best))) best = match;
    }
  }
  return best;
}

/** Why a header that no rule explains is kept from the public, if one of its words tells. */
function vetoOf(words: readonly Word[]): Meaning | undefined {
  // A word for permission is public only by the one rule that expects it.
  const isAlways = (test: (term: Term) => boolean) =>
    words.find(({ terms }) => terms.some(test) && terms.every((term) => test(term) || term === "use"));
  const privateWord = isAlways(isPrivateTerm);
  if (privateWord) return sure("keep", problem("column-private", { word: privateWord.text }));
  const asideWord = isAlways(isAsideTerm);
  return asideWord && sure("keep", problem("column-not-about-picture", { word: asideWord.text }));
}

const BY = /^(?:by|von|durch|par|door|por|per|da|av|af|przez)$/;

/** A header that ends in "by" names who did something. "Datierung von" and the Norwegian "Sted/by" do not. */
function withAgent(words: Word[]): Word[] {
  const [before, last] = words.slice(-2);
  if (!before || !last || !BY.test(last.text)) return words;
  const followsPlace = before.terms.some((term) => term === "place" || term === "town");
  const others = last.terms.filter((term) => term === "from" || (term === "town" && followsPlace));
  return [...words.slice(0, -1), { text: last.text, terms: ["agent", ...others] }];
}

const TRANSLATED: readonly Term[] = ["title", "subtitle", "description", "subject", "inscription", "place"];

/** A language's code may as well be somebody's initials, so it counts only after a title. */
function withLanguages(words: Word[]): Word[] {
  const terms = words.flatMap((word) => word.terms);
  if (!TRANSLATED.some((term) => terms.includes(term))) return words;
  return words.map((word, at) => {
    const isUnknown = word.terms.length === 0;
    const mayBeCode = terms.includes("title") && at === words.length - 1 && (isUnknown || !isMeaningful(word));
    const namesLanguage = (isUnknown && isLanguageName(word.text)) || (mayBeCode && isLanguageCode(word.text));
    return namesLanguage ? { text: word.text, terms: ["inLanguage"] } : word;
  });
}

function wordsOfHeader(header: string, systemWords: ReadonlySet<string>): Word[] {
  const words = wordsIn(tokensOf(header).filter((token) => !systemWords.has(token)));
  return withLanguages(withAgent(words.filter(({ text }, at) => at === 0 || !units.match(text))));
}

/** "Maker (sk_maker)": a label, and then the field's name in the database. */
const LABEL_AND_FIELD = /^(.+?)\s*[([]([a-z]+(?:[_:.][a-z\d]+)+)[)\]]$/i;

/** "Style/Period" and "Marks and labels". A path, such as "publisher/place", has no capital first. */
const alternativesIn = (header: string) =>
  /^\p{Lu}/u.test(header) ? header.split(/\s*[/&]\s*|\s(?:and|or|und|oder|et|ou|y|e|och|og)\s/) : [];

/** A header that names several things is taken for the first, if each of them is public. */
function readAlternatives(header: string, values: ColumnValues, systemWords: ReadonlySet<string>): Meaning | undefined {
  const meanings = alternativesIn(header).map((part) => readWords(wordsOfHeader(part, systemWords), values));
  const [first] = meanings;
  const arePublic = meanings.every((meaning) => meaning?.isSure && !isStaffTarget(meaning.to));
  return first && arePublic ? { ...first, rank: first.rank + 1, isPlain: false } : undefined;
}

/** A form's question: "Place (as exactly as you can)", "Title. A few words will do". */
const HEAD_AND_EXPLANATION = /^(.{2,80}?)\s*(?:[(（[\n]|[:,?]\s|(?<=\p{L}{4})\.\s|\s[-–—]\s)(.+)$/su;
/** An explanation with one of these may say who is to see the column. */
const OF_AUDIENCE: readonly Term[] = ["public", "publish", "restriction", "embargo"];
/** Only the explanation says whose name or address it is. */
const OF_ANYBODY: readonly Term[] = ["address", "owner", "location", "source"];

/** An explanation of what to write in the column has one of these. */
const OF_CONTENT: readonly Term[] = [
  ...(["image", "shown", "creation", "title", "name", "description", "subject", "inscription", "people"] as const),
  ...(["photographer", "creator", "date", "period", "month", "town", "place", "dimensions", "process"] as const),
];
/** Any words would fit these, so the values cannot confirm them. */
const FREE_TARGETS = ["description", "note", "history", "inscriptions", "depicted", "name", "place"];

/** The head phrase decides. The explanation can only cast doubt on it. */
function readExplained(header: string, values: ColumnValues, systemWords: ReadonlySet<string>): Meaning | undefined {
  const [, head = "", explanation = ""] = HEAD_AND_EXPLANATION.exec(header) ?? [];
  if (tokensOf(explanation).length < MIN_EXPLANATION_WORDS) return undefined;
  const headWords = wordsOfHeader(head, systemWords);
  const meaning = readWords(headWords, values);
  if (!meaning?.isSure || ACCESS_TARGETS.includes(meaning.to)) return undefined;
  if (isStaffTarget(meaning.to)) return meaning;

  const words = wordsOfHeader(explanation, systemWords);
  // "Desc - Date created - Precision" is a path to a field.
  const isPath = words.every(({ terms }) => terms.length > 0) || /\s-\s.*\s-\s/.test(header);
  if (isPath && !explanation.includes(",")) return undefined;
  const ofExplanation = readWords(words, values);
  const namesAnother = ofExplanation?.isSure && ofExplanation.to !== meaning.to && !explanation.includes(",");
  const speaksOfAudience = words.some(({ terms }) => terms.some((term) => OF_AUDIENCE.includes(term)));
  const headTerms = headWords.filter(isMeaningful).flatMap(({ terms }) => terms);
  const isVague = headTerms.every((term) => term === "name") || headTerms.some((term) => OF_ANYBODY.includes(term));
  const mayBeOtherDate = meaning.to.startsWith("date") && values.share("historicDate") <= values.share("recentDate");
  // After a date, "not" rules out other dates. After a text, it may rule out readers.
  const mayWarn = speaksOfHolder(explanation) || (hasLimitingWord(explanation) && !meaning.to.startsWith("date"));
  const speaksOfContent = words.some(({ terms }) => terms.some((term) => OF_CONTENT.includes(term)));
  const isUnexplained = FREE_TARGETS.includes(meaning.to) && !speaksOfContent;
  const isDoubted =
    isUnexplained || vetoOf(words) || namesAnother || speaksOfAudience || mayWarn || isVague || mayBeOtherDate;
  const rank = meaning.rank + 1;
  if (isDoubted) return likely(meaning.to, problem("column-has-other-words", { words: [explanation] }), rank);
  return { ...meaning, rank, isPlain: false };
}

/** In a path from XML, these say what kind of value an element holds: "name/@type". */
const ATTRIBUTE_OF_ELEMENT = /\w[/.]?@(?:type|displayLabel|usage|encoding|keyDate|point|(?:xml:)?lang|script)$/i;

/** `systemWords`: words that the table's system adds to its headers. */
export function readHeader(
  header: string,
  values: ColumnValues,
  systemWords: ReadonlySet<string> = new Set(),
): Meaning | undefined {
  if (header.length > LONGEST_SENTENCE || ATTRIBUTE_OF_ELEMENT.test(header)) return undefined;
  const byName = header.length > LONGEST_NAME ? undefined : readName(header, values, systemWords);
  return byName?.isSure ? byName : (readExplained(header, values, systemWords) ?? byName);
}

function readName(header: string, values: ColumnValues, systemWords: ReadonlySet<string>): Meaning | undefined {
  const whole = readWords(wordsOfHeader(header, systemWords), values);
  const [, label, field] = LABEL_AND_FIELD.exec(header) ?? [];
  if (whole?.isSure) return whole;
  if (!label || !field) return readAlternatives(header, values, systemWords) ?? whole;
  const isVetoed = vetoOf(wordsOfHeader(field, systemWords)) !== undefined;
  return (isVetoed ? undefined : readWords(wordsOfHeader(label, systemWords), values)) ?? whole;
}

const OF = /^(?:of|des|der|du|de|del|della|do|da|van)$/;

/** In "Artist's executor" and "Executor of artist", the unknown word says who is meant. */
function hasUnknownHead(words: readonly Word[]): boolean {
  return words.some(({ terms }, at) => {
    const isPossessed = words[at - 1]?.text === "s";
    const isQualified = OF.test(words[at + 1]?.text ?? "") && at + 2 < words.length;
    return terms.length === 0 && (isPossessed || isQualified);
  });
}

function readWords(words: readonly Word[], values: ColumnValues): Meaning | undefined {
  const match = bestMatch(words, values);
  const unknown = words.filter(({ terms }) => terms.length === 0);
  if (!match || unknown.length > MAX_UNKNOWN_WORDS || match.leftOver.length > 1) return vetoOf(words);

  const { rule, leftOver, extras } = match;
  const { to } = rule;
  const rank = (rule.rank ?? 0) + (extras + unknown.length * 20) / 10;
  if (to === "keep") return sure(to, problem("column-about-file"));
  const doubts = [...unknown, ...words.filter(({ terms }) => terms.some((term) => leftOver.includes(term)))];
  if (doubts.length > 0) {
    if (ACCESS_TARGETS.includes(to)) return undefined;
    // The values cannot tell a maker from a maker's heir, since both are people's names.
    const mayBeSomebodyElse = to === "creator" && hasUnknownHead(words);
    const isOnlyUnknown = leftOver.length === 0 && !mayBeSomebodyElse;
    const isConfirmed = isOnlyUnknown && !values.isEmpty && rule.confirmedBy?.(values);
    if (isConfirmed) return sure(to, problem("column-by-header-and-values"), rank);
    const reason = problem("column-has-other-words", { words: doubts.map(({ text }) => text) });
    const hasOneUnknownWord = doubts.length === 1 && isOnlyUnknown && !rule.doubtful;
    return vetoOf(words) ?? { ...likely(to, reason, rank), hasOneUnknownWord };
  }
  if (rule.doubtful) return likely(to, problem("column-header-vague"), rank);
  const reason = problem(rule.onlyIf ? "column-by-header-and-values" : "column-by-header");
  const isPlain = words.filter(isMeaningful).length === 1;
  return { ...sure(to, reason, rank), isPlain };
}
