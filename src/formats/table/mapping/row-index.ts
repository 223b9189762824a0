// A pass over the whole table before anything is written: keys, repeated codes, and the shape of the hierarchy.

import { hash } from "node:crypto";
import { codeLookupKey, normaliseForMatching } from "../../../model/records/lookup-keys.ts";
import { type Problem, problem } from "../../../problems/problem.ts";
import { copyString } from "../../common/memoize.ts";
import type { RecordLevel, SkippedRow } from "../../import-source.ts";
import type { Placement } from "./placement.ts";
import type { Cell } from "./row-builder.ts";

const digestOf = (cells: readonly Cell[]) =>
  hash(
    "sha1",
    JSON.stringify(cells.map(({ header, text, written }) => [normaliseForMatching(header), written ?? text]).sort()),
    "base64",
  ).slice(0, 16);

/** A row with no code, id or file name is identified by a digest of its cells, so an edit makes it a new row. */
export function rowKeyOf({ code, ownKey, files }: Placement, cells: readonly Cell[]): string {
  if (code) return codeLookupKey(code);
  if (ownKey) return `key:${normaliseForMatching(ownKey)}`;
  return files[0] ? `file:${normaliseForMatching(files[0])}` : `row:${digestOf(cells)}`;
}

interface IndexedRow {
  row: number;
  code: string | undefined;
  parent: string | undefined;
  level: RecordLevel | undefined;
}

const numberOf = (indexed: IndexedRow | number) => (typeof indexed === "number" ? indexed : indexed.row);

const MAX_LISTED_ROWS = 20;

/** `circle` holds each of its rows once, every row followed by its parent. */
function circleProblem(circle: readonly IndexedRow[]): Problem {
  const rows = circle
    .slice(0, MAX_LISTED_ROWS)
    .map(({ code, row }) =>
      code ? problem("parent-row-by-code", { code, row }) : problem("parent-row-by-key", { row }),
    );
  return problem("parent-rows-in-circle", { rows, more: circle.length - rows.length });
}

export class RowIndex {
  /** By key. A row that names neither parent nor level, as most do, is stored as just its number, to save memory. */
  private rows = new Map<string, IndexedRow | number>();
  /** For each row whose key an earlier row has: the key that it gets instead, and that earlier row. */
  readonly repeats = new Map<number, { key: string; first: number }>();
  readonly skippedRows = new Map<number, SkippedRow>();
  private readonly keysBySourceId = new Map<string, string>();
  /** Whether the parent column's header says that it holds ids, as AtoM's "parentId" does. */
  parentsAreKeys = false;
  /** Keys of the rows that have described records under them, and so are groupings. */
  private readonly parents = new Set<string>();
  /** Keys of all rows that are named as a parent, also by physical images. */
  private readonly referencedParents = new Set<string>();
  private readonly counts = new Map<string, number>();

  add(row: number, placement: Placement, cells: readonly Cell[]): void {
    const { code, ownKey, level } = placement;
    const parent = placement.parent && copyString(placement.parent);
    let key = rowKeyOf(placement, cells);
    const first = this.rows.get(key);
    if (first) {
      const count = (this.counts.get(key) ?? 1) + 1;
      this.counts.set(key, count);
      key = `${key}\n${count}`;
      this.repeats.set(row, { key, first: numberOf(first) });
    }
    this.rows.set(key, parent || level ? { row, code: code && copyString(code), parent, level } : row);
    if (ownKey && code && !this.keysBySourceId.has(normaliseForMatching(ownKey)))
      this.keysBySourceId.set(copyString(normaliseForMatching(ownKey)), key);
  }

  skip(row: number, severity: SkippedRow["severity"], reason: Problem): void {
    this.skippedRows.set(row, { row, skipped: true, severity, field: null, ...reason });
  }

  /** A parent cell may give another row's code or its own id. */
  keyOfParent(parent: string): string {
    return this.parentBySourceId(parent) ?? codeLookupKey(parent);
  }

  private parentBySourceId(parent: string): string | undefined {
    const key = this.keysBySourceId.get(normaliseForMatching(parent)) ?? `key:${normaliseForMatching(parent)}`;
    if (!this.rows.has(key)) return undefined;
    const isTakenAsCode = !this.parentsAreKeys && this.rows.has(codeLookupKey(parent));
    return isTakenAsCode ? undefined : key;
  }

  private isAmbiguous(parent: string): boolean {
    const key = this.parentBySourceId(parent);
    return key ? key.startsWith("key:") && this.counts.has(key) : this.counts.has(codeLookupKey(parent));
  }

  /** To be called once every row has been seen. */
  resolveHierarchy(): void {
    for (const indexed of this.rows.values()) {
      if (typeof indexed === "number" || !indexed.parent) continue;
      const key = this.keyOfParent(indexed.parent);
      this.referencedParents.add(key);
      if (indexed.level !== "photograph" && indexed.level !== "digital-file") this.parents.add(key);
      this.checkAncestry(indexed);
    }
  }

  *all(): Generator<{ key: string; row: number; level: RecordLevel }> {
    for (const [key, indexed] of this.rows) yield { key, row: numberOf(indexed), level: this.levelOf(key, indexed) };
  }

  /** Frees the rows that have no part in a hierarchy. `all` no longer lists them afterwards. */
  forgetPlainRows(): void {
    const kept = new Map<string, IndexedRow | number>();
    for (const [key, indexed] of this.rows)
      if (typeof indexed !== "number" || this.referencedParents.has(key)) kept.set(key, indexed);
    this.rows = kept;
  }

  /** As stated; or else a grouping if other rows stand under it. */
  levelOf(key: string, indexed = this.rows.get(key)): RecordLevel {
    if (typeof indexed === "object" && indexed.level) return indexed.level;
    return this.parents.has(key) ? "grouping" : "item";
  }

  isChildless(key: string): boolean {
    return !this.referencedParents.has(key);
  }

  depthOf(key: string): number {
    const indexed = this.rowByKey(key);
    return indexed ? this.ancestryOf(indexed).chain.length : 0;
  }

  /** A row that is stored as its number comes back without its code: only rows with a parent appear in problems. */
  private rowByKey(key: string): IndexedRow | undefined {
    const indexed = this.rows.get(key);
    return typeof indexed === "number"
      ? { row: indexed, code: undefined, parent: undefined, level: undefined }
      : indexed;
  }

  /** The row and its ancestors in the file, up to the top or to a repeat. `cycleIndex` is -1 unless one repeats. */
  private ancestryOf(indexed: IndexedRow): { chain: IndexedRow[]; cycleIndex: number } {
    const chain = new Set([indexed]);
    for (let at: IndexedRow | undefined = indexed; at?.parent; ) {
      at = this.rowByKey(this.keyOfParent(at.parent));
      if (at && chain.has(at)) return { chain: [...chain], cycleIndex: [...chain].indexOf(at) };
      if (at) chain.add(at);
    }
    return { chain: [...chain], cycleIndex: -1 };
  }

  private checkAncestry(indexed: IndexedRow): void {
    const { chain, cycleIndex } = this.ancestryOf(indexed);
    if (cycleIndex >= 0) {
      this.skip(indexed.row, "error", circleProblem(chain.slice(cycleIndex)));
      return;
    }
    const code = chain.find(({ parent }) => parent && this.isAmbiguous(parent))?.parent;
    if (code) this.skip(indexed.row, "error", problem("parent-code-on-several-rows", { code }));
  }
}
