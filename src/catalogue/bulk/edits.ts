// What one step of a bulk edit does to one document.
import type { BulkEdit } from "../../api/bulk.ts";
import type { Document } from "../../model/elements/by-kind.ts";
import type { Element } from "../../model/elements/declare.ts";
import type { Kind } from "../../model/elements/kinds.ts";
import { elementsOnPath } from "../../model/elements/reference.ts";
import { isPlainObject, rewriteDocument } from "../../model/elements/walk.ts";
import { isPathWithin } from "../../model/profiles/paths.ts";
import { validateDocument } from "../../model/records/validate.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";

type PathStep = { name: string; element: Element };
export type DocumentEditor = (document: Document) => Document;

const toArray = (value: unknown): unknown[] => [value ?? []].flat();

/** A key by which to compare valid values. Dates are compared by their wording alone. */
export const valueKey = (value: unknown) =>
  JSON.stringify(value, (_name, each) =>
    isPlainObject(each) && ("edtf" in each || "earliest" in each || "latest" in each) ? { text: each.text } : each,
  );

function resolvePath(kind: Kind, path: string): PathStep[] {
  const along = elementsOnPath(kind, path);
  if (!along) throw new Refusal(problem("no-such-element-in-kind", { path, kind }));
  const automatic = along.find((element) => element.automatic);
  if (automatic) throw new Refusal(problem("element-automatic", { element: automatic.label }));
  return along.map((element, at) => ({ name: path.split(".")[at] ?? "", element }));
}

/** Within a group that repeats, every entry is changed, and one is made if there is none. */
function updateAtPath(values: unknown, [step, ...rest]: PathStep[], change: (current: unknown) => unknown): unknown {
  if (!step) return change(values);
  const fields = isPlainObject(values) ? values : {};
  const current = fields[step.name];
  const changed =
    step.element.repeats && rest.length > 0
      ? toArray(current ?? [{}]).map((entry) => updateAtPath(entry, rest, change))
      : updateAtPath(current, rest, change);
  return { ...fields, [step.name]: changed };
}

const valuesAtSteps = (values: unknown, steps: PathStep[]): unknown[] =>
  steps.reduce(
    (found, { name }) => found.flatMap((each) => (isPlainObject(each) ? toArray(each[name]) : [])),
    [values],
  );

/** What a document holds in the element that an edit is about. */
export const valuesEditedBy = (kind: Kind, document: Document, { path }: BulkEdit) =>
  path === undefined ? document : valuesAtSteps(document, resolvePath(kind, path));

function createReplaceEditor(kind: Kind, edit: BulkEdit & { op: "replace" }): DocumentEditor {
  if (edit.path !== undefined) resolvePath(kind, edit.path);
  const replaceText = (text: unknown) => String(text).split(edit.find).join(edit.with);
  const isWanted = (element: Element, path: string) =>
    edit.path === undefined
      ? // Language codes and the names of columns are not wording.
        !(element.type === "text" && element.searched === "never")
      : isPathWithin(path, `${kind}.${edit.path}`);
  const isAutomatic = (path: string) =>
    elementsOnPath(kind, path.slice(kind.length + 1))?.some(({ automatic }) => automatic);
  return (document) =>
    rewriteDocument<Kind>(kind, document, (value, element, path) => {
      if (element.type === "group" || !isWanted(element, path) || isAutomatic(path)) return value;
      if (element.type === "text" || element.type === "url") return replaceText(value);
      if (!isPlainObject(value)) return value;
      if (element.type === "choice") return { other: replaceText(value.other) };
      const text = replaceText(value.text);
      if (text === value.text) return value;
      return text.trim() === "" ? undefined : { text };
    });
}

/** Refuses an edit that no record of the kind could take. */
export function createEditor(kind: Kind, edit: BulkEdit): DocumentEditor {
  if (edit.op === "replace") return createReplaceEditor(kind, edit);
  const steps = resolvePath(kind, edit.path);
  const editing = (change: (current: unknown) => unknown) => (document: Document) =>
    validateDocument(kind, updateAtPath(document, steps, change));
  if (edit.op === "set") return editing(() => edit.value);

  const last = steps.at(-1)?.element;
  if (!last?.repeats) throw new Refusal(problem("element-not-a-list", { element: last?.label ?? edit.path }));
  const given = new Map(valuesAtSteps(editing(() => edit.entries)({}), steps).map((entry) => [valueKey(entry), entry]));
  if (edit.op === "remove")
    return editing((current) => toArray(current).filter((entry) => !given.has(valueKey(entry))));
  return editing((current) => {
    const present = new Set(toArray(current).map(valueKey));
    return [...toArray(current), ...[...given].flatMap(([key, entry]) => (present.has(key) ? [] : [entry]))];
  });
}
