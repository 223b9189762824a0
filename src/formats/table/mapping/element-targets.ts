// Any element is a target by its path, such as `photograph.notches`, and is read by its declaration. A path may go on
// through a link (`item.works.work.location`) or into a date's bounds (`item.dates.date.earliest`).

import { readDate } from "../../../model/dates/read.ts";
import { elementsOf } from "../../../model/elements/by-kind.ts";
import type { Element, Elements } from "../../../model/elements/declare.ts";
import { isAuthorityKind, isDescribedKind, isKind, isPhysicalKind, type Kind } from "../../../model/elements/kinds.ts";
import { isPlainObject } from "../../../model/elements/walk.ts";
import { problem } from "../../../problems/problem.ts";
import { splitCell } from "../../common/cell-values.ts";
import { type AuthorityRef, decodeAuthorityRef, encodeAuthorityRef } from "../../import-source.ts";
import { isDeferredLinkElement, parseElementValue, unreadValueProblem } from "./element-values.ts";
import type { Cell, MappingTarget, PositionedValue, RowBuilder } from "./row-builder.ts";

/** The separators of nested lists in one cell, the outermost first. */
export const LIST_SEPARATORS = ["|", ";", "+"];

/** The kind of record that a link names by its values, which an import finds or makes. */
export const namedKindOf = (element: Element) =>
  element.type === "link" ? element.to.find((kind) => isAuthorityKind(kind) || kind === "acquisition") : undefined;

const childElementsOf = (element: Element): Elements => {
  if (element.type === "group") return element.of;
  const linkedKind = namedKindOf(element);
  return linkedKind ? elementsOf[linkedKind] : {};
};

/** The path with its names in the case in which they are declared. */
function canonicalPath(path: string): string {
  const [kind = "", ...given] = path.toLowerCase().split(".");
  let within: Elements = isKind(kind) ? elementsOf[kind] : {};
  const names = given.map((lower) => {
    const [name = lower, element] = Object.entries(within).find(([each]) => each.toLowerCase() === lower) ?? [];
    within = element ? childElementsOf(element) : {};
    return name;
  });
  return [kind, ...names].join(".");
}

function resolvePath(
  kind: Kind,
  names: readonly string[],
): { chain: Element[]; bound?: "earliest" | "latest" } | undefined {
  const chain: Element[] = [];
  let within: Elements = elementsOf[kind];
  for (const [at, name] of names.entries()) {
    const isBound = (name === "earliest" || name === "latest") && at === names.length - 1;
    if (isBound && chain.at(-1)?.type === "date") return { chain, bound: name };
    const element = Object.hasOwn(within, name) ? within[name] : undefined;
    if (!element || element.automatic) return undefined;
    chain.push(element);
    within = childElementsOf(element);
  }
  return { chain };
}

function splitNested(
  text: string,
  [separator, ...deeper]: readonly string[],
  at: number[] = [],
): { at: number[]; text: string }[] {
  if (separator === undefined) return text === "" ? [] : [{ at, text }];
  return splitCell(text, separator).flatMap((piece, position) => splitNested(piece, deeper, [...at, position]));
}

/** CDWA's Earliest Date and Latest Date, in columns of their own. 9999 leaves the end open. */
function boundFor(bound: "earliest" | "latest", cell: Cell, row: RowBuilder) {
  if (bound === "latest" && cell.text === "9999") return { text: cell.text };
  const day = readDate(cell.text, row.dateOptionsFor(cell))[bound];
  return day ? { text: cell.text, [bound]: day } : undefined;
}

/** `item.local[Film number]` is one local element. */
const localTarget = (kind: Kind, name: string): MappingTarget => ({
  label: name,
  fills: [`${kind}.local[${name}]`],
  allowsManyColumns: true,
  read(cell, row) {
    const values = splitCell(cell.text, cell.separator ?? "|").map((value) => ({ at: [], value: { name, value } }));
    row.byPath.set(`${kind}.local`, [...(row.byPath.get(`${kind}.local`) ?? []), ...values]);
  },
});

/** Of an institute, a table may give what the standards describe, but none of its settings. */
function canBeImported(kind: Kind, names: readonly string[]): boolean {
  if (kind !== "institute") return isDescribedKind(kind) || isPhysicalKind(kind) || kind === "acquisition";
  const leaf = resolvePath(kind, names)?.chain.at(-1);
  return Boolean(leaf?.sepiades ?? leaf?.daguerreobase) && names[0] !== "name";
}

export const hasElement = (kind: Kind, names: readonly string[]) => resolvePath(kind, names) !== undefined;

