// Applies the edits in an exported row to its stored document. The document may hold more than the table showed, so
// the row as exported (`before`) is compared with the row as it is now (`after`), and only the difference is applied.
import type { Element, Elements } from "../../../model/elements/declare.ts";
import { isPlainObject } from "../../../model/elements/walk.ts";
import { searchTokens } from "../../../model/search/fold.ts";
import { isSameValue } from "./three-way-merge.ts";

type Fields = Record<string, unknown>;

const asFields = (value: unknown): Fields => (isPlainObject(value) ? value : {});
const asList = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** Pairs indexes of two lists, the most similar first. Those left over are paired in order, if they are equally many. */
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
  const unpaired = firsts.filter((one) => !pairs.has(one));
  const spare = [...free];
  if (unpaired.length !== spare.length) return pairs;
  for (const [index, one] of unpaired.entries()) {
    const other = spare[index];
    if (other !== undefined && similarity(one, other) !== undefined) pairs.set(one, other);
  }
  return pairs;
}

export class DocumentPatcher {
  /** The elements that were left as they are, because the edit could not be placed. */
  readonly unapplied: Element[] = [];

  /** `labelOf` gives the words for a link, be it an id or a placeholder. */
  constructor(private readonly labelOf: (link: string) => string) {}

  patchFields(elements: Elements, stored: unknown, before: unknown, after: unknown, inEntry = false): Fields {
    const result = { ...asFields(stored) };
    const oldFields = asFields(before);
    const newFields = asFields(after);
    for (const [name, element] of Object.entries(elements)) {
      if (isSameValue(oldFields[name], newFields[name])) continue;
      const value = element.repeats
        ? this.patchList(element, asList(result[name]), asList(oldFields[name]), asList(newFields[name]))
        : this.patchValue(element, result[name], oldFields[name], newFields[name], inEntry);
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
    const remaining = new Map([...beforeAt].map(([afterIndex, beforeIndex]) => [beforeIndex, after[afterIndex]]));
    if (before.some((entry, index) => !storedAt.has(index) && !isSameValue(entry, remaining.get(index)))) {
      this.unapplied.push(element);
      return stored;
    }
    const entries = after.flatMap((entry, afterIndex): PositionedEntry[] => {
      const beforeIndex = beforeAt.get(afterIndex);
      if (beforeIndex === undefined) return [{ entry }];
      const storedIndex = storedAt.get(beforeIndex);
      if (storedIndex === undefined) return [];
      const patched = isSameValue(before[beforeIndex], entry)
        ? stored[storedIndex]
        : this.patchValue(element, stored[storedIndex], before[beforeIndex], entry, true);
      return [{ beforeIndex, storedIndex, entry: patched }];
    });
    return restoreStoredOrder(entries, stored, new Set(storedAt.values()));
  }

  /** For each entry now, the one that it was: the same, or an edited one that names the same person or term. */
  private matchToEarlierEntries(element: Element, before: unknown[], after: unknown[]): Map<number, number> {
    const same = pairBySimilarity([...after.keys()], [...before.keys()], (afterIndex, other) =>
      isSameValue(after[afterIndex], before[other]) ? 1 : undefined,
    );
    if (element.type !== "group") return same;
    const removed = [...before.keys()].filter((index) => ![...same.values()].includes(index));
    const added = [...after.keys()].filter((index) => !same.has(index));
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
    const firsts = new Set(this.words(element, first));
    const others = new Set(this.words(element, other));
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
  /** Its index in the row as exported, and in the stored list. Absent for a new entry. */
  beforeIndex?: number;
  storedIndex?: number;
}

/** Several columns may share a list, so the stored order is kept unless the user has reordered the cell. */
function restoreStoredOrder(entries: PositionedEntry[], stored: unknown[], exportedIndexes: Set<number>): unknown[] {
  const oldOrder = entries.flatMap(({ beforeIndex }) => beforeIndex ?? []);
  const isReordered = oldOrder.some((beforeIndex, index) => beforeIndex < (oldOrder[index - 1] ?? -1));
  const freePositions = entries.flatMap(({ storedIndex }) => storedIndex ?? []).sort((a, b) => a - b);
  const lastStoredEntry = entries.findLastIndex(({ storedIndex }) => storedIndex !== undefined);
  // A new entry goes after the one before it in the cell, or to the end of the list if only new ones follow.
  let position = -1;
  const placed = entries.map(({ entry, storedIndex }, index) => {
    if (storedIndex !== undefined) position = isReordered ? (freePositions.shift() ?? storedIndex) : storedIndex;
    return { entry, position: index > lastStoredEntry ? stored.length : position };
  });
  const notExported = stored.flatMap((entry, index) =>
    exportedIndexes.has(index) ? [] : [{ entry, position: index }],
  );
  return [...notExported, ...placed].sort((a, b) => a.position - b.position).map(({ entry }) => entry);
}
