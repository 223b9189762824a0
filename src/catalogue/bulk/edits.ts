// What one step of a bulk edit does to one document.
import type { BulkEdit } from "../../model/api/bulk.ts";
import type { Document } from "../../model/elements/by-kind.ts";
import type { Element } from "../../model/elements/declare.ts";
import type { Kind } from "../../model/elements/kinds.ts";
import { elementsAlong } from "../../model/elements/reference.ts";
import { isFields, rewrite } from "../../model/elements/walk.ts";
import { liesUnder } from "../../model/profiles/paths.ts";
import { validDocument } from "../../model/records/validate.ts";
import { Refusal } from "../../model/refusal.ts";

type Step = { name: string; element: Element };
export type Editor = (document: Document) => Document;

const listed = (value: unknown): unknown[] => [value ?? []].flat();

/** Tells valid values apart. A date is its wording, however that was read. */
export const keyOf = (value: unknown) =>
  JSON.stringify(value, (_name, each) =>
    isFields(each) && ("edtf" in each || "earliest" in each || "latest" in each) ? { text: each.text } : each,
  );

function stepsTo(kind: Kind, path: string): Step[] {
  const along = elementsAlong(kind, path);
  if (!along) throw new Refusal(`There is no element ${path} in a record of the kind ${kind}.`);
  const automatic = along.find((element) => element.automatic);
  if (automatic) throw new Refusal(`${automatic.label} is written by the program and cannot be set.`);
  return along.map((element, at) => ({ name: path.split(".")[at] ?? "", element }));
}

/** Within a group that repeats, every entry is changed, and one is made if there is none. */
function changedAt(values: unknown, [step, ...rest]: Step[], change: (held: unknown) => unknown): unknown {
  if (!step) return change(values);
  const fields = isFields(values) ? values : {};
  const held = fields[step.name];
  const changed =
    step.element.repeats && rest.length > 0
      ? listed(held ?? [{}]).map((entry) => changedAt(entry, rest, change))
      : changedAt(held, rest, change);
  return { ...fields, [step.name]: changed };
}

const valuesAt = (values: unknown, steps: Step[]): unknown[] =>
  steps.reduce((found, { name }) => found.flatMap((each) => (isFields(each) ? listed(each[name]) : [])), [values]);

/** What a document holds in the element that an edit is about. */
export const editedPartOf = (kind: Kind, document: Document, { path }: BulkEdit) =>
  path === undefined ? document : valuesAt(document, stepsTo(kind, path));

function replacer(kind: Kind, edit: BulkEdit & { op: "replace" }): Editor {
  if (edit.path !== undefined) stepsTo(kind, edit.path);
  const swapped = (text: unknown) => String(text).split(edit.find).join(edit.with);
  const isWanted = (element: Element, path: string) =>
    edit.path === undefined
      ? // Language codes and the names of columns are not wording.
        !(element.type === "text" && element.searched === "never")
      : liesUnder(path, `${kind}.${edit.path}`);
  const isAutomatic = (path: string) =>
    elementsAlong(kind, path.slice(kind.length + 1))?.some(({ automatic }) => automatic);
  return (document) =>
    rewrite<Kind>(kind, document, (value, element, path) => {
      if (element.type === "group" || !isWanted(element, path) || isAutomatic(path)) return value;
      if (element.type === "text" || element.type === "url") return swapped(value);
      if (!isFields(value)) return value;
      if (element.type === "choice") return { other: swapped(value.other) };
      const text = swapped(value.text);
      return text === value.text ? value : text.trim() === "" ? undefined : { text };
    });
}

/** Refuses an edit that no record of the kind could take. */
export function editorFor(kind: Kind, edit: BulkEdit): Editor {
  if (edit.op === "replace") return replacer(kind, edit);
  const steps = stepsTo(kind, edit.path);
  const editing = (change: (held: unknown) => unknown) => (document: Document) =>
    validDocument(kind, changedAt(document, steps, change));
  if (edit.op === "set") return editing(() => edit.value);

  const last = steps.at(-1)?.element;
  if (!last?.repeats)
    throw new Refusal(`${last?.label} holds one value, so it can be set but not added to or taken from.`);
  const given = new Map(valuesAt(editing(() => edit.entries)({}), steps).map((entry) => [keyOf(entry), entry]));
  if (edit.op === "remove") return editing((held) => listed(held).filter((entry) => !given.has(keyOf(entry))));
  return editing((held) => {
    const present = new Set(listed(held).map(keyOf));
    return [...listed(held), ...[...given].flatMap(([key, entry]) => (present.has(key) ? [] : [entry]))];
  });
}
