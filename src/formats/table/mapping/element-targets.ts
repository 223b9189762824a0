// Any element is a target by its path, such as `photograph.notches`, and is read by its declaration. A path may go on
// through a link (`item.works.work.location`) or into a date's bounds (`item.dates.date.earliest`).
import { readDate } from "../../../model/dates/read.ts";
import { elementsOf } from "../../../model/elements/by-kind.ts";
import type { Element, Elements } from "../../../model/elements/declare.ts";
import { isAuthority, isDescribed, isKind, isPhysical, type Kind } from "../../../model/elements/kinds.ts";
import { isFields } from "../../../model/elements/walk.ts";
import { type Mention, mention, mentioned } from "../../incoming.ts";
import { expectation, isTie, valueFor } from "./element-values.ts";
import type { Cell, Placed, Row, Target } from "./row.ts";
import { piecesOf } from "./values.ts";

/** What parts the entries of a list, and within one of them those of the next list down. */
export const SEPARATORS = ["|", ";", "+"];

const partsOf = (element: Element): Elements => {
  const linked = element.type === "link" ? element.to.find(isAuthority) : undefined;
  return element.type === "group" ? element.of : linked ? elementsOf[linked] : {};
};

/** A header in any case, with its names spelt as they are declared. */
function asDeclared(path: string): string {
  const [kind = "", ...given] = path.toLowerCase().split(".");
  let within: Elements = isKind(kind) ? elementsOf[kind] : {};
  const names = given.map((lower) => {
    const [name = lower, element] = Object.entries(within).find(([each]) => each.toLowerCase() === lower) ?? [];
    within = element ? partsOf(element) : {};
    return name;
  });
  return [kind, ...names].join(".");
}

function routeOf(
  kind: Kind,
  names: readonly string[],
): { along: Element[]; bound?: "earliest" | "latest" } | undefined {
  const along: Element[] = [];
  let within: Elements = elementsOf[kind];
  for (const [at, name] of names.entries()) {
    const isBound = (name === "earliest" || name === "latest") && at === names.length - 1;
    if (isBound && along.at(-1)?.type === "date") return { along, bound: name };
    const element = Object.hasOwn(within, name) ? within[name] : undefined;
    if (!element || element.automatic) return undefined;
    along.push(element);
    within = partsOf(element);
  }
  return { along };
}

function pieces(
  text: string,
  [separator, ...deeper]: readonly string[],
  at: number[] = [],
): { at: number[]; text: string }[] {
  if (separator === undefined) return text === "" ? [] : [{ at, text }];
  return piecesOf(text, separator).flatMap((piece, position) => pieces(piece, deeper, [...at, position]));
}

/** CDWA's Earliest Date and Latest Date, in columns of their own. 9999 leaves the end open. */
function boundFor(bound: "earliest" | "latest", cell: Cell, row: Row) {
  if (bound === "latest" && cell.text === "9999") return { text: cell.text };
  const day = readDate(cell.text, row.datesOf(cell))[bound];
  return day ? { text: cell.text, [bound]: day } : undefined;
}

/** `item.local[Film number]` is one local element. */
const localTarget = (kind: Kind, name: string): Target => ({
  label: name,
  fills: [`${kind}.local[${name}]`],
  many: true,
  read(cell, row) {
    const values = piecesOf(cell.text, cell.separator ?? "|").map((value) => ({ at: [], value: { name, value } }));
    row.byPath.set(`${kind}.local`, [...(row.byPath.get(`${kind}.local`) ?? []), ...values]);
  },
});

/** Of an institute, a table may give what the standards describe, but none of its settings. */
function takesColumns(kind: Kind, names: readonly string[]): boolean {
  if (kind !== "institute") return isDescribed(kind) || isPhysical(kind) || kind === "acquisition";
  const leaf = routeOf(kind, names)?.along.at(-1);
  return Boolean(leaf?.sepiades ?? leaf?.daguerreobase) && names[0] !== "name";
}

export const hasElement = (kind: Kind, names: readonly string[]) => routeOf(kind, names) !== undefined;

