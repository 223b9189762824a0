// A record keeps all its local elements in one list of names and values. The form gives each a field of its own.
import { choice, text } from "../../src/model/elements/declare.ts";
import { local } from "../../src/model/elements/own.ts";
import { listOf as listOfValues } from "../../src/model/lists/value-list.ts";
import type { LocalElement } from "../../src/model/profiles/profile.ts";
import { listOf, partsOf } from "./values.ts";

/** A field's share of an element's value. */
export interface Share {
  key: string;
  read(whole: unknown): unknown;
  write(whole: unknown, value: unknown): unknown;
}

export function localField({ name, help = "", repeats, required, values, ...declared }: LocalElement) {
  const facts = { label: name, help, repeats, staffOnly: !declared.public };
  const isOwn = (entry: unknown) => partsOf(entry).name === name;
  const share: Share = {
    key: name,
    read(whole) {
      const held = listOf(whole).flatMap((entry) => (isOwn(entry) ? [partsOf(entry).value] : []));
      return repeats ? held : held[0];
    },
    write(whole, value) {
      // An import may have given several values where the form shows one. Those stay.
      const unshown = repeats ? [] : listOf(whole).filter(isOwn).slice(1);
      const typed = repeats ? listOf(value) : value ? [value] : [];
      const others = listOf(whole).filter((entry) => !isOwn(entry));
      return [...others, ...typed.map((each) => ({ name, value: each })), ...unshown];
    },
  };
  const element = values.length > 0 ? choice(listOfValues(...values), facts) : text(facts);
  return { name: "local", element: { ...element, required }, share };
}

/** The entries that another profile or an import left, for which this profile has no element. */
export function strayLocalField(declared: readonly LocalElement[]) {
  const isDeclared = (entry: unknown) => declared.some(({ name }) => name === partsOf(entry).name);
  const share: Share = {
    key: "",
    read: (whole) => listOf(whole).filter((entry) => !isDeclared(entry)),
    write: (whole, value) => [...listOf(whole).filter(isDeclared), ...listOf(value)],
  };
  return { name: "local", element: { ...local, label: "Other local elements" }, share };
}
