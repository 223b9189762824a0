// Visits a document by its declarations. Documents are validated before they get here, so a value has the shape
// that its element declares.
import type { Other } from "../lists/value-list.ts";
import { type Document, elementsOf } from "./by-kind.ts";
import type { Dating, Element, Elements } from "./declare.ts";
import type { Kind } from "./kinds.ts";

interface LeafValues {
  text: string;
  number: number;
  flag: boolean;
  day: string;
  url: string;
  date: Dating;
  choice: string | Other;
  link: string;
}

/** One value of an element that is not a group. */
export type Leaf = {
  [Type in keyof LeafValues]: {
    type: Type;
    value: LeafValues[Type];
    element: Element & { type: Type };
    /** The name of the record's own element that it is, or is part of. */
    top: string;
    staffOnly: boolean;
    searched: Element["searched"];
  };
}[keyof LeafValues];

type Fields = Record<string, unknown>;
export const isFields = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** A document's values by element name, for code that treats all elements alike. */
export const fieldsOf = (document: Document): Readonly<Fields> => document;

/** Whether the public is denied a value, or a whole entry of a group. */
export type Withheld = (value: unknown, element: Element, path: string) => boolean;

/** With `withheld`, what that denies is marked as staff-only too. */
export function leavesOf(kind: Kind, document: Document, withheld?: Withheld): Leaf[] {
  const leaves: Leaf[] = [];
  const visit = (
    elements: Elements,
    values: Fields,
    prefix: string,
    within?: Pick<Leaf, "top" | "staffOnly" | "searched">,
  ) => {
    for (const name in values) {
      const element = elements[name];
      const held = values[name];
      if (!element || held === undefined) continue;
      const top = within?.top ?? name;
      const path = withheld ? `${prefix}.${name}` : "";
      const searched = element.searched ?? within?.searched;
      for (const value of Array.isArray(held) ? held : [held]) {
        const staffOnly = (within?.staffOnly || element.staffOnly || withheld?.(value, element, path)) ?? false;
        if (element.type === "group") visit(element.of, value, path, { top, staffOnly, searched });
        else leaves.push({ type: element.type, value, element, top, staffOnly, searched } as Leaf);
      }
    }
  };
  visit(elementsOf[kind], document, kind);
  return leaves;
}

/** Gives a value in place of `value`, or undefined to leave it out. For a group it is called before its parts. */
export type Rewrite = (value: unknown, element: Element, path: string) => unknown;

/** A copy of the document with each value rewritten. Groups and lists that end up empty are left out. */
export function rewrite<K extends Kind>(kind: K, document: Document<K>, change: Rewrite): Document<K> {
  const visit = (elements: Elements, values: Fields, prefix: string): Fields | undefined => {
    let result: Fields | undefined;
    for (const name in values) {
      const element = elements[name];
      const held = values[name];
      if (!element || held === undefined) continue;
      const path = `${prefix}.${name}`;
      const one = (value: unknown) => {
        const changed = change(value, element, path);
        return element.type === "group" && isFields(changed) ? visit(element.of, changed, path) : changed;
      };
      const kept = Array.isArray(held) ? held.map(one).filter((value) => value !== undefined) : one(held);
      if (kept === undefined || (Array.isArray(kept) && kept.length === 0)) continue;
      result ??= {};
      result[name] = kept;
    }
    return result;
  };
  return (visit(elementsOf[kind], document, kind) ?? {}) as Document<K>;
}

export const without = <K extends Kind>(kind: K, document: Document<K>, withheld: Withheld): Document<K> =>
  rewrite(kind, document, (value, element, path) => (withheld(value, element, path) ? undefined : value));

export const linksOf = (kind: Kind, document: Document) =>
  leavesOf(kind, document).filter((leaf) => leaf.type === "link");
