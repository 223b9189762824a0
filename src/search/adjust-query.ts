// What to search for when a query finds nothing: the same with its spelling corrected, or without its least useful
// words. Every choice is made by searching as the same audience, so nothing hidden can show in it.
import { fillerAmong } from "../model/search/filler.ts";
import { foldText } from "../model/search/fold.ts";
import { parseQuery, type QueryClause } from "../model/search/query.ts";
import { datesAmong } from "../model/search/query-dates.ts";
import { isExpandable, type Lexicon } from "./interpret-text.ts";
import { similarWords, splitsOf } from "./spelling.ts";
import type { Vocabulary } from "./vocabulary.ts";

export interface Adjustment {
  /** The text that does find something. */
  text: string;
  corrected: { from: string; to: string }[];
  dropped: string[];
}

/** The hits of the query with this text in place of its own. If `alone`, without its other conditions. */
export type CountHits = (text: string, alone: boolean) => Promise<number>;

/** These bound the work that one search can ask for. */
const LIMITS = { words: 10, candidates: 20, searches: 120 };

/** A word, or the words of one date, that may be changed. */
interface Unit {
  text: string;
  start: number;
  /** Undefined if it is more than one token. */
  token: string | undefined;
  /** What it finds alone, without the query's filters. */
  hits: number;
}

/** The text that takes a unit's place: "" drops it. */
type Edits = ReadonlyMap<Unit, string>;

function applyEdits(text: string, edits: Edits): string {
  let result = text;
  for (const [unit, replacement] of [...edits].sort(([a], [b]) => b.start - a.start))
    result = result.slice(0, unit.start) + replacement + result.slice(unit.start + unit.text.length);
  return result.replace(/\s+/g, " ").trim();
}

/** Indexed words are folded, so a correction keeps the capitals and accents of the letters that were typed right. */
function respell({ text }: Unit, word: string): string {
  return text.normalize("NFC").replace(/[\p{L}\p{M}]+/u, (typed) => {
    let start = 0;
    while (start < typed.length && word.startsWith(foldText(typed.slice(0, start + 1)))) start++;
    const rest = word.slice(foldText(typed.slice(0, start)).length);
    let end = typed.length;
    while (end > Math.max(start, 1) && rest.endsWith(foldText(typed.slice(end - 1)))) end--;
    const changed = rest.slice(0, rest.length - foldText(typed.slice(end)).length);
    const respelt = typed.slice(0, start) + changed + typed.slice(end);
    return /^\p{Lu}/u.test(typed) ? respelt.charAt(0).toUpperCase() + respelt.slice(1) : respelt;
  });
}

class QueryAdjuster {
  private searches = 0;

  constructor(
    private readonly text: string,
    private readonly vocabulary: Vocabulary,
    private readonly count: CountHits,
  ) {}

  private async hitsWith(edits: Edits): Promise<number> {
    if (this.searches++ >= LIMITS.searches) return 0;
    return this.count(applyEdits(this.text, edits), false);
  }

  /** The nearest spelling that finds something by `hitsFor`, and of those the one that finds most. */
  private async bestSpelling(unit: Unit, hitsFor: (spelling: string) => Promise<number>) {
    let best: { spelling: string; distance: number; hits: number } | undefined;
    const { token = "" } = unit;
    const splits = unit.hits === 0 ? splitsOf(this.vocabulary, token) : [];
    const candidates = [
      ...similarWords(this.vocabulary, token).slice(0, LIMITS.candidates),
      ...splits.map((word) => ({ word, distance: Number.POSITIVE_INFINITY })),
    ];
    for (const { word, distance } of candidates) {
      if (best && distance > best.distance) break;
      // The word itself must be visible. A hidden one could find hits through its other forms, and so be shown.
      if ((await this.count(`"${word.replace(" ", '" "')}"`, true)) === 0) continue;
      const spelling = respell(unit, word);
      const hits = await hitsFor(spelling);
      if (hits > (best?.hits ?? 0)) best = { spelling, distance, hits };
    }
    return best?.spelling;
  }

