// Quotations, captions, citations and addresses are someone else's words, and are never corrected.
import { patternRule } from "./text-rule.ts";

/** Stands for each character that is hidden from a rule. */
export const MASK_CHARACTER = "\uE000";

const OPENS = String.raw`(?<![^\s(\[:,—–-])`;
/** The apostrophes of '54 and of rock 'n' roll open nothing. */
const SINGLE = String.raw`${OPENS}['‘\x60](?!\d\ds?\b|n['’ ])`;

// A single quotation runs to the last mark that could close it, since "boys'" could too. One that is never closed
// runs to the end of its line.
const QUOTED = String.raw`${OPENS}["“„][^"”]*["”]?|${SINGLE}(?:(?:(?!${SINGLE}).)*['’](?![\p{L}\d])|.*)`;
const CAPTION = String.raw`(?<=\b(?:[Cc]aption|[Ii]nscription|[Ii]nscribed|[Rr]eads|[Vv]erso)\b[^:.\n]{0,30}:).+`;
const CITATION = String.raw`\(Information taken from.*`;
const ADDRESS = String.raw`<[^<>\s]+>|\b(?:https?://|www\.)\S+|(?<!\S)[^\s@]+@\S+|(?<!\S)\S+\.(?:jpe?g|tiff?|png|pdf|com|org|gov|edu|net)\b\S*`;

/** Each passage that is not the cataloguer's own. A quotation within another is part of that one. */
export const QUOTED_PASSAGE = new RegExp([CAPTION, CITATION, ADDRESS, QUOTED].join("|"), "gu");

/** A line up to a closing mark that has no opening one and is not a plural's apostrophe. It may all be a quotation. */
const NEVER_OPENED = /^.*(?:[\p{L}.!?](?<![sS]|in)|\b\d{4})['’"”](?![\p{L}\d])/gmu;

const mask = (part: string) => MASK_CHARACTER.repeat(part.length);

let lastMasked = { text: "", visible: "" };

/** Every rule asks about the same text in turn, so the last answer is kept. */
export function maskQuotations(text: string): string {
  if (text !== lastMasked.text)
    lastMasked = { text, visible: text.replace(QUOTED_PASSAGE, mask).replace(NEVER_OPENED, mask) };
  return lastMasked.visible;
}

/** A rule that sees only the cataloguer's own words. */
export const unquotedTextRule = (...[rule, code, pattern, correct]: Parameters<typeof patternRule>) =>
  patternRule(rule, code, pattern, correct, maskQuotations);
