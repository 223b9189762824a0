// Carries the difference between two readings of a row into a stored document, which holds more than any row says.
import type { Element, Elements } from "../../model/elements/declare.ts";
import { isFields } from "../../model/elements/walk.ts";
import { tokens } from "../../model/search/fold.ts";
import { isSame } from "./merge.ts";

type Fields = Record<string, unknown>;

const fieldsIn = (value: unknown): Fields => (isFields(value) ? value : {});
const listIn = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** Pairs places in two lists, the likest first. Those left over are paired in order, if they are as many. */
function paired(ones: number[], others: number[], likeness: (one: number, other: number) => number | undefined) {
  const pairs = new Map<number, number>();
  const free = new Set(others);
  const scored = ones.flatMap((one) => others.map((other) => ({ one, other, score: likeness(one, other) ?? 0 })));
  for (const { one, other, score } of scored.sort((a, b) => b.score - a.score)) {
    if (score > 0 && !pairs.has(one) && free.delete(other)) pairs.set(one, other);
  }
  const [left, spare] = [ones.filter((one) => !pairs.has(one)), [...free]];
  for (const [at, one] of left.length === spare.length ? left.entries() : []) {
    const other = spare[at];
    if (other !== undefined && likeness(one, other) !== undefined) pairs.set(one, other);
  }
  return pairs;
}

export class Patch {
  /** The elements that were left as they are, because the edit could not be placed. */
  readonly refused: Element[] = [];

  /** `labelOf` gives the words for a link, be it an id or a mention. */
  constructor(private readonly labelOf: (link: string) => string) {}

  fields(elements: Elements, stored: unknown, before: unknown, after: unknown, inEntry = false): Fields {
    const [result, was, is] = [{ ...fieldsIn(stored) }, fieldsIn(before), fieldsIn(after)];
    for (const [name, element] of Object.entries(elements)) {
      if (isSame(was[name], is[name])) continue;
      const value = element.repeats
        ? this.list(element, listIn(result[name]), listIn(was[name]), listIn(is[name]))
        : this.one(element, result[name], was[name], is[name], inEntry);
      if (value === undefined || isSame(value, []) || isSame(value, {})) delete result[name];
      else result[name] = value;
    }
    return result;
  }

  private one(element: Element, stored: unknown, before: unknown, after: unknown, inEntry: boolean): unknown {
    if (element.type === "group") return this.fields(element.of, stored, before, after, inEntry);
    const isUnseen = !inEntry && before === undefined && stored !== undefined && !isSame(stored, after);
    if (isUnseen) this.refused.push(element);
    return isUnseen ? stored : after;
  }

  private list(element: Element, stored: unknown[], before: unknown[], after: unknown[]): unknown[] {
    const storedAt = paired([...before.keys()], [...stored.keys()], (one, other) =>
      this.likeness(element, before[one], stored[other]),
    );
    const beforeAt = this.earlierPlaces(element, before, after);
    const remaining = new Map([...beforeAt].map(([is, was]) => [was, after[is]]));
    if (before.some((entry, at) => !storedAt.has(at) && !isSame(entry, remaining.get(at)))) {
      this.refused.push(element);
      return stored;
    }
    const entries = after.flatMap((entry, at): Placed[] => {
      const was = beforeAt.get(at);
      if (was === undefined) return [{ entry }];
      const from = storedAt.get(was);
      if (from === undefined) return [];
      const isKept = isSame(before[was], entry);
      return [{ was, from, entry: isKept ? stored[from] : this.one(element, stored[from], before[was], entry, true) }];
    });
    return inStoredOrder(entries, stored, new Set(storedAt.values()));
  }

  /** For each entry now, the one that it was: the same, or an edited one that names the same person or term. */
  private earlierPlaces(element: Element, before: unknown[], after: unknown[]): Map<number, number> {
    const same = paired([...after.keys()], [...before.keys()], (one, other) =>
      isSame(after[one], before[other]) ? 1 : undefined,
    );
    if (element.type !== "group") return same;
    const gone = [...before.keys()].filter((at) => ![...same.values()].includes(at));
    const fresh = [...after.keys()].filter((at) => !same.has(at));
    const main = Object.entries(element.of).find(([, part]) => part.type === "link" && !part.repeats)?.[0] ?? "";
    const named = (entry: unknown) => this.labelOf(String(fieldsIn(entry)[main] ?? ""));
    const isNamedFirst = main === Object.keys(element.of)[0];
    const edited = paired(fresh, gone, (one, other) =>
      isNamedFirst && named(after[one]) !== named(before[other])
        ? undefined
        : this.likeness(element, after[one], before[other]),
    );
    return new Map([...same, ...edited]);
  }

  /** The share of words that two entries have in common. */
  private likeness(element: Element, one: unknown, other: unknown): number {
    const [ones, others] = [new Set(this.words(element, one)), new Set(this.words(element, other))];
    return [...ones].filter((word) => others.has(word)).length / (new Set([...ones, ...others]).size || 1);
  }

  private words(element: Element | undefined, value: unknown): string[] {
    if (Array.isArray(value)) return value.flatMap((each) => this.words(element, each));
    const parts = element?.type === "group" ? element.of : {};
    if (isFields(value)) return Object.entries(value).flatMap(([name, part]) => this.words(parts[name], part));
    return tokens(element?.type === "link" ? this.labelOf(String(value ?? "")) : String(value ?? ""));
  }
}

interface Placed {
  entry: unknown;
  /** Its place in the row as exported, and in the stored list. Absent for a new one. */
  was?: number;
  from?: number;
}

/** Several columns may share a list, so the stored order holds unless the row's own has changed. */
function inStoredOrder(entries: Placed[], stored: unknown[], shown: Set<number>): unknown[] {
  const old = entries.flatMap(({ was }) => was ?? []);
  const isReordered = old.some((was, at) => was < (old[at - 1] ?? -1));
  const slots = entries.flatMap(({ from }) => from ?? []).sort((a, b) => a - b);
  let [next, last] = [0, -1];
  const placed = entries.map(({ entry, from }, index) => {
    if (from !== undefined) last = isReordered ? (slots[next++] ?? from) : from;
    const isAtEnd = from === undefined && entries.slice(index).every((each) => each.from === undefined);
    return { entry, at: isAtEnd ? stored.length : last };
  });
  const unseen = stored.flatMap((entry, at) => (shown.has(at) ? [] : [{ entry, at }]));
  return [...unseen, ...placed].sort((a, b) => a.at - b.at).map(({ entry }) => entry);
}
