// Whether a column that nobody mapped may mean that a row is not for the public. In doubt, the row is held back.

import { type HeaderMeaning, mayHeadImprint, meaningOfHeader } from "./header.ts";
import { areOpenTerms, headsTermsOfUse, limitsViewing } from "./terms-of-use.ts";
import {
  answerIn,
  forbidsPublishing,
  isDraft,
  isRefusal,
  lastDayIn,
  namesClosedState,
  saysNothingApplies,
  saysPublic,
  saysPublished,
  wordsOf,
} from "./value.ts";

/** What an exported table puts before the header of an unmapped, staff-only column. */
export const KEPT_PREFIX = /^staff only: /i;

/** How the EAD reader names a part marked `audience="internal"`, which it keeps staff-only: "p (internal)". */
const INTERNAL_PART = /^([a-z]+) \(internal\)$/;

const ADDRESS_OR_FILE = /^(?:(?:https?:\/\/|www\.)\S+|\S+\.(?:jpe?g|tiff?|png|jp2|pdf))$/i;
/** A whole day in this century or the next. A bare 2099 may be any number, and 9999-12-31 is "no end". */
const NEAR_DAY = /^(?:2[01]\d\d-\d\d-\d\d(?:[T ].*)?|\d\d?(?:[./-]\d\d?[./-]|\.? \p{L}+\.? )2[01]\d\d)$/u;

export const today = () => new Date().toISOString().slice(0, 10);

const isFuture = (text: string, day: string) => (lastDayIn(text) ?? "") > day;

function closesUnderAccessHeader(header: HeaderMeaning, text: string, day: string): boolean {
  const { topic, isClear, isMixed, isGraded, namesLimit } = header;
  if (isGraded && /^\d+$/.test(text)) return true;
  const answer = answerIn(text);
  if (answer) return answer === (topic === "hiding" ? "yes" : "no");
  // An "Internal record number" of 120729 is no day in 2029, and "Shown: 56x" counts visits.
  const isSerialNumber = isMixed && !namesLimit && /^\d+$/.test(text);
  if (isSerialNumber || (topic === "showing" && /^\d+ ?[x×]$/.test(text))) return false;
  // "Restrictions: none" is open, and "Access: none" is not.
  if (saysNothingApplies(text) && !/ \p{L}{4}/u.test(text))
    return topic === "showing" && (isClear || (!isMixed && /^\p{L}+$/u.test(text)));
  if (saysNothingApplies(text) || saysPublic(text)) return false;

  const lastDay = lastDayIn(text);
  if (lastDay && lastDay > day) return isClear || namesLimit || /\d{4}/.test(text);
  // A restriction that has a date in the past may have begun then, and a licence to show may have ended.
  if (lastDay) return topic === "hiding" && isClear && !namesLimit;
  const mayBeState = !isMixed && text.split(" ", 4).length < 4;
  return isClear || forbidsPublishing(text) || isRefusal(text) || (mayBeState && namesClosedState(text));
}

function closes(header: HeaderMeaning, text: string, day: string): boolean {
  if (ADDRESS_OR_FILE.test(text)) return false;
  if (header.topic !== "other" && text.includes(" ") && limitsViewing(text)) return true;
  if (header.topic === "showing" || header.topic === "hiding") return closesUnderAccessHeader(header, text, day);
  // Without two letters in a row, it is a number or a date.
  const hasWords = /\p{L}\p{L}/u.test(text);
  if (hasWords && (forbidsPublishing(text) || isRefusal(text))) return true;
  if (header.topic === "other") return false;
  if (NEAR_DAY.test(text) && isFuture(text, day)) return true;
  return hasWords && (header.topic === "status" ? namesClosedState(text) : isDraft(text));
}

function closesUnderTermsOfUse({ topic }: HeaderMeaning, text: string): boolean {
  const answer = answerIn(text);
  if (answer) return answer === (topic === "hiding" ? "yes" : "no");
  return !ADDRESS_OR_FILE.test(text) && !areOpenTerms(text);
}

const MAX_STATES = 12;

/** A column of a few states, of which one is "published", is about access though its header does not say so. */
function listsPublicationStates({ topic }: HeaderMeaning, samples: readonly string[]): boolean {
  if (topic !== "status" && topic !== "unknown") return false;
  const states = [...new Set(samples)];
  if (states.length > MAX_STATES || !states.some(saysPublished)) return false;
  return topic === "status" || states.some(namesClosedState);
}

/** "Urbana, Ill." and "Ghent : Lux, 1921", but not "No, ask first". */
function isImprint(text: string): boolean {
  const [firstWord = ""] = wordsOf(text).split(" ");
  const opensWithAnswer = answerIn(firstWord) !== undefined || /^(?:not|never|only|ask)$/.test(firstWord);
  return !opensWithAnswer && /^\[?\p{Lu}[^,:]*[,:] \[?(?:\p{Lu}|1[89]\d\d)/u.test(text);
}

/** "Internal" then describes the part and not the record. A table's "status (internal)" is still about the record. */
function isInternalPart(name: string): boolean {
  const element = INTERNAL_PART.exec(name)?.[1];
  return element !== undefined && ["unknown", "other"].includes(meaningOfHeader(element).topic);
}

/**
 * The test for the filled cells of one column: true where the row is to be held back.
 * `day` is today, and `samples` are values of the column, where the reader has them beforehand.
 */
export function judgeOfColumn(header: string, day: string, samples: readonly string[] = []): (text: string) => boolean {
  const name = header.replace(KEPT_PREFIX, "");
  // As in comments, only an order such as "do not publish" counts.
  if (isInternalPart(name)) return forbidsPublishing;
  const byHeader = meaningOfHeader(name);
  const meaning: HeaderMeaning = listsPublicationStates(byHeader, samples)
    ? { ...byHeader, topic: "showing", isClear: true }
    : byHeader;
  const isTermsOfUse = headsTermsOfUse(name);
  const mayHoldImprints = mayHeadImprint(name) && !samples.some((text) => answerIn(text) || saysPublished(text));
  return (cell) => {
    const text = cell.trim();
    if (mayHoldImprints && isImprint(text)) return closes({ ...meaning, topic: "status" }, text, day);
    return closes(meaning, text, day) || (isTermsOfUse && closesUnderTermsOfUse(meaning, text));
  };
}
