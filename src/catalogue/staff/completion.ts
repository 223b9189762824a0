import type { Suggestion } from "../../model/api/finding.ts";
import type { Kind } from "../../model/elements/kinds.ts";
import { elementsAlong } from "../../model/elements/reference.ts";
import { fieldsOf, rewrite } from "../../model/elements/walk.ts";
import { referenceTo } from "../../model/gate/obstacles.ts";
import { codeOf } from "../../model/records/naming.ts";
import { Refusal } from "../../model/refusal.ts";
import { tokens } from "../../model/search/fold.ts";
import type { Stored } from "../../store/records.ts";
import { numbersFound, recordsNumbered } from "./finding.ts";
import { lessOthersNotes } from "./keepers.ts";
import type { Staff } from "./staff.ts";

const OFFERED = 12;
/** Suggestions come from this many of the records that match. */
const SAMPLE = 300;

const asPrefixes = (text: string) =>
  tokens(text)
    .slice(0, 20)
    .map((word) => `${word}*`)
    .join(" ");

function beginsAs(typed: string): (text: string) => boolean {
  const starts = tokens(typed);
  return (text) => {
    const words = tokens(text);
    return starts.every((start) => words.some((word) => word.startsWith(start)));
  };
}

function suggestionOf(record: Stored): Suggestion {
  const { lifeDates, scheme } = fieldsOf(record.document);
  const reference = referenceTo(record);
  const details = [codeOf(record), lifeDates, scheme].filter(
    (each) => typeof each === "string" && each !== reference.label,
  );
  return { ...reference, detail: details.join(", ") };
}

interface Wanted {
  kinds: Kind[];
  text: string;
  /** Of concepts: subjects, places or classifications only. */
  type?: string;
  /** Of concepts: this thesaurus only. */
  scheme?: string;
}

const fits = (record: Stored, { type, scheme }: Wanted) =>
  record.kind !== "concept" ||
  (scheme ? record.document.scheme === scheme : !type || (record.document.type ?? "subject") === type);

export async function completeLink(staff: Staff, wanted: Wanted) {
  const { kinds, text } = wanted;
  const matches = beginsAs(text);
  const found: Suggestion[] = [];
  for (const kind of new Set(kinds)) {
    const numbers = await numbersFound(staff, { kind, text: asPrefixes(text) }, "name");
    const records = await recordsNumbered(staff, numbers.slice(0, SAMPLE), "name");
    const fitting = records.filter((record) => fits(record, wanted));
    found.push(...fitting.map(suggestionOf).filter(({ label, detail }) => matches(`${label} ${detail}`)));
  }
  // The shortest first, so that an exact match is never crowded out.
  return found.sort((a, b) => a.label.length - b.label.length).slice(0, OFFERED);
}

/** The commonest first. */
export async function completeValue(staff: Staff, { kind, path, text }: { kind: Kind; path: string; text: string }) {
  const along = elementsAlong(kind, path);
  if (along?.at(-1)?.type !== "text") throw new Refusal(`A ${kind} has no text element ${path}.`);
  const isIndexed = along.every(({ searched }) => searched !== "never");
  const numbers = await numbersFound(staff, { kind, text: isIndexed ? asPrefixes(text) : "" });
  const matches = beginsAs(text);
  const counts = new Map<string, number>();
  const latest = await recordsNumbered(staff, numbers.sort((a, b) => b - a).slice(0, SAMPLE));
  for (const record of await lessOthersNotes(staff, latest)) {
    rewrite(kind, record.document, (value, _element, at) => {
      if (at === `${kind}.${path}` && typeof value === "string") counts.set(value, (counts.get(value) ?? 0) + 1);
      return value;
    });
  }
  const commonest = [...counts].sort((a, b) => b[1] - a[1]).map(([value]) => value);
  return commonest.filter(matches).slice(0, OFFERED);
}