/** `item.subjects[APT]` takes its terms from that scheme. */
export function elementTarget(target: string): Target | undefined {
  const [, written = "", qualifier] = /^([^[]*)(?:\[(.+)\])?$/s.exec(target) ?? [];
  const path = asDeclared(written);
  const [kind = "", ...names] = path.split(".");
  if (!isKind(kind) || !takesColumns(kind, names)) return undefined;
  const { along = [], bound } = routeOf(kind, names) ?? {};
  const leaf = along.at(-1);
  if (leaf && qualifier && names.join() === "local") return localTarget(kind, qualifier);
  if (!leaf || leaf.type === "group" || (leaf.type === "link" && leaf.to.includes("acquisition"))) return undefined;
  if (qualifier && !(leaf.type === "link" && leaf.to.includes("concept") && !leaf.scheme)) return undefined;

  const whole = along.findIndex((element) => element.repeats || element.type !== "group");
  const lists = along.filter((element) => element.repeats).length;
  return {
    label: [...along.map((element) => element.label), ...[bound ?? qualifier ?? []].flat()].join(": "),
    fills: [kind === "acquisition" ? "item.acquisitions" : [kind, ...names.slice(0, whole + 1)].join(".")],
    names,
    many: lists === 1 && leaf.repeats,
    ties: isTie(leaf),
    dates: leaf.type === "date" || leaf.type === "day",
    read(cell, row) {
      const separators = [cell.separator ?? "|", ...SEPARATORS.filter((each) => each !== (cell.separator ?? "|"))];
      const values = pieces(cell.text, separators.slice(0, lists)).flatMap(({ at, text }): Placed[] => {
        const value = bound
          ? boundFor(bound, { ...cell, text }, row)
          : valueFor(leaf, { ...cell, text }, row, qualifier);
        // The values of a plain list join any that other columns gave.
        if (value !== undefined) return [{ at: leaf.repeats ? at.slice(0, lists - 1) : at, value }];
        row.keep(cell);
        row.warn(cell, `"${text}" is not ${bound ? "a date" : expectation(leaf)}; kept as text, staff-only`);
        return [];
      });
      row.byPath.set(path, [...(row.byPath.get(path) ?? []), ...values]);
    },
  };
}

/** Whole years stay years: 1903/1931. */
function spanOf(earliest: string, latest: unknown): string {
  const span = `${earliest}/${latest ?? ".."}`;
  return span.replace(/^(\d{4})-01-01\/(\d{4})-12-31$/, (_, first, last) =>
    first === last ? first : `${first}/${last}`,
  );
}

/** Given bounds replace those read from the wording. Without a wording, they make one. */
function withBound(held: unknown, name: string, given: unknown, worded: boolean): unknown {
  const [date, bound] = [isFields(held) ? held : {}, isFields(given) ? given : {}];
  const merged = { ...date, [name]: bound[name] };
  const text = worded ? date.text : [...new Set([date.text ?? [], bound.text].flat())].join("/");
  const isPair = merged.earliest !== undefined && (name === "latest" || merged.latest !== undefined);
  return { ...merged, text, edtf: isPair ? spanOf(`${merged.earliest}`, merged.latest) : undefined };
}

/**
 * Columns of one repeating group run in parallel: the second value of each belongs to the second entry.
 * `worded`: for a date's bound, whether the row has a column for the date itself.
 */
export function setByPath(
  document: Record<string, unknown>,
  kind: Kind,
  path: string,
  values: Placed[],
  worded = false,
): void {
  const names = path.split(".");
  const { along = [], bound } = routeOf(kind, names) ?? {};
  const into = (held: unknown, depth: number, placed: Placed): unknown => {
    const element = along[depth];
    if (depth === along.length - 1)
      return bound ? withBound(held, bound, placed.value, worded && held !== undefined) : placed.value;
    if (element?.type !== "link") return set(held, depth + 1, placed);
    const record = (typeof held === "string" && mentioned(held)) || {
      kind: element.to.find(isAuthority),
      document: {},
    };
    return mention({ kind: record.kind, document: set(record.document, depth + 1, placed) } as Mention);
  };
  const set = (within: unknown, depth: number, { at, value }: Placed): Record<string, unknown> => {
    const name = names[depth] ?? "";
    const fields = isFields(within) ? within : {};
    const held = fields[name];
    if (!along[depth]?.repeats) return { ...fields, [name]: into(held, depth, { at, value }) };
    const entries: unknown[] = Array.isArray(held) ? [...held] : [];
    const [position = entries.length, ...deeper] = at;
    while (entries.length < position && along[depth].type === "group") entries.push({});
    entries[Math.min(position, entries.length)] = into(entries[position], depth, { at: deeper, value });
    return { ...fields, [name]: entries };
  };
  for (const placed of values) Object.assign(document, set(document, 0, placed));
}
