// A mapping rule's `values`: what to read in place of a value, in every row of its column.
import { normaliseForMatching } from "../../../model/records/lookup-keys.ts";
import { splitCell } from "../../common/cell-values.ts";
import type { MappingRule } from "./mapping.ts";

/** Replaces the whole cell, or else each of its several values. Case and spacing do not count; "" leaves a value out. */
export function replacerFor({ values = {}, separator }: MappingRule): (text: string) => string {
  const replacements = new Map(Object.entries(values).map(([from, to]) => [normaliseForMatching(from), to]));
  if (replacements.size === 0) return (text) => text;
  const replacementOf = (text: string) => replacements.get(normaliseForMatching(text));
  return (text) => {
    const whole = replacementOf(text);
    if (whole !== undefined) return whole;
    const pieces = splitCell(text, separator);
    if (pieces.every((piece) => replacementOf(piece) === undefined)) return text;
    // An emptied value keeps its place, since the columns of a repeating group run in parallel.
    const replaced = pieces.map((piece) => replacementOf(piece) ?? piece);
    const joiner = separator ?? (text.includes("|") ? "|" : ";");
    return replaced.some(Boolean) ? replaced.join(`${joiner} `) : "";
  };
}
