// 4.4 to 4.6: capitals, full stops and quotation marks; 4.10.1: spacing.

import { capitalise } from "../../../model/format-value.ts";
import { QUOTED_PASSAGE, unquotedTextRule } from "./quotations.ts";
import { patternRule, wordList } from "./text-rule.ts";
import { isAbbreviation, MONTHS, NOT_A_PERSON, TERM_OF_ADDRESS, towns } from "./word-lists.ts";

export const firstCapital = unquotedTextRule(
  "4.4.1",
  "style-first-capital",
  /(?<=^|\n\n)\p{Ll}+(?![\p{L}\d])/gu,
  ([word], { after }) => {
    if (/^ca?$/.test(word) && /^\.? ?\d/.test(after)) return undefined;
    return /^(?:de|van|von|du|la|le|d)$/.test(word) ? null : capitalise(word);
  },
);

export const sentenceCapital = unquotedTextRule(
  "4.4.1",
  "style-sentence-capital",
  /(?<=[\p{L}\d]\. )\p{Ll}+(?![\p{L}\d.])/gu,
  ([word], { before }) => {
    const last = /[\p{L}\d.]+(?=\. $)/u.exec(before)?.[0] ?? "";
    if (isAbbreviation(last) || !/^(?:\d{4}|\p{L}\p{Ll}{3,})$/u.test(last)) return undefined;
    return /^(?:the|an?|he|she|it|they|this|these|there|some)$/.test(word) ? capitalise(word) : null;
  },
);

const proper = [...towns, "Queensland", "Australian?", "Anzac", "Qantas", ...MONTHS]
  .filter((name) => !/^(?:March|May|August|Cairns)$/.test(name))
  .map((name) => name.toLowerCase());

export const properNames = unquotedTextRule(
  "4.4.1",
  "style-proper-name-capital",
  new RegExp(String.raw`\b(?:${[...proper, "[Ww]orld war(?= (?:II?|[12])\\b)"].join("|")})\b`, "g"),
  ([name]) => name.split(" ").map(capitalise).join(" "),
);

export const familiarAcronyms = unquotedTextRule(
  "4.4.1",
  "style-acronym-capitals",
  /\b(?:ANZAC|QANTAS)\b/g,
  ([word], { before, after }) => (/\p{Ll}/u.test(before + after) ? capitalise(word.toLowerCase()) : undefined),
);

export const wellKnownAcronyms = unquotedTextRule(
  "4.5.2",
  "style-acronym-full-stops",
  /(?<![\p{L}.])(?:\p{Lu}\.){3,}/gu,
  ([dotted], { after }) => {
    const acronym = dotted.replaceAll(".", "");
    if (!/^(?:ALP|CSIRO|ASIO|TAFE|RAAF|RSL|YMCA|YWCA|ANZAC|QANTAS)$/.test(acronym)) return undefined;
    // Before a capital it may be someone's initials, or end a sentence.
    return /^\s+\p{Lu}/u.test(after) ? null : acronym;
  },
);

export const contractions = unquotedTextRule(
  "4.5.2",
  "style-contraction-full-stop",
  /\b(Mrs?)\.(?= (?:\p{Lu}|and |& ))/gu,
  ([, word]) => word,
);

export const abbreviationStops = unquotedTextRule(
  "4.5.1",
  "style-abbreviation-full-stop",
  /\b(?:Qld|Mt(?= \p{Lu}))(?![\p{L}\d.'’-])/gu,
  ([word]) => `${word}.`,
);

const acronyms = wordList("US UK NZ WA SA NT BC DC NY NJ PO SS MV AM PM AD NE NW SE SW RC ME RR CP CN NP UP WW TV UN");
const ENDS_WITH_TERM_OF_ADDRESS = new RegExp(String.raw`\b${TERM_OF_ADDRESS}\.? $`);

export const initials = unquotedTextRule(
  "4.5.1",
  "style-initials",
  /(?<![\p{L}\d.&-])(?:(?:\p{Lu}\.){2,3} ?|(?:\p{Lu} ){2,3})(?=\p{Lu}\p{Ll})/gu,
  ([written], { before, after }) => {
    const letters = written.replace(/[. ]/g, "");
    const spaced = letters.replace(/./gu, "$&. ");
    if (ENDS_WITH_TERM_OF_ADDRESS.test(before) && !acronyms.has(letters)) return spaced;
    const name = /^(?:\p{Lu}\p{L}+ ?)+/u.exec(after)?.[0] ?? "";
    if (letters.length > 2 || acronyms.has(letters) || NOT_A_PERSON.test(name)) return undefined;
    return written.includes(".") ? spaced : null;
  },
);

export const spacing = unquotedTextRule(
  "4.10.1",
  "style-spacing",
  /(?<=\S) +(?=[,.](?: (?!\.)|$))|(?<=\S) {2,}(?=\S)|(?<=\p{L}{2}),(?=\p{L}|\d{4}\b)/gu,
  ([found], { before, after }) => {
    if (/[.,]$/.test(before) && /^[.,]/.test(after)) return undefined;
    if (found === ",") return ", ";
    return /^[,.](?: |$)/.test(after) ? "" : " ";
  },
);

const VESSEL_OR_HOUSE =
  /\b(?:ship|steamship|steamer|schooner|barque|ketch|lugger|yacht|vessel|ferry|tug|HMAS|HMS|SS|S\.S\.|house|homestead|residence|property|station),? (?:the |named |called |known as )?$/;

export const quotedNames = patternRule("4.6.3", "style-quoted-name", QUOTED_PASSAGE, ([passage], { before, after }) => {
  const name = /^["“'‘]((?:\p{Lu}\p{Ll}+ ?){1,3})["”'’]$/u.exec(passage)?.[1];
  if (!name || /\b(?:read(?:s|ing)|inscri\w+|signs?|caption\w*|marked)\b/i.test(before)) return undefined;
  if (VESSEL_OR_HOUSE.test(before) || /^ (?:\(ship\)|homestead\b|[Ss]tation\b)/.test(after)) return name;
  const described = /^, (?:an?|the) (?:\w+ )?(?:house|home|residence|homestead|property)\b/.test(after);
  if (described) return name;
  return / (?:House|Station|Downs|Cottage)$/.test(name) ? null : undefined;
});

export const singleQuotes = patternRule(
  "4.6.1",
  "style-double-quotation-marks",
  QUOTED_PASSAGE,
  ([passage], { after }) => {
    const [, open, inner = ""] = /^(["“])(.*)["”]$/s.exec(passage) ?? [];
    if (!open) return undefined;
    // A quotation within it, or a mark that does not really close it, would be lost among single marks.
    if (/(?:^|\s)['‘“]|[\s'’(]$|^\s|\n/.test(inner) || /^[\p{L}\d"]/u.test(after)) return null;
    return open === "“" ? `‘${inner}’` : `'${inner}'`;
  },
);
