// The columns of a table that keep rows from the public, whether they are mapped or not.
import { searchTokens } from "../../../model/search/fold.ts";
import { meaningOfHeader, namesOpeningDay } from "../../access/header.ts";
import { judgeOfColumn, KEPT_PREFIX, today } from "../../access/judge.ts";
import { answerIn, forbidsPublishing, lastDayIn, saysNothingApplies, saysPublic } from "../../access/value.ts";
import { isBlankCell } from "../../common/cell-values.ts";
import { memoizeByText } from "../../common/memoize.ts";
import type { Hold } from "../../import-source.ts";
import { type Mapping, toMappingRule } from "./mapping.ts";
import { publicationWords } from "./placement.ts";
import { statesPrivate } from "./rights-targets.ts";
import type { SampledColumn } from "./sampled-column.ts";

/** The catalogue works these two SEPIADES elements out for itself, so no element's path can take their columns. */
const RESTRICTIONS_PRESENT = /^(?:[cde] 1 3 1|b 1 7 1)(?: \D|$)|\bpresence of access restrictions?\b/;
const RECORD_STATUS = /^[b-e] 1 1 4(?: \D|$)|\bstatus of the record\b/;

function isEmbargoColumn({ header, samples }: SampledColumn, day: string): boolean {
  if (KEPT_PREFIX.test(header) || !namesOpeningDay(header)) return false;
  // A release date in the past is as likely that of a press photograph.
  return samples.some((text) => (lastDayIn(text) ?? "") > day);
}

/** The target of a column whose meaning for access is certain, though its header is none of the usual ones. */
export function accessTargetOf(column: SampledColumn, mayBeEmbargo: boolean): string | undefined {
  if (KEPT_PREFIX.test(column.header)) return undefined;
  const words = searchTokens(column.header).join(" ");
  if (RESTRICTIONS_PRESENT.test(words)) return "restricted";
  if (RECORD_STATUS.test(words)) return "publish";
  return mayBeEmbargo && isEmbargoColumn(column, today()) ? "embargo until" : undefined;
}

function saysYes(text: string): boolean {
  const answer = answerIn(text) ?? publicationWords.match(text);
  // "None" is open as a restriction, but is no consent.
  return answer ? answer === "yes" : saysPublic(text) && !saysNothingApplies(text);
}

/** Whether a cell, which may be empty, holds its row back. */
type HoldTest = (text: string) => boolean;

function holdTestForUnmapped({ header, samples }: SampledColumn, day: string): HoldTest {
  const closesRow = judgeOfColumn(header, day, samples);
  const { topic, isMixed, namesLimit } = meaningOfHeader(header);
  // Where the rows to be shown are ticked, an empty cell is a no. An export joins many tables, so there it is not.
  const asksToShow = topic === "showing" && !isMixed && !namesLimit && !KEPT_PREFIX.test(header);
  const marksPublicRows = asksToShow && samples.some(saysYes);
  return (text) => (text === "" ? marksPublicRows : closesRow(text));
}

function holdTestForRestriction(header: string): HoldTest {
  // "Access: no" is a refusal, where "Restrictions: no" is none.
  const isAboutShowing = meaningOfHeader(header).topic === "showing" && !/condi|rights/i.test(header);
  return (text) =>
    text !== "" &&
    (statesPrivate({ header, text }) || forbidsPublishing(text) || (isAboutShowing && answerIn(text) === "no"));
}

function holdTestFor(to: string, column: SampledColumn, day: string): HoldTest | undefined {
  if (to === "publish") return (text) => text === "" || !saysYes(text);
  if (to === "restriction" || to.endsWith(".restrictions.note")) return holdTestForRestriction(column.header);
  if (to === "comments" || to.endsWith(".comments")) return forbidsPublishing;
  return to === "keep" ? holdTestForUnmapped(column, day) : undefined;
}

/** Gives what holds a row back, from its cells in the order of the columns. */
export function holdsReader(columns: readonly SampledColumn[], mapping: Mapping): (texts: readonly string[]) => Hold[] {
  const day = today();
  const checks = columns.flatMap((column, at) => {
    const { to } = toMappingRule(mapping.columns[column.header] ?? "keep");
    const test = holdTestFor(to, column, day);
    const isGuess = to === "keep" || to === "comments";
    return test ? [{ at, column: column.header, isGuess, holds: memoizeByText(test) }] : [];
  });
  return (texts) => {
    const found: Hold[] = [];
    for (const { at, column, isGuess, holds } of checks) {
      const text = texts[at] ?? "";
      const value = isBlankCell(text) ? "" : text;
      if (holds(value)) found.push({ column, value, isGuess });
    }
    return found;
  };
}
