import { foldText } from "../search/fold.ts";

export interface ListEntry {
  /** The heading that the value stands under, where the list has levels. */
  under?: string;
  /** Other wordings, in any language, that an import reads as this value. */
  also?: readonly string[];
}

export interface ValueList<Value extends string = string> {
  readonly values: readonly Value[];
  readonly entries: Readonly<Record<string, ListEntry>>;
  /** The value that a wording names, whatever its case, accents and spacing. */
  match(wording: string): Value | undefined;
}

/** The value "other, namely…" of an open list. */
export interface OtherValue {
  other: string;
}

const matchKey = (wording: string) => foldText(wording).replace(/[^\p{L}\p{N}]+/gu, "");

/** Declares a list. Each value gives its other wordings, separated by commas, or a whole entry. */
export function valueList<const Value extends string>(declared: Record<Value, string | ListEntry>): ValueList<Value> {
  const values = Object.keys(declared) as Value[];
  const entries: Record<string, ListEntry> = {};
  const byWording = new Map<string, Value>();
  for (const value of values) {
    const entry: string | ListEntry = declared[value];
    entries[value] = typeof entry === "string" ? { also: splitSynonyms(entry) } : entry;
    for (const wording of entries[value].also ?? []) byWording.set(matchKey(wording), value);
  }
  for (const value of values) byWording.set(matchKey(value), value);
  return { values, entries, match: (wording) => byWording.get(matchKey(wording)) };
}

/** A list whose values have no other wordings. */
export const simpleValueList = <const Value extends string>(...values: Value[]): ValueList<Value> =>
  valueList(Object.fromEntries(values.map((value) => [value, ""])) as Record<Value, string>);

export const under = (heading: string, also = ""): ListEntry => ({ under: heading, also: splitSynonyms(also) });

const splitSynonyms = (text: string) => (text === "" ? [] : text.split(", "));

/** The words of a chosen value, whether it is on the list or "other, namely…". */
export const choiceText = (value: string | OtherValue): string => (typeof value === "string" ? value : value.other);