  /** Corrects the words that find nothing, or else one word that is wrong only beside the others: "Mardi Grass". */
  async correct(units: Unit[]): Promise<{ edits: Edits; findsHits: boolean }> {
    const edits = new Map<Unit, string>();
    const unknown = units.filter(({ hits }) => hits === 0);
    for (const unit of unknown) {
      const spelling = await this.bestSpelling(unit, (each) => this.count(each, true));
      if (spelling) edits.set(unit, spelling);
    }
    if (edits.size > 0 && (await this.hitsWith(edits)) > 0) return { edits, findsHits: true };
    const suspects = unknown.length > 0 || units.length < 2 ? unknown : units.toSorted((a, b) => a.hits - b.hits);
    for (const unit of suspects) {
      const withSpelling = (spelling: string) => new Map(edits).set(unit, spelling);
      const spelling = await this.bestSpelling(unit, (each) => this.hitsWith(withSpelling(each)));
      if (spelling) return { edits: withSpelling(spelling), findsHits: true };
    }
    return { edits, findsHits: false };
  }

  /** Drops as few words as it can: first those that find nothing, then the commonest, which say least. */
  async drop(units: Unit[], corrections: Edits, minKept: number): Promise<Edits | undefined> {
    const edits = new Map(corrections);
    const usefulness = (unit: Unit) => (unit.hits === 0 ? 0 : 1 / unit.hits);
    const kept: Unit[] = [];
    for (const unit of units.toSorted((a, b) => usefulness(a) - usefulness(b) || b.start - a.start)) {
      if (unit.hits === 0 && !corrections.has(unit)) edits.set(unit, "");
      else kept.push(unit);
    }
    if (kept.length < minKept) return undefined;
    if (kept.length < units.length && (await this.hitsWith(edits)) > 0) return edits;
    while (kept.length > minKept) {
      for (const unit of kept) {
        const without = new Map(edits).set(unit, "");
        if ((await this.hitsWith(without)) > 0) return without;
      }
      for (const unit of kept.splice(0, 1)) edits.set(unit, "");
    }
    return undefined;
  }
}

/** Undefined if nothing like the query finds anything. Quoted phrases and exclusions are never changed. */
export async function adjustQuery(
  text: string,
  { vocabulary, languages }: Lexicon,
  count: CountHits,
): Promise<Adjustment | undefined> {
  const wanted = parseQuery(text).filter(({ excluded }) => !excluded);
  const filler = fillerAmong(wanted, languages);
  const required = wanted.filter((clause) => !filler.has(clause));
  if (required.length > LIMITS.words) return undefined;

  const adjuster = new QueryAdjuster(text, vocabulary, count);
  const dates = datesAmong(wanted);
  const groupOf = (clause: QueryClause) => dates.find((date) => date.clauses.includes(clause))?.clauses ?? [clause];
  const units: Unit[] = [];
  for (const clause of required.filter(isExpandable)) {
    const [first, last = clause] = [groupOf(clause)[0], groupOf(clause).at(-1)];
    if (first !== clause) continue;
    const words = text.slice(clause.start, last.start + last.text.length);
    const token = last === clause && clause.tokens.length === 1 ? clause.tokens[0] : undefined;
    units.push({ text: words, start: clause.start, token, hits: await count(words, true) });
  }

  const corrections = await adjuster.correct(units);
  // To drop a word next to an operator would change what the operator applies to.
  const mayDrop = !/(?:^|\s)(?:OR|AND)\s|\(/.test(text);
  const minKept = required.every(isExpandable) ? 1 : 0;
  let edits = corrections.findsHits ? corrections.edits : undefined;
  if (!edits && mayDrop) edits = await adjuster.drop(units, corrections.edits, minKept);
  if (!edits) return undefined;
  const changes = [...edits].sort(([a], [b]) => a.start - b.start).map(([unit, to]) => ({ from: unit.text, to }));
  return {
    text: applyEdits(text, edits),
    corrected: changes.filter(({ to }) => to !== ""),
    dropped: changes.filter(({ to }) => to === "").map(({ from }) => from),
  };
}
