import { hash } from "node:crypto";
import type { Document } from "../../../model/elements/by-kind.ts";
import type { Kind } from "../../../model/elements/kinds.ts";
import { elementsOnPath } from "../../../model/elements/reference.ts";
import { isPlainObject } from "../../../model/elements/walk.ts";
import { fromSlots, pathOfSlot, type Slots, toSlots } from "../../../model/records/slots.ts";

const DIGEST_LENGTH = 8;
const NEEDS_ESCAPES = /[^ !#-[\]-\ud7ff]/;

/** The same text whatever the order of a group's parts. */
function canonicalText(value: unknown): string {
  if (typeof value === "string" && !NEEDS_ESCAPES.test(value)) return `"${value}"`;
  let text = "";
  if (Array.isArray(value)) {
    for (let at = 0; at < value.length; at++)
      text += at > 0 ? `,${canonicalText(value[at])}` : canonicalText(value[at]);
    return `[${text}]`;
  }
  if (!isPlainObject(value)) return JSON.stringify(value) ?? "";
  for (const name of sortedNames(value)) text += `${text && ","}${name}:${canonicalText(value[name])}`;
  return `{${text}}`;
}

/** An insertion sort: on the few parts of a group it is faster than `sort`, and this runs for every value. */
function sortedNames(group: Record<string, unknown>): string[] {
  const names: string[] = [];
  for (const name in group) {
    if (group[name] === undefined) continue;
    let at = names.length;
    for (; at > 0 && (names[at - 1] ?? "") > name; at--) names[at] = names[at - 1] ?? "";
    names[at] = name;
  }
  return names;
}

export const isSameValue = (a: unknown, b: unknown) => canonicalText(a) === canonicalText(b);

export const valueDigest = (value: unknown) =>
  value === undefined ? "" : hash("sha1", canonicalText(value), "base64").slice(0, DIGEST_LENGTH);

/** Stands for the file's digest where a value came from a scan's own metadata: a table may replace it, but not empty it. */
const EMBEDDED_MARKER = "(scan)".padEnd(DIGEST_LENGTH);

export const embeddedDigest = (value: unknown) => EMBEDDED_MARKER + valueDigest(value);

export interface SlotMergeOptions {
  /** Whether a slot for which the file gives no value is to be emptied. */
  covers(slot: string): boolean;
  /** The value as it would be stored: names replaced by ids. It may add records, so it is asked only when needed. */
  resolve(slot: string, value: unknown, create: boolean): unknown;
  /** The file wins even over a person's edit. */
  overwrite: boolean;
}

export interface SlotMergeResult {
  slots: Slots;
  /** For each slot, the digest of the file's value and, where that differs, of the value as stored. */
  digests: Record<string, string>;
  changed: boolean;
  /** Slots that both the file and a person have changed. The person's value stays. */
  conflicts: string[];
}

export function mergeSlots(
  current: Slots,
  incoming: Slots,
  previousDigests: Record<string, string>,
  options: SlotMergeOptions,
): SlotMergeResult {
  const merged: SlotMergeResult = {
    slots: new Map(current),
    digests: { ...previousDigests },
    changed: false,
    conflicts: [],
  };
  for (const slot of new Set([...incoming.keys(), ...Object.keys(previousDigests).filter(options.covers)])) {
    const given = incoming.get(slot);
    const givenDigest = valueDigest(given);
    const currentDigest = valueDigest(current.get(slot));
    // The last import left one digest, or two in a row if it stored something other than the file's value.
    const previous = previousDigests[slot] ?? "";
    const lastGiven = previous.slice(0, DIGEST_LENGTH);
    const lastStored = previous.slice(-DIGEST_LENGTH);
    if (given === undefined && lastGiven === EMBEDDED_MARKER) continue;
    const isUnedited = currentDigest === lastStored;
    if (givenDigest === lastGiven && (isUnedited || !options.overwrite)) continue;

    const mayWrite = isUnedited || options.overwrite;
    const value = given === undefined ? undefined : options.resolve(slot, given, mayWrite);
    const stored = value === given ? givenDigest : valueDigest(value);
    if (stored !== currentDigest && !mayWrite) {
      if (stored !== lastStored) merged.conflicts.push(slot);
      continue;
    }
    merged.changed ||= stored !== currentDigest;
    if (value === undefined) {
      merged.slots.delete(slot);
      delete merged.digests[slot];
    } else {
      merged.slots.set(slot, value);
      merged.digests[slot] = stored === givenDigest ? stored : givenDigest + stored;
    }
  }
  return merged;
}

/** What merging into nothing gives, for a record that is new. */
export function createFromSlots(slots: Slots, resolve: (slot: string, value: unknown) => unknown) {
  const digests: Record<string, string> = {};
  for (const [slot, given] of slots) {
    const value = resolve(slot, given);
    const givenDigest = valueDigest(given);
    const stored = value === given ? givenDigest : valueDigest(value);
    digests[slot] = stored === givenDigest ? stored : givenDigest + stored;
    if (value !== given) slots.set(slot, value);
  }
  const document: Document = fromSlots(slots);
  return { document, digests };
}

/** The digests that an import of this very document would leave. */
export const slotDigests = (kind: Kind, document: Document) =>
  createFromSlots(toSlots(kind, document), (_, value) => value).digests;

export const threeWayMerge = (
  kind: Kind,
  current: Document,
  incoming: Document,
  previousDigests: Record<string, string>,
  options: SlotMergeOptions,
) => {
  const merged = mergeSlots(toSlots(kind, current), toSlots(kind, incoming), previousDigests, options);
  const document: Document = fromSlots(merged.slots);
  return { ...merged, document };
};

export const labelOfSlot = (kind: Kind, slot: string) =>
  /^unmapped\[(.*)\]$/s.exec(slot)?.[1] ?? elementsOnPath(kind, pathOfSlot(slot))?.at(-1)?.label ?? slot;
