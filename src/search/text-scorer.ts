// Tests records against the words of a query, and ranks those that pass. A word's points (see match-word.ts) count for
// more the rarer it is. Words that stand side by side add to that, and a picture breaks ties.
import type { Kind } from "../model/elements/kinds.ts";
import type { Expression } from "../model/search/query.ts";
import { matchWord, type WordMatch } from "./match-word.ts";
import type { ScoredRecords } from "./point-collector.ts";
import type { Projection } from "./projection.ts";
import type { ResolvedText } from "./resolve-text.ts";
import { ScratchBuffer } from "./typed-arrays.ts";

/** The query's commonest word has the least weight. Another gains one for each halving of its matches. */
const WORD_WEIGHT = { least: 2, most: 8 };
const NEIGHBOUR_WEIGHT = 2;
const NO_MATCH = -1;
const scratch = new ScratchBuffer();

export const totalLength = (lists: Int32Array[]) => lists.reduce((sum, list) => sum + list.length, 0);

const shortestOf = (choices: Int32Array[][]) => choices.toSorted((a, b) => totalLength(a) - totalLength(b))[0];

function wordsOf(node: Expression<WordMatch>): WordMatch[] {
  if (node.type === "word") return [node];
  return node.type === "not" ? [] : node.parts.flatMap(wordsOf);
}

export class TextScorer {
  private readonly matches = new Map<WordMatch, ScoredRecords>();
  private readonly mostMatches: number;

  constructor(
    private readonly projection: Projection,
    private readonly text: ResolvedText,
    private readonly kinds: readonly Kind[],
  ) {
    this.mostMatches = Math.max(1, ...wordsOf(text.expression).map((word) => this.matchesOf(word).records.length));
  }

  /** Lists that hold every hit between them. Undefined if the words only exclude. */
  candidates(node = this.text.expression): Int32Array[] | undefined {
    if (node.type === "word") return [this.matchesOf(node).records];
    if (node.type === "not") return undefined;
    const known = node.parts.map((part) => this.candidates(part)).filter((lists) => lists !== undefined);
    if (node.type === "and") return shortestOf(known);
    return known.length === node.parts.length ? known.flat() : undefined;
  }

  /** The records that match, and the relevance of each. Overwrites `numbers`. */
  filterAndScore(numbers: Int32Array): { numbers: Int32Array; scores: Uint16Array } {
    const { showsPicture } = this.projection;
    const scores = this.evaluate(this.text.expression, numbers);
    for (const pair of this.text.neighbours) {
      const byNearness = this.pointsFor(pair, numbers, NEIGHBOUR_WEIGHT);
      for (let at = 0; at < numbers.length; at++)
        if (scores[at] !== NO_MATCH) scores[at] = (scores[at] ?? 0) + Math.max(0, byNearness[at] ?? 0);
    }
    let length = 0;
    for (let at = 0; at < numbers.length; at++) {
      const score = scores[at] ?? NO_MATCH;
      if (score === NO_MATCH) continue;
      const n = numbers[at] ?? 0;
      scores[length] = 2 * score + (showsPicture[n] ?? 0);
      numbers[length++] = n;
    }
    return { numbers: numbers.slice(0, length), scores: new Uint16Array(scores.buffer, 0, length).slice() };
  }

  private matchesOf(word: WordMatch): ScoredRecords {
    const matches = this.matches.get(word) ?? matchWord(this.projection, word, this.kinds);
    this.matches.set(word, matches);
    return matches;
  }

  private pointsFor(word: WordMatch, numbers: Int32Array, weight: number): Int16Array {
    if (numbers.length === 0) return new Int16Array(0);
    const { records, points } = this.matchesOf(word);
    const byRecord = scratch.cleared(this.projection.columns.size);
    for (let at = 0; at < records.length; at++) byRecord[records[at] ?? 0] = points[at] ?? 0;
    const scores = new Int16Array(numbers.length);
    for (let at = 0; at < numbers.length; at++) scores[at] = (byRecord[numbers[at] ?? 0] ?? 0) * weight || NO_MATCH;
    return scores;
  }

  /** A score for each of the records, or NO_MATCH. */
  private evaluate(node: Expression<WordMatch>, numbers: Int32Array): Int16Array {
    if (node.type === "not") return this.evaluate(node.part, numbers).map((each) => (each === NO_MATCH ? 0 : NO_MATCH));
    if (node.type === "word") {
      const halvings = Math.floor(Math.log2(this.mostMatches / this.matchesOf(node).records.length));
      return this.pointsFor(node, numbers, Math.min(WORD_WEIGHT.most, WORD_WEIGHT.least + Math.max(0, halvings)));
    }
    const needsAll = node.type === "and";
    let total: Int16Array | undefined;
    for (const part of node.parts) {
      const scores = this.evaluate(part, numbers);
      for (let at = 0; total && at < scores.length; at++) {
        const one = total[at] ?? 0;
        const other = scores[at] ?? 0;
        if (one !== NO_MATCH && other !== NO_MATCH) scores[at] = one + other;
        else scores[at] = needsAll ? NO_MATCH : Math.max(one, other);
      }
      total = scores;
    }
    return total ?? new Int16Array(numbers.length);
  }
}
