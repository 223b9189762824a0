// Quotations, captions, citations and addresses are someone else's words, and are never corrected.
import { wording } from "./wording.ts";

/** Stands for each character that is hidden from a rule. */
export const HIDDEN = "\uE000";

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
export const BORROWED = new RegExp([CAPTION, CITATION, ADDRESS, QUOTED].join("|"), "gu");

/** A closing mark that is left over, and is no plural's apostrophe: all before it may be quoted. */
const NEVER_OPENED = /^.*(?:[\p{L}.!?](?<![sS]|in)|\b\d{4})['’"”](?![\p{L}\d])/gmu;

const hidden = (part: string) => HIDDEN.repeat(part.length);

let last = { text: "", visible: "" };

/** Every rule asks about the same text in turn, so the last answer is kept. */
export function ownWords(text: string): string {
  if (text !== last.text) last = { text, visible: text.replace(BORROWED, hidden).replace(NEVER_OPENED, hidden) };
  return last.visible;
}

/** A rule that sees only the cataloguer's own words. */
export const inOwnWords = (...[rule, advice, pattern, mend]: Parameters<typeof wording>) =>
  wording(rule, advice, pattern, mend, ownWords);
