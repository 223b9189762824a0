// A pass over the whole table before anything is written: keys, repeated codes, and the shape of the hierarchy.
import { hash } from "node:crypto";
import { codeLookup, matchingForm } from "../../../model/records/lookup.ts";
import type { Level, Skipped } from "../../incoming.ts";
import type { Placement } from "./placement.ts";
import { detached } from "./remembering.ts";
import type { Cell } from "./row.ts";

const digestOf = (cells: readonly Cell[]) =>
  hash("sha1", JSON.stringify(cells.map(({ header, text }) => [matchingForm(header), text]).sort()), "base64").slice(
    0,
    16,
  );

/** A row with nothing to know it by is known by its content: once edited, it is another row. */
export function keyOf({ code, ownKey, files }: Placement, cells: readonly Cell[]): string {
  if (code) return codeLookup(code);
  if (ownKey) return `key:${matchingForm(ownKey)}`;
  return files[0] ? `file:${matchingForm(files[0])}` : `row:${digestOf(cells)}`;
}

interface Seen {
  row: number;
  code: string | undefined;
  parent: string | undefined;
  level: Level | undefined;
}

const numberOf = (seen: Seen | number) => (typeof seen === "number" ? seen : seen.row);

export class Survey {
  /** By key. A row that names neither parent nor level, as most do, is kept as no more than its number. */
  private rows = new Map<string, Seen | number>();
  /** For each row whose key an earlier row has: the key that it gets instead, and that earlier row. */
  readonly repeats = new Map<number, { key: string; first: number }>();
  readonly refused = new Map<number, Skipped>();
  private readonly byOwnKey = new Map<string, string>();
  /** Whether the parent column's header says that it holds ids, as AtoM's "parentId" does. */
  parentsAreKeys = false;
  private readonly parents = new Set<string>();
  /** Those too that only physical images stand under. */
  private readonly named = new Set<string>();
  private readonly counts = new Map<string, number>();

  see(row: number, placement: Placement, cells: readonly Cell[]): void {
    const { code, ownKey, level } = placement;
    const parent = placement.parent && detached(placement.parent);
    let key = keyOf(placement, cells);
    const first = this.rows.get(key);
    if (first) {
      const count = (this.counts.get(key) ?? 1) + 1;
      this.counts.set(key, count);
      key = `${key}\n${count}`;
      this.repeats.set(row, { key, first: numberOf(first) });
    }
    this.rows.set(key, parent || level ? { row, code: code && detached(code), parent, level } : row);
    if (ownKey && code && !this.byOwnKey.has(matchingForm(ownKey)))
      this.byOwnKey.set(detached(matchingForm(ownKey)), key);
  }

  skip(row: number, severity: Skipped["severity"], message: string): void {
    this.refused.set(row, { row, skipped: true, severity, field: null, message });
  }

  /** A parent cell may give another row's code or its own id. */
  keyOfParent(parent: string): string {
    return this.parentByOwnKey(parent) ?? codeLookup(parent);
  }

  private parentByOwnKey(parent: string): string | undefined {
    const key = this.byOwnKey.get(matchingForm(parent)) ?? `key:${matchingForm(parent)}`;
    return this.rows.has(key) && (this.parentsAreKeys || !this.rows.has(codeLookup(parent))) ? key : undefined;
  }

  private isUnclear(parent: string): boolean {
    const key = this.parentByOwnKey(parent);
    return key ? key.startsWith("key:") && this.counts.has(key) : this.counts.has(codeLookup(parent));
  }

  /** To be called once every row has been seen. */
  settle(): void {
    for (const seen of this.rows.values()) {
      if (typeof seen === "number" || !seen.parent) continue;
      const key = this.keyOfParent(seen.parent);
      this.named.add(key);
      if (seen.level !== "photograph" && seen.level !== "digital-file") this.parents.add(key);
      this.checkLine(seen);
    }
  }

  *all(): Generator<{ key: string; row: number; level: Level }> {
    for (const [key, seen] of this.rows) yield { key, row: numberOf(seen), level: this.levelOf(key, seen) };
  }

  /** Lets go of the rows that have no part in a hierarchy, which leaves them out of `all`. */
  forgetPlainRows(): void {
    const kept = new Map<string, Seen | number>();
    for (const [key, seen] of this.rows) if (typeof seen !== "number" || this.named.has(key)) kept.set(key, seen);
    this.rows = kept;
  }

  /** As stated; or else a grouping if other rows stand under it. */
  levelOf(key: string, seen = this.rows.get(key)): Level {
    return (typeof seen === "object" && seen.level) || (this.parents.has(key) ? "grouping" : "item");
  }

  isChildless(key: string): boolean {
    return !this.named.has(key);
  }

  depthOf(key: string): number {
    const seen = this.seenAs(key);
    return seen ? this.lineOf(seen).line.length : 0;
  }

  /** Only rows that have a parent are ever named by their codes. */
  private seenAs(key: string): Seen | undefined {
    const seen = this.rows.get(key);
    return typeof seen === "number" ? { row: seen, code: undefined, parent: undefined, level: undefined } : seen;
  }

  /** The row and its ancestors in the file, up to where the line ends or meets itself. */
  private lineOf(seen: Seen): { line: Seen[]; circleAt: number } {
    const line = new Set([seen]);
    for (let at: Seen | undefined = seen; at?.parent; ) {
      at = this.seenAs(this.keyOfParent(at.parent));
      if (at && line.has(at)) return { line: [...line], circleAt: [...line].indexOf(at) };
      if (at) line.add(at);
    }
    return { line: [...line], circleAt: -1 };
  }

  private checkLine(seen: Seen): void {
    const refuse = (message: string) => this.skip(seen.row, "error", message);
    const { line, circleAt } = this.lineOf(seen);
    if (circleAt >= 0) {
      const circle = [...line.slice(circleAt), ...line.slice(circleAt, circleAt + 1)];
      const names = circle.map(({ code, row }) => `${code ?? "its key"} (row ${row})`).join(" > ");
      refuse(`the parents go round in a circle: ${names}; not imported`);
      return;
    }
    const unclear = line.find(({ parent }) => parent && this.isUnclear(parent));
    if (unclear) refuse(`several rows have the code "${unclear.parent}", so it names no one parent; not imported`);
  }
}
