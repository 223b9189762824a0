// Carries the difference between two readings of a row into a stored document, which holds more than any row says.
import type { Element, Elements } from "../../../model/elements/declare.ts";
import { isPlainObject } from "../../../model/elements/walk.ts";
import { searchTokens } from "../../../model/search/fold.ts";
import { isSameValue } from "./three-way-merge.ts";

type Fields = Record<string, unknown>;

const asFields = (value: unknown): Fields => (isPlainObject(value) ? value : {});
const asList = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** Pairs places in two lists, the likest first. Those left over are paired in order, if they are as many. */
function pairBySimilarity(
  firsts: number[],
  others: number[],
  similarity: (first: number, other: number) => number | undefined,
) {
  const pairs = new Map<number, number>();
  const free = new Set(others);
  const scored = firsts.flatMap((one) => others.map((other) => ({ one, other, score: similarity(one, other) ?? 0 })));
  for (const { one, other, score } of scored.sort((a, b) => b.score - a.score)) {
    if (score > 0 && !pairs.has(one) && free.delete(other)) pairs.set(one, other);
  }
  const [left, spare] = [firsts.filter((one) => !pairs.has(one)), [...free]];
  for (const [at, one] of left.length === spare.length ? left.entries() : []) {
    const other = spare[at];
    if (other !== undefined && similarity(one, other) !== undefined) pairs.set(one, other);
  }
  return pairs;
}

export class DocumentPatcher {
  /** The elements that were left as they are, because the edit could not be placed. */
  readonly unapplied: Element[] = [];

  /** `labelOf` gives the words for a link, be it an id or a mention. */
  constructor(private readonly labelOf: (link: string) => string) {}

  patchFields(elements: Elements, stored: unknown, before: unknown, after: unknown, inEntry = false): Fields {
    const [result, was, is] = [{ ...asFields(stored) }, asFields(before), asFields(after)];
    for (const [name, element] of Object.entries(elements)) {
      if (isSameValue(was[name], is[name])) continue;
      const value = element.repeats
        ? this.patchList(element, asList(result[name]), asList(was[name]), asList(is[name]))
        : this.patchValue(element, result[name], was[name], is[name], inEntry);
      if (value === undefined || isSameValue(value, []) || isSameValue(value, {})) delete result[name];
      else result[name] = value;
    }
    return result;
  }

  private patchValue(element: Element, stored: unknown, before: unknown, after: unknown, inEntry: boolean): unknown {
    if (element.type === "group") return this.patchFields(element.of, stored, before, after, inEntry);
    const wasNotExported = !inEntry && before === undefined && stored !== undefined && !isSameValue(stored, after);
    if (wasNotExported) this.unapplied.push(element);
    return wasNotExported ? stored : after;
  }

  private patchList(element: Element, stored: unknown[], before: unknown[], after: unknown[]): unknown[] {
    const storedAt = pairBySimilarity([...before.keys()], [...stored.keys()], (beforeIndex, other) =>
      this.similarity(element, before[beforeIndex], stored[other]),
    );
    const beforeAt = this.matchToEarlierEntries(element, before, after);
    const remaining = new Map([...beforeAt].map(([is, was]) => [was, after[is]]));
    if (before.some((entry, at) => !storedAt.has(at) && !isSameValue(entry, remaining.get(at)))) {
      this.unapplied.push(element);
      return stored;
    }
    const entries = after.flatMap((entry, at): PositionedEntry[] => {
      const was = beforeAt.get(at);
      if (was === undefined) return [{ entry }];
      const from = storedAt.get(was);
      if (from === undefined) return [];
      const isKept = isSameValue(before[was], entry);
      return [
        { was, from, entry: isKept ? stored[from] : this.patchValue(element, stored[from], before[was], entry, true) },
      ];
    });
    return restoreStoredOrder(entries, stored, new Set(storedAt.values()));
  }

  /** For each entry now, the one that it was: the same, or an edited one that names the same person or term. */
  private matchToEarlierEntries(element: Element, before: unknown[], after: unknown[]): Map<number, number> {
    const same = pairBySimilarity([...after.keys()], [...before.keys()], (afterIndex, other) =>
      isSameValue(after[afterIndex], before[other]) ? 1 : undefined,
    );
    if (element.type !== "group") return same;
    const removed = [...before.keys()].filter((at) => ![...same.values()].includes(at));
    const added = [...after.keys()].filter((at) => !same.has(at));
    const main = Object.entries(element.of).find(([, part]) => part.type === "link" && !part.repeats)?.[0] ?? "";
    const named = (entry: unknown) => this.labelOf(String(asFields(entry)[main] ?? ""));
    const isNamedFirst = main === Object.keys(element.of)[0];
    const edited = pairBySimilarity(added, removed, (afterIndex, other) =>
      isNamedFirst && named(after[afterIndex]) !== named(before[other])
        ? undefined
        : this.similarity(element, after[afterIndex], before[other]),
    );
    return new Map([...same, ...edited]);
  }

  /** The share of words that two entries have in common. */
  private similarity(element: Element, first: unknown, other: unknown): number {
    const [firsts, others] = [new Set(this.words(element, first)), new Set(this.words(element, other))];
    return [...firsts].filter((word) => others.has(word)).length / (new Set([...firsts, ...others]).size || 1);
  }

  private words(element: Element | undefined, value: unknown): string[] {
    if (Array.isArray(value)) return value.flatMap((each) => this.words(element, each));
    const parts = element?.type === "group" ? element.of : {};
    if (isPlainObject(value)) return Object.entries(value).flatMap(([name, part]) => this.words(parts[name], part));
    return searchTokens(element?.type === "link" ? this.labelOf(String(value ?? "")) : String(value ?? ""));
  }
}

interface PositionedEntry {
  entry: unknown;
  /** Its place in the row as exported, and in the stored list. Absent for a new one. */
  was?: number;
  from?: number;
}

/** Several columns may share a list, so the stored order holds unless the row's own has changed. */
function restoreStoredOrder(entries: PositionedEntry[], stored: unknown[], shown: Set<number>): unknown[] {
  const old = entries.flatMap(({ was }) => was ?? []);
  const isReordered = old.some((was, at) => was < (old[at - 1] ?? -1));
  const slots = entries.flatMap(({ from }) => from ?? []).sort((a, b) => a - b);
  let [next, last] = [0, -1];
  const placed = entries.map(({ entry, from }, index) => {
    if (from !== undefined) last = isReordered ? (slots[next++] ?? from) : from;
    const isAtEnd = from === undefined && entries.slice(index).every((each) => each.from === undefined);
    return { entry, at: isAtEnd ? stored.length : last };
  });
  const notExported = stored.flatMap((entry, at) => (shown.has(at) ? [] : [{ entry, at }]));
  return [...notExported, ...placed].sort((a, b) => a.at - b.at).map(({ entry }) => entry);
}
