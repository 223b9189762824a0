// Any element is a target by its path, such as `photograph.notches`, and is read by its declaration.
import { readDate } from "../../../model/dates/read.ts";
import { type Element, isWebAddress } from "../../../model/elements/declare.ts";
import { isKind, type Kind } from "../../../model/elements/kinds.ts";
import { elementsAlong } from "../../../model/elements/reference.ts";
import { isFields } from "../../../model/elements/walk.ts";
import { yesOrNo } from "../../../model/lists/description.ts";
import { readNumber } from "../../../model/measures/read.ts";
import { datingOf } from "../../../model/records/dating.ts";
import { mention } from "../../incoming.ts";
import { readWithWarning } from "./date-targets.ts";
import type { Cell, Row, Target } from "./row.ts";
import { piecesOf } from "./values.ts";

function linkTo(element: Element & { type: "link" }, name: string): string | undefined {
  if (element.to.includes("actor")) return mention({ kind: "actor", document: { name } });
  const type = element.facet === "place" || element.facet === "classification" ? element.facet : "subject";
  return element.to.includes("concept") ? mention({ kind: "concept", document: { label: name, type } }) : undefined;
}

/** Undefined where the text is no value of the element. */
function valueFor(element: Element, cell: Cell, row: Row): unknown {
  const { text } = cell;
  switch (element.type) {
    case "number":
      return readNumber(text);
    case "flag":
      return yesOrNo.match(text) && yesOrNo.match(text) === "yes";
    case "url":
      return isWebAddress(text) ? text : undefined;
    case "date":
      return datingOf(readWithWarning(cell, row));
    case "day": {
      const { earliest, latest } = readDate(text, row.datesOf(cell));
      return earliest && earliest === latest ? earliest : undefined;
    }
    case "choice":
      return element.list.match(text) ?? (element.open ? { other: text } : undefined);
    case "link":
      return linkTo(element, text);
    default:
      return text;
  }
}

const expected: Partial<Record<Element["type"], string>> = {
  number: "a number",
  flag: "yes or no",
  url: "a web address",
  day: "one exact day",
};

const expectation = (element: Element) =>
  element.type === "choice" ? `one of: ${element.list.values.join(", ")}` : expected[element.type];

const mappable = (along: Element[], leaf: Element) =>
  leaf.type !== "group" && !along.some((element) => element.automatic) && (leaf.type !== "link" || linkTo(leaf, ""));

export function elementTarget(path: string): Target | undefined {
  const [kind = "", ...names] = path.split(".");
  const along =
    isKind(kind) && kind !== "institute" && kind !== "actor" && kind !== "concept"
      ? elementsAlong(kind, names.join("."))
      : undefined;
  const leaf = along?.at(-1);
  if (!along || !leaf || !mappable(along, leaf)) return undefined;
  const repeating = along.findIndex((element) => element.repeats);
  const slot = repeating < 0 ? path : [kind, ...names.slice(0, repeating + 1)].join(".");
  return {
    label: along.map((element) => element.label).join(": "),
    fills: [kind === "acquisition" ? "item.acquisitions" : slot],
    dates: leaf.type === "date" || leaf.type === "day",
    read(cell, row) {
      const values = (repeating < 0 ? [cell.text] : piecesOf(cell.text, cell.separator ?? "|")).map((text) => {
        const value = text === "" ? undefined : valueFor(leaf, { ...cell, text }, row);
        if (text === "" || value !== undefined) return value;
        row.keep(cell);
        row.warn(cell, `"${text}" is not ${expectation(leaf)}; kept as text, staff-only`);
        return undefined;
      });
      row.byPath.set(path, values);
    },
  };
}

/** Columns of one repeating group run in parallel: the second value of each belongs to the second entry. */
export function setByPath(document: Record<string, unknown>, kind: Kind, path: string, values: unknown[]): void {
  const names = path.split(".");
  const along = elementsAlong(kind, path) ?? [];
  const set = (within: unknown, depth: number, value: unknown, position: number): unknown => {
    const [name, element] = [names[depth], along[depth]];
    if (name === undefined || !element) return value;
    const fields = isFields(within) ? { ...within } : {};
    const held = fields[name];
    if (element.repeats) {
      const entries: unknown[] = Array.isArray(held) ? [...held] : [];
      const at = element.type === "group" ? position : entries.length;
      while (entries.length < at) entries.push({});
      entries[at] = set(entries[at], depth + 1, value, 0);
      fields[name] = entries;
    } else fields[name] = set(held, depth + 1, value, position);
    return fields;
  };
  for (const [position, value] of values.entries()) {
    if (value !== undefined) Object.assign(document, set(document, 0, value, position));
  }
}
