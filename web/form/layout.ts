// The one place that says which elements a form has, in what order and under what labels.
import type { Role } from "../../src/model/accounts/roles.ts";
import { elementsOf } from "../../src/model/elements/by-kind.ts";
import type { Element, Elements } from "../../src/model/elements/declare.ts";
import type { Kind } from "../../src/model/elements/kinds.ts";

export interface Placed {
  name: string;
  /** As the form shows it: its label, help, list and parts need not be the declared ones. */
  element: Element;
  /** Shown at once. The rest are a click away, unless they have a value. */
  first: boolean;
}

export interface FormFor {
  kind: Kind;
  /** The name of the collection's profile. */
  profile: string;
  role: Role;
}

/** Kinds with few core elements show this many of their first ones too. */
const leading: Partial<Record<Kind, number>> = {
  institute: 11,
  acquisition: 8,
  actor: 4,
  concept: 3,
  work: 4,
  profile: 4,
};

export function layoutOf({ kind, role }: FormFor): Placed[] {
  const elements: Elements = elementsOf[kind];
  const all = Object.entries(elements).map(([name, element], at) => ({
    name,
    element,
    first: element.core !== undefined || at < (leading[kind] ?? 0),
  }));
  if (role === "contributor") {
    return all.filter(
      ({ name, element, first }) =>
        name === "comments" || (first && !element.staffOnly && element.core !== "relationships"),
    );
  }

  return all;
}
