// Places that are written as a path, "Frankfurt, Altstadt, Römerberg" or "Idaho--Latah County--Moscow", are counted and
// filtered at each level. A level needs no record of its own: its facet value is its text.
import { addToMultimap } from "../model/multimap.ts";
import { searchTokens } from "../model/search/fold.ts";

const keyOf = (label: string) => searchTokens(label).join(" ");

/** A comma in brackets, as in "Queens (New York, N.Y.)", parts no levels. */
function pathOf(label: string) {
  const hasDashes = label.includes("--");
  const parts = label.split(hasDashes ? "--" : /,\s(?![^(]*\))/).map((part) => part.trim());
  return { parts: parts.filter(keyOf), separator: hasDashes ? "--" : ", " };
}

export const mayHaveLevels = (label: string) => label.includes("-") || pathOf(label).parts.length > 1;

interface Level {
  /** The places whose whole name this is. */
  same: number[];
  below: number[];
}

export class PlaceLevels {
  /** For each place, the texts of the levels above it. */
  readonly above = new Map<number, string[]>();
  private readonly byKey = new Map<string, Level>();

  constructor(private readonly labels: ReadonlyMap<number, string>) {
    const paths = [...labels].sort(([a], [b]) => a - b).map(([n, label]) => ({ n, label, ...pathOf(label) }));
    const byFirst = new Map<string | undefined, number[]>();
    const byLast = new Map<string | undefined, number[]>();
    for (const { n, parts } of paths.filter(({ parts }) => parts.length > 1)) {
      addToMultimap(byFirst, parts[0], n);
      addToMultimap(byLast, parts.at(-1), n);
    }
    for (const { n, label } of paths) this.levelFor(label).same.push(n);
    for (const { n, parts, separator } of paths) {
      // "Moscow, Idaho" has the wider place last. That shows in more places sharing that end.
      const sharingLast = byLast.get(parts.at(-1))?.length ?? 0;
      const widestIsLast = separator === ", " && sharingLast > (byFirst.get(parts[0])?.length ?? 0);
      const levels = parts
        .slice(1)
        .map((_, at) => (widestIsLast ? parts.slice(at + 1) : parts.slice(0, at + 1)).join(separator));
      levels.push(...this.placesBeforeHyphens(parts[0] ?? ""));
      this.above.set(n, levels);
      for (const level of levels) this.levelFor(level).below.push(n);
    }
  }

  placesNamed(level: string): number[] {
    return this.byKey.get(keyOf(level))?.same ?? [];
  }

  /** The places that a filter by this place, or by this level's text, stands for. */
  placesWithin(value: string | number): (string | number)[] {
    const level = this.byKey.get(keyOf(typeof value === "string" ? value : (this.labels.get(value) ?? "")));
    return [...(typeof value === "string" ? (level?.same ?? []) : [value]), ...(level?.below ?? [])];
  }

  /** "Leipzig-Gohlis" is in Leipzig, but only if that is a place too: "Aix-en-Provence" is not in Aix. */
  private placesBeforeHyphens(name: string): string[] {
    const beginnings = [...name.matchAll(/-/g)].map(({ index }) => name.slice(0, index).trim());
    return beginnings.filter((text) => keyOf(text) !== keyOf(name) && this.placesNamed(text).length > 0);
  }

  private levelFor(text: string): Level {
    const level = this.byKey.get(keyOf(text)) ?? { same: [], below: [] };
    this.byKey.set(keyOf(text), level);
    return level;
  }
}
