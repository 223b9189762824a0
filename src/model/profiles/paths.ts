import type { Element } from "../elements/declare.ts";
import { isKind } from "../elements/kinds.ts";
import { elementsOnPath } from "../elements/reference.ts";
import { isPlainObject } from "../elements/walk.ts";

/** The elements on the way down `item.copyright.statement`; undefined if there is no such path. */
export function elementsOnFullPath(path: string): Element[] | undefined {
  const [kind = "", ...names] = path.split(".");
  return isKind(kind) ? elementsOnPath(kind, names.join(".")) : undefined;
}

/** Whether the path is that of the element or of one of its parts. */
export const isPathWithin = (path: string, element: string) => path === element || path.startsWith(`${element}.`);

/** Every value at the end of the names, through any number of lists. */
export function valuesAt(value: unknown, [name, ...rest]: readonly string[]): unknown[] {
  const entries: unknown[] = [value ?? []].flat();
  if (name === undefined) return entries;
  return entries.filter(isPlainObject).flatMap((entry) => valuesAt(entry[name], rest));
}

/** Puts a value at the end of a path. In a list of entries it goes into the first. */
export function withValueAtPath(
  within: unknown,
  names: readonly string[],
  chain: readonly Element[],
  value: unknown,
): unknown {
  const [name] = names;
  const [element] = chain;
  if (name === undefined || !element) return value;
  const fields = isPlainObject(within) ? within : {};
  const inner = withValueAtPath([fields[name]].flat()[0], names.slice(1), chain.slice(1), value);
  return { ...fields, [name]: element.repeats ? [inner].flat() : inner };
}
