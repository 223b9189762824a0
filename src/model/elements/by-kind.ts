import { actor } from "./actor.ts";
import { concept } from "./concept.ts";
import type { Elements, Values } from "./declare.ts";
import type { Kind } from "./kinds.ts";
import { acquisition } from "./sepiades/acquisition.ts";
import { registration, restricted } from "./sepiades/administration.ts";
import { collection, grouping } from "./sepiades/aggregate.ts";
import { digitalFile } from "./sepiades/digital-file.ts";
import { institute } from "./sepiades/institute.ts";
import { item } from "./sepiades/item.ts";
import { photograph } from "./sepiades/photograph.ts";

/** The elements that a record of each kind stores. */
export const elementsOf = {
  institute,
  acquisition,
  collection,
  grouping,
  item,
  photograph,
  "digital-file": digitalFile,
  actor,
  concept,
} satisfies Record<Kind, Elements>;

export type Document<K extends Kind = Kind> = { [Each in K]: Values<(typeof elementsOf)[Each]> }[K];

const derived = (level: string, restrictions?: string) => ({
  registration: registration(`${level}.1.1`),
  restricted: restricted(restrictions),
});

/** The elements that are worked out from a record's revisions and document, and never stored. */
export const derivedElementsOf: Record<Kind, Elements> = {
  institute: { registration: registration("A.1.1") },
  acquisition: derived("B", "B.1.7"),
  collection: derived("C", "C.1.3"),
  grouping: derived("D", "D.1.3"),
  item: derived("E"),
  photograph: derived("E", "E.1.3"),
  "digital-file": derived("E", "E.1.3"),
  actor: { registration: registration() },
  concept: { registration: registration() },
};
