import type { LinkCompletion } from "../../../api/search.ts";
import type { Kind } from "../../../model/elements/kinds.ts";
import { elementsOnPath } from "../../../model/elements/reference.ts";
import { fieldsOf, rewriteDocument } from "../../../model/elements/walk.ts";
import { referenceTo } from "../../../model/gate/obstacles.ts";
import { authorityNamesOf, normaliseForMatching } from "../../../model/records/lookup-keys.ts";
import { codeOf, labelOf } from "../../../model/records/summary.ts";
import { searchTokens } from "../../../model/search/fold.ts";
import { problem } from "../../../problems/problem.ts";
import { Refusal } from "../../../problems/refusal.ts";
import { chunksOf } from "../../../store/chunks.ts";
import type { StoredRecord } from "../../../store/records.ts";
import { stripForeignNotes, withoutStaffOnly } from "../../access/shared-record-owners.ts";
import type { StaffContext } from "../../access/staff-context.ts";
import { findRecordNumbers, loadReadableRecords } from "./search.ts";

const MAX_COMPLETIONS = 12;
/** Suggestions come from this many of the records that match. */
const SAMPLE_SIZE = 300;
/** Where too few of those fit, the search goes on as far as this. */
const MAX_RECORDS_SCANNED = 3000;

export const toPrefixQuery = (text: string) =>
  searchTokens(text)
    .slice(0, 20)
    .map((word) => `${word}*`)
    .join(" ");

export function prefixMatcher(typed: string): (text: string) => boolean {
  const starts = searchTokens(typed);
  return (text) => {
    const words = searchTokens(text);
    return starts.every((start) => words.some((word) => word.startsWith(start)));
  };
}

/** Empty unless one of the record's names matches. If that is not its preferred name, `detail` shows it. */
function toCompletion(record: StoredRecord, matches: (text: string) => boolean): LinkCompletion[] {
  const { lifeDates, scheme } = fieldsOf(record.document);
  const reference = referenceTo(record);
  const details = [codeOf(record), lifeDates, scheme].filter(
    (each) => typeof each === "string" && each !== reference.label,
  );
  if (matches([reference.label, ...details].join(" "))) return [{ ...reference, detail: details.join(", ") }];
  const other = Object.values(authorityNamesOf(record)).flat().find(matches);
  return other ? [{ ...reference, detail: [`“${other}”`, ...details].join(", ") }] : [];
}

interface CompletionQuery {
  text: string;
  /** Of concepts: subjects, places or classifications only. */
  type?: string;
  /** Of concepts: this thesaurus only. */
  scheme?: string;
}

function matchesConceptFilter(record: StoredRecord, { type, scheme }: CompletionQuery): boolean {
  if (record.kind !== "concept") return true;
  if (scheme === "places") return record.document.type === "place";
  if (scheme) return normaliseForMatching(record.document.scheme ?? "") === normaliseForMatching(scheme);
  return !type || (record.document.type ?? "subject") === type;
}

/** The shortest first, so that an exact match is never crowded out. */
const shortestFirstPage = <Offer extends { label: string }>(offers: Offer[]) =>
  offers.sort((a, b) => a.label.length - b.label.length).slice(0, MAX_COMPLETIONS);

/** Finding a record's owner is slow, so it is done only for as many records as can be offered. */
async function shortestCompletions(staff: StaffContext, records: StoredRecord[], matches: (text: string) => boolean) {
  const found: LinkCompletion[] = [];
  const shortestFirst = records.toSorted((a, b) => labelOf(a).length - labelOf(b).length);
  for (const some of chunksOf(shortestFirst, 2 * MAX_COMPLETIONS)) {
    // Private names are for the owning institute's cataloguers.
    const seen = staff.user.role === "contributor" ? some.map(withoutStaffOnly) : await stripForeignNotes(staff, some);
    found.push(...seen.flatMap((record) => toCompletion(record, matches)));
    if (found.length >= MAX_COMPLETIONS) break;
  }
  return found;
}

export async function completeLink(staff: StaffContext, wanted: CompletionQuery & { kinds: Kind[] }) {
  const { kinds, text, scheme } = wanted;
  const matches = prefixMatcher(text);
  const found: LinkCompletion[] = [];
  for (const kind of new Set(kinds)) {
    // A scheme's name is indexed with its terms, which spares reading the other thesauri.
    const within = kind === "concept" && scheme && scheme !== "places" ? searchTokens(scheme).slice(0, 5) : [];
    const numbers = await findRecordNumbers(staff, { kind, text: [toPrefixQuery(text), ...within].join(" ") }, "name");
    const enough = found.length + MAX_COMPLETIONS;
    for (
      let from = 0;
      from < Math.min(numbers.length, MAX_RECORDS_SCANNED) && found.length < enough;
      from += SAMPLE_SIZE
    ) {
      const records = await loadReadableRecords(staff, numbers.slice(from, from + SAMPLE_SIZE), "name");
      const matching = records.filter((record) => matchesConceptFilter(record, wanted));
      found.push(...(await shortestCompletions(staff, matching, matches)));
    }
  }
  return shortestFirstPage(found);
}

/** The commonest first. */
export async function completeValue(
  staff: StaffContext,
  { kind, path, text }: { kind: Kind; path: string; text: string },
) {
  const along = elementsOnPath(kind, path);
  if (along?.at(-1)?.type !== "text") throw new Refusal(problem("no-such-text-element", { kind, path }));
  const isIndexed = along.every(({ searched }) => searched !== "never");
  const numbers = await findRecordNumbers(staff, { kind, text: isIndexed ? toPrefixQuery(text) : "" });
  const matches = prefixMatcher(text);
  const counts = new Map<string, number>();
  const latest = await loadReadableRecords(staff, numbers.sort((a, b) => b - a).slice(0, SAMPLE_SIZE));
  for (const record of await stripForeignNotes(staff, latest)) {
    rewriteDocument(kind, record.document, (value, _element, at) => {
      if (at === `${kind}.${path}` && typeof value === "string") counts.set(value, (counts.get(value) ?? 0) + 1);
      return value;
    });
  }
  const commonest = [...counts].sort((a, b) => b[1] - a[1]).map(([value]) => value);
  return commonest.filter(matches).slice(0, MAX_COMPLETIONS);
}
