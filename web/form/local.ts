// A record keeps all its local elements in one list of names and values. The form gives each a field of its own.
import { choice, text } from "../../src/model/elements/declare.ts";
import { local } from "../../src/model/elements/non-standard.ts";
import { simpleValueList as listOfValues } from "../../src/model/lists/value-list.ts";
import type { LocalElement } from "../../src/model/profiles/profile.ts";
import { asList, asObject } from "./values.ts";

/** A field's share of an element's value. */
export interface ValueSlice {
  key: string;
  read(entries: unknown): unknown;
  write(entries: unknown, value: unknown): unknown;
}

export function localField({ name, help = "", repeats, required, values, ...declared }: LocalElement) {
  const facts = { label: name, help, repeats, staffOnly: !declared.public };
  const isOwn = (entry: unknown) => asObject(entry).name === name;
  const share: ValueSlice = {
    key: name,
    read(entries) {
      const ownValues = asList(entries).flatMap((entry) => (isOwn(entry) ? [asObject(entry).value] : []));
      return repeats ? ownValues : ownValues[0];
    },
    write(entries, value) {
      // An import may have given several values where the form shows one. Those stay.
      const unshown = repeats ? [] : asList(entries).filter(isOwn).slice(1);
      const typed = repeats ? asList(value) : value ? [value] : [];
      const others = asList(entries).filter((entry) => !isOwn(entry));
      return [...others, ...typed.map((each) => ({ name, value: each })), ...unshown];
    },
  };
  const element = values.length > 0 ? choice(listOfValues(...values), facts) : text(facts);
  return { name: "local", element: { ...element, required }, slice: share };
}

/** The entries that another profile or an import left, for which this profile has no element. */
export function undeclaredLocalField(declared: readonly LocalElement[]) {
  const isDeclared = (entry: unknown) => declared.some(({ name }) => name === asObject(entry).name);
  const share: ValueSlice = {
    key: "",
    read: (entries) => asList(entries).filter((entry) => !isDeclared(entry)),
    write: (entries, value) => [...asList(entries).filter(isDeclared), ...asList(value)],
  };
  return { name: "local", element: { ...local, label: "Other local elements" }, slice: share };
}
