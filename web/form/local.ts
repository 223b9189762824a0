// A record keeps all its local elements in one list of names and values. The form gives each a field of its own.
import { choice, text } from "../../src/model/elements/declare.ts";
import { local } from "../../src/model/elements/non-standard.ts";
import { simpleValueList as listOfValues } from "../../src/model/lists/value-list.ts";
import type { LocalElement } from "../../src/model/profiles/profile.ts";
import { t } from "../language/words.ts";
import { asList, asObject } from "./values.ts";

/** Reads and writes the entries of a repeating element that belong to one field. */
export interface ValueSlice {
  key: string;
  read(entries: unknown): unknown;
  write(entries: unknown, value: unknown): unknown;
}

export function localField({ name, help = "", repeats, required, values, ...declared }: LocalElement) {
  const properties = { label: name, help, repeats, staffOnly: !declared.public };
  const isOwn = (entry: unknown) => asObject(entry).name === name;
  const slice: ValueSlice = {
    key: name,
    read(entries) {
      const ownValues = asList(entries).flatMap((entry) => (isOwn(entry) ? [asObject(entry).value] : []));
      return repeats ? ownValues : ownValues[0];
    },
    write(entries, value) {
      // An import may have given several values where the form shows one. Those stay.
      const hiddenEntries = repeats ? [] : asList(entries).filter(isOwn).slice(1);
      const typed = repeats ? asList(value) : [value].filter(Boolean);
      const others = asList(entries).filter((entry) => !isOwn(entry));
      return [...others, ...typed.map((each) => ({ name, value: each })), ...hiddenEntries];
    },
  };
  const element = values.length > 0 ? choice(listOfValues(...values), properties) : text(properties);
  return { name: "local", element: { ...element, required }, slice };
}

/** The entries that another profile or an import left, for which this profile has no element. */
export function undeclaredLocalField(declared: readonly LocalElement[]) {
  const isDeclared = (entry: unknown) => declared.some(({ name }) => name === asObject(entry).name);
  const slice: ValueSlice = {
    key: "",
    read: (entries) => asList(entries).filter((entry) => !isDeclared(entry)),
    write: (entries, value) => [...asList(entries).filter(isDeclared), ...asList(value)],
  };
  return { name: "local", element: { ...local, label: t("Fields from another form") }, slice };
}
