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

/** What a walk needs of an element, in one shape: the elements' own many shapes are slow to read. */
interface Step {
  element: Element;
  type: Element["type"];
  path: string;
  top: string;
  staffOnly: boolean;
  searched: Element["searched"];
  parts: Steps | undefined;
}
type Steps = Map<string, Step>;

function stepsOf(elements: Elements, prefix: string, only?: Element["type"], within?: Step): Steps {
  const steps: Steps = new Map();
  for (const [name, element] of Object.entries(elements)) {
    const step: Step = {
      element,
      type: element.type,
      path: `${prefix}.${name}`,
      top: within?.top ?? name,
      staffOnly: element.staffOnly ?? false,
      searched: element.searched ?? within?.searched,
      parts: undefined,
    };
    if (element.type === "group") step.parts = stepsOf(element.of, step.path, only, step);
    if (!only || step.type === only || step.parts?.size) steps.set(name, step);
  }
  return steps;
}

function stepsByKind(only?: Element["type"]): (kind: Kind) => Steps {
  const known = new Map<Kind, Steps>();
  return (kind) => {
    let steps = known.get(kind);
    if (!steps) {
      steps = stepsOf(elementsOf[kind], kind, only);
      known.set(kind, steps);
    }
    return steps;
  };
}

const [allSteps, linkSteps] = [stepsByKind(), stepsByKind("link")];

function gather(leaves: Leaf[], steps: Steps, values: Fields, closed: boolean, withheld?: Withheld): Leaf[] {
  for (const name in values) {
    const step = steps.get(name);
    const held = values[name];
    if (!step || held === undefined) continue;
    const { element, type, top, searched, parts } = step;
    for (const value of Array.isArray(held) ? held : [held]) {
      const staffOnly = closed || step.staffOnly || (withheld?.(value, element, step.path) ?? false);
      if (parts) gather(leaves, parts, value, staffOnly, withheld);
      else leaves.push({ type, value, element, top, staffOnly, searched } as Leaf);
    }
  }
  return leaves;
}

/** With `withheld`, what that denies is marked as staff-only too. */
export const leavesOf = (kind: Kind, document: Document, withheld?: Withheld): Leaf[] =>
  gather([], allSteps(kind), document, false, withheld);

export const linksOf = (kind: Kind, document: Document) =>
  gather([], linkSteps(kind), document, false).filter((leaf) => leaf.type === "link");

/** Gives a value in place of `value`, or undefined to leave it out. For a group it is called before its parts. */
type Rewrite = (value: unknown, element: Element, path: string) => unknown;

function rewritten(step: Step, value: unknown, change: Rewrite): unknown {
  const changed = change(value, step.element, step.path);
  return step.parts && isFields(changed) ? rewriteFields(step.parts, changed, change) : changed;
}

function rewriteHeld(step: Step, held: unknown, change: Rewrite): unknown {
  const kept = Array.isArray(held)
    ? held.map((value) => rewritten(step, value, change)).filter((value) => value !== undefined)
    : rewritten(step, held, change);
  return Array.isArray(kept) && kept.length === 0 ? undefined : kept;
}

function rewriteFields(steps: Steps, values: Fields, change: Rewrite): Fields | undefined {
  let result: Fields | undefined;
  for (const name in values) {
    const step = steps.get(name);
    const held = values[name];
    const kept = step && held !== undefined ? rewriteHeld(step, held, change) : undefined;
    if (kept === undefined) continue;
    result ??= {};
    result[name] = kept;
  }
  return result;
}

/** A copy of the document with each value rewritten. Groups and lists that end up empty are left out. */
export const rewrite = <K extends Kind>(kind: K, document: Document<K>, change: Rewrite) =>
  (rewriteFields(allSteps(kind), document, change) ?? {}) as Document<K>;

function stepAt(steps: Steps, names: readonly string[]): Step | undefined {
  let step: Step | undefined;
  for (const name of names) {
    step = (step ? step.parts : steps)?.get(name);
    if (!step) break;
  }
  return step;
}

/** What the element at a path holds, with each link replaced. Where it holds no link, it comes back itself. */
export function relinked(kind: Kind, names: readonly string[], held: unknown, replace: (link: string) => string) {
  const step = stepAt(linkSteps(kind), names) && stepAt(allSteps(kind), names);
  if (!step) return held;
  let hasLinks = false;
  const result = rewriteHeld(step, held, (value, element) => {
    if (typeof value !== "string" || element.type !== "link") return value;
    hasLinks = true;
    return replace(value);
  });
  return hasLinks ? result : held;
}

export const without = <K extends Kind>(kind: K, document: Document<K>, withheld: Withheld): Document<K> =>
  rewrite(kind, document, (value, element, path) => (withheld(value, element, path) ? undefined : value));