/** `item.subjects[APT]` takes its terms from that scheme. */
export function elementTarget(target: string): MappingTarget | undefined {
  const [, written = "", qualifier] = /^([^[]*)(?:\[(.+)\])?$/s.exec(target) ?? [];
  const path = canonicalPath(written);
  const [kind = "", ...names] = path.split(".");
  if (!isKind(kind) || !canBeImported(kind, names)) return undefined;
  const { chain = [], bound } = resolvePath(kind, names) ?? {};
  const leaf = chain.at(-1);
  if (leaf && qualifier && names.join() === "local") return localTarget(kind, qualifier);
  if (!leaf || leaf.type === "group" || (leaf.type === "link" && leaf.to.includes("acquisition"))) return undefined;
  if (qualifier && !(leaf.type === "link" && leaf.to.includes("concept") && !leaf.scheme)) return undefined;

  // A slot reaches down through plain groups, as far as the first list or value.
  const slotDepth = chain.findIndex((element) => element.repeats || element.type !== "group");
  const labels = chain.map((element) => element.label);
  const labelSuffix = bound ?? qualifier;
  const listCount = chain.filter((element) => element.repeats).length;
  return {
    label: (labelSuffix ? [...labels, labelSuffix] : labels).join(": "),
    fills: [kind === "acquisition" ? "item.acquisitions" : [kind, ...names.slice(0, slotDepth + 1)].join(".")],
    names,
    allowsManyColumns: listCount === 1 && leaf.repeats,
    isDeferredLink: isDeferredLinkElement(leaf),
    isDate: leaf.type === "date" || leaf.type === "day",
    read(cell, row) {
      const outermost = cell.separator ?? "|";
      const separators = [outermost, ...LIST_SEPARATORS.filter((each) => each !== outermost)];
      const values = splitNested(cell.text, separators.slice(0, listCount)).flatMap(
        ({ at, text }): PositionedValue[] => {
          const value = bound
            ? boundFor(bound, { ...cell, text }, row)
            : parseElementValue(leaf, { ...cell, text }, row, qualifier);
          // The values of a plain list join any that other columns gave.
          if (value !== undefined) return [{ at: leaf.repeats ? at.slice(0, listCount - 1) : at, value }];
          row.keepUnmapped(cell);
          row.warn(cell, bound ? problem("cell-not-a-date", { text }) : unreadValueProblem(leaf, { ...cell, text }));
          return [];
        },
      );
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

/** A bound from its own column replaces the one read from the date's text. With no text, the bounds become the text. */
function withBound(existing: unknown, name: string, given: unknown, hasDateText: boolean): unknown {
  const date = isPlainObject(existing) ? existing : {};
  const bound = isPlainObject(given) ? given : {};
  const merged = { ...date, [name]: bound[name] };
  const text = hasDateText ? date.text : [...new Set([date.text ?? [], bound.text].flat())].join("/");
  const isPair = merged.earliest !== undefined && (name === "latest" || merged.latest !== undefined);
  return { ...merged, text, edtf: isPair ? spanOf(`${merged.earliest}`, merged.latest) : undefined };
}

/**
 * Columns of one repeating group run in parallel: the second value of each belongs to the second entry.
 * `hasDateText`: for a date's bound, whether the row has a column for the date itself.
 */
export function setByPath(
  document: Record<string, unknown>,
  kind: Kind,
  path: string,
  values: PositionedValue[],
  hasDateText = false,
): void {
  const names = path.split(".");
  const { chain = [], bound } = resolvePath(kind, names) ?? {};
  const valueAt = (existing: unknown, depth: number, positioned: PositionedValue): unknown => {
    const element = chain[depth];
    if (depth === chain.length - 1)
      return bound
        ? withBound(existing, bound, positioned.value, hasDateText && existing !== undefined)
        : positioned.value;
    if (element?.type !== "link") return fieldsWith(existing, depth + 1, positioned);
    const record = (typeof existing === "string" && decodeAuthorityRef(existing)) || {
      kind: namedKindOf(element),
      document: {},
    };
    return encodeAuthorityRef({
      kind: record.kind,
      document: fieldsWith(record.document, depth + 1, positioned),
    } as AuthorityRef);
  };
  const fieldsWith = (within: unknown, depth: number, { at, value }: PositionedValue): Record<string, unknown> => {
    const name = names[depth] ?? "";
    const fields = isPlainObject(within) ? within : {};
    const existing = fields[name];
    if (!chain[depth]?.repeats) return { ...fields, [name]: valueAt(existing, depth, { at, value }) };
    const entries: unknown[] = Array.isArray(existing) ? [...existing] : [];
    const [position = entries.length, ...deeper] = at;
    while (entries.length < position && chain[depth].type === "group") entries.push({});
    entries[Math.min(position, entries.length)] = valueAt(entries[position], depth, { at: deeper, value });
    return { ...fields, [name]: entries };
  };
  for (const positioned of values) Object.assign(document, fieldsWith(document, 0, positioned));
}
