// A pass over the whole table before anything is written: keys, repeated codes, and the shape of the hierarchy.
import { hash } from "node:crypto";
import { codeLookup, matchingForm } from "../../../model/records/lookup.ts";
import type { Level, Skipped } from "../../incoming.ts";
import type { Placement } from "./placement.ts";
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

export class Survey {
  /** By key. */
  readonly rows = new Map<string, Seen>();
  /** For each row whose key an earlier row has: the key that it gets instead, and that earlier row. */
  readonly repeats = new Map<number, { key: string; first: number }>();
  readonly refused = new Map<number, Skipped>();
  private readonly byOwnKey = new Map<string, string>();
  /** Whether the parent column's header says that it holds ids, as AtoM's "parentId" does. */
  parentsAreKeys = false;
  private readonly parents = new Set<string>();
  private readonly counts = new Map<string, number>();

  see(row: number, placement: Placement, cells: readonly Cell[]): void {
    const { code, ownKey, parent, level } = placement;
    let key = keyOf(placement, cells);
    const first = this.rows.get(key);
    if (first) {
      const count = (this.counts.get(key) ?? 1) + 1;
      this.counts.set(key, count);
      key = `${key}\n${count}`;
      this.repeats.set(row, { key, first: first.row });
    }
    this.rows.set(key, { row, code, parent, level });
    if (ownKey && code && !this.byOwnKey.has(matchingForm(ownKey))) this.byOwnKey.set(matchingForm(ownKey), key);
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
    for (const { parent, level } of this.rows.values()) {
      if (parent && level !== "photograph" && level !== "digital-file") this.parents.add(this.keyOfParent(parent));
    }
    for (const seen of this.rows.values()) if (seen.parent) this.checkLine(seen);
  }

  /** As stated; or else a grouping if other rows stand under it. */
  levelOf(key: string): Level {
    return this.rows.get(key)?.level ?? (this.parents.has(key) ? "grouping" : "item");
  }

  /** The row and its ancestors in the file, up to where the line ends or meets itself. */
  lineOf(seen: Seen): { line: Seen[]; circleAt: number } {
    const line = new Set([seen]);
    for (let at: Seen | undefined = seen; at?.parent; ) {
      at = this.rows.get(this.keyOfParent(at.parent));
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
