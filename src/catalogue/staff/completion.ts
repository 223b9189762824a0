import type { Suggestion } from "../../model/api/finding.ts";
import type { Kind } from "../../model/elements/kinds.ts";
import { elementsAlong } from "../../model/elements/reference.ts";
import { fieldsOf, rewrite } from "../../model/elements/walk.ts";
import { referenceTo } from "../../model/gate/obstacles.ts";
import { matchingForm, namesOf } from "../../model/records/lookup.ts";
import { codeOf, labelOf } from "../../model/records/naming.ts";
import { Refusal } from "../../model/refusal.ts";
import { tokens } from "../../model/search/fold.ts";
import { chunksOf } from "../../store/chunks.ts";
import type { Stored } from "../../store/records.ts";
import { numbersFound, recordsNumbered } from "./finding.ts";
import { lessOthersNotes, withoutStaffOnly } from "./keepers.ts";
import type { Staff } from "./staff.ts";

const OFFERED = 12;
/** Suggestions come from this many of the records that match. */
const SAMPLE = 300;
/** Where too few of those fit, the search goes on as far as this. */
const FURTHEST = 3000;

export const asPrefixes = (text: string) =>
  tokens(text)
    .slice(0, 20)
    .map((word) => `${word}*`)
    .join(" ");

export function beginsAs(typed: string): (text: string) => boolean {
  const starts = tokens(typed);
  return (text) => {
    const words = tokens(text);
    return starts.every((start) => words.some((word) => word.startsWith(start)));
  };
}

/** Nothing unless one of its names begins as typed. Where that is not the name it goes by, the detail shows it. */
function suggestionOf(record: Stored, matches: (text: string) => boolean): Suggestion[] {
  const { lifeDates, scheme } = fieldsOf(record.document);
  const reference = referenceTo(record);
  const details = [codeOf(record), lifeDates, scheme].filter(
    (each) => typeof each === "string" && each !== reference.label,
  );
  if (matches([reference.label, ...details].join(" "))) return [{ ...reference, detail: details.join(", ") }];
  const other = Object.values(namesOf(record)).flat().find(matches);
  return other ? [{ ...reference, detail: [`“${other}”`, ...details].join(", ") }] : [];
}

interface Wanted {
  text: string;
  /** Of concepts: subjects, places or classifications only. */
  type?: string;
  /** Of concepts: this thesaurus only. */
  scheme?: string;
}

function fits(record: Stored, { type, scheme }: Wanted): boolean {
  if (record.kind !== "concept") return true;
  if (scheme === "places") return record.document.type === "place";
  if (scheme) return matchingForm(record.document.scheme ?? "") === matchingForm(scheme);
  return !type || (record.document.type ?? "subject") === type;
}

/** The shortest first, so that an exact match is never crowded out. */
const shortest = <Offer extends { label: string }>(offers: Offer[]) =>
  offers.sort((a, b) => a.label.length - b.label.length).slice(0, OFFERED);

/** Whose notes a record holds takes some finding out, so that is done only for as many as can be offered. */
async function shortestSuggestions(staff: Staff, records: Stored[], matches: (text: string) => boolean) {
  const found: Suggestion[] = [];
  const shortestFirst = records.toSorted((a, b) => labelOf(a).length - labelOf(b).length);
  for (const some of chunksOf(shortestFirst, 2 * OFFERED)) {
    // Private names are for the keeper's cataloguers.
    const seen = staff.user.role === "contributor" ? some.map(withoutStaffOnly) : await lessOthersNotes(staff, some);
    found.push(...seen.flatMap((record) => suggestionOf(record, matches)));
    if (found.length >= OFFERED) break;
  }
  return found;
}

export async function completeLink(staff: Staff, wanted: Wanted & { kinds: Kind[] }) {
  const { kinds, text, scheme } = wanted;
  const matches = beginsAs(text);
  const found: Suggestion[] = [];
  for (const kind of new Set(kinds)) {
    // A scheme's name is indexed with its terms, which spares reading the other thesauri.
    const within = kind === "concept" && scheme && scheme !== "places" ? tokens(scheme).slice(0, 5) : [];
    const numbers = await numbersFound(staff, { kind, text: [asPrefixes(text), ...within].join(" ") }, "name");
    const enough = found.length + OFFERED;
    for (let from = 0; from < Math.min(numbers.length, FURTHEST) && found.length < enough; from += SAMPLE) {
      const records = await recordsNumbered(staff, numbers.slice(from, from + SAMPLE), "name");
      const fitting = records.filter((record) => fits(record, wanted));
      found.push(...(await shortestSuggestions(staff, fitting, matches)));
    }
  }
  return shortest(found);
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
