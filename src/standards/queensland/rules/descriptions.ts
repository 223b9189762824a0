// Section 10, and what 4.5 says of sentences.
import type { PatternRuleCode } from "../../../problems/messages/standards.ts";
import { MASK_CHARACTER, unquotedTextRule } from "./quotations.ts";
import { patternRule } from "./text-rule.ts";
import { givenNames, MONTHS } from "./word-lists.ts";

const PARAGRAPH_END = String.raw`(?=[ \t]*(?:\r?\n\s*\n|\s*$))`;

const finalStop = unquotedTextRule(
  "4.5.1",
  "style-missing-full-stop",
  new RegExp(String.raw`(?<![\p{L}\d])[\p{L}\d]+[,;]?${PARAGRAPH_END}|[)\]]${PARAGRAPH_END}`, "gu"),
  ([last], { before }) => {
    if (/^[)\]]/.test(last) && new RegExp(`[.!?${MASK_CHARACTER}]$`).test(before)) return undefined;
    if (last === ")" && /(?:^|[.!?]\s+)\(\p{Lu}[^()]*$/u.test(before)) return ".)";
    // After a comma the text may have been cut off.
    return /[,;]$/.test(last) ? null : `${last}.`;
  },
);

const stopAndBracket = unquotedTextRule(
  "4.5.1",
  "style-full-stop-and-bracket",
  /(?<=^|\p{Ll}{4}[.!?]\s|\d{4}\.\s)\((\p{Lu}[^()\uE000]* [^()\uE000]*[\p{L}\d])\)\.|(?<=[\p{L}\d] )\(([^().\uE000]*\b(?:\p{Ll}{7,}|\d{4}))\.\)(?=$|\n)/gu,
  ([, whole, part]) => (whole ? `(${whole}.)` : `(${part}).`),
);

const SUPPLIED = "(Description supplied with photograph.)";

const supplied = patternRule(
  "10.16",
  "style-supplied-description",
  /(?<=^|[.!?'’"”]\s+|\s(?=[([]))[([]?description (?:supplied|provided) with (?:the )?(?:photograph|photo|image)(?:\.?[)\]]\.?|\.|$)/gi,
  () => SUPPLIED,
);

const suppliedEndsParagraph = patternRule(
  "10.17",
  "style-text-after-supplied-description",
  /\(Description supplied with photograph\.\)(?= +[^\s(])/g,
);

const caption = patternRule(
  "10.11",
  "style-caption-prefix",
  /(?<=^|[.!?]\s)(?:caption:|[Cc]aption(?: [-–]| reads:?)?(?= ['"‘“])|[Cc]aption [-–](?= ))/g,
  () => "Caption:",
);

const citationForm = unquotedTextRule(
  "10.19",
  "style-citation-form",
  /\((?:[Ss]ource:|[Ii]nfo(?:rmation)? (?:taken )?from:?|[Tt]aken from:) ?|(?<=^|\.\s)(?:Source:|Information (?:taken )?from\b)/g,
  ([opening]) => (/^\([Ii]nfo/.test(opening) ? "(Information taken from: " : null),
);

const citationColon = patternRule(
  "10.19",
  "style-citation-colon",
  /\(Information taken from (?!:)/g,
  () => "(Information taken from: ",
);

/** A rule about what stands between "(Information taken from:" and its closing bracket. */
const citationRule = (rule: string, code: PatternRuleCode, correct: (source: string) => string | null | undefined) =>
  patternRule(rule, code, /(?<=\(Information taken from: )(?:<[^<>\s]*>|\([^()]*\)|[^()\n])+/g, ([source]) =>
    correct(source),
  );

const URL = /\b(?:https?:\/\/|www\.)[^\s<>]*[^\s<>.,]/;
const withoutUrl = (source: string) => source.replace(/(?:https?:\/\/|www\.)\S*/g, "");
const wrongIf = (wrong: boolean) => (wrong ? null : undefined);
const FULL_DATE = String.raw`\d\d? (?:${MONTHS.join("|")}) \d{4}`;

export const descriptionRules = [
  supplied,
  suppliedEndsParagraph,
  caption,
  citationForm,
  citationColon,
  citationRule("10.21", "style-citation-page-numbers", (source) =>
    source.replace(/, (?:pp?\.|pages?) ?\d+(?:[-–]\d+)?(?=$|,|\.$)/g, ""),
  ),
  citationRule("10.20", "style-citation-author", (source) => {
    const [, given = ""] = /^(\p{L}+) (?:\p{Lu}\. )?\p{Lu}\p{L}+, \D[^,]*, /u.exec(source) ?? [];
    return wrongIf(givenNames.has(given) || /^\p{Lu}\p{L}+, (?:\p{Lu}\. ?)+,/u.test(source));
  }),
  citationRule("10.20", "style-citation-date", (source) => wrongIf(!URL.test(source) && !/, .*\d{4}/.test(source))),
  citationRule("10.22", "style-citation-newspaper-date", (source) => {
    const date =
      /, ((?:\d\d?(?:\w\w)?[ ./-](?:\d\d?|[JFMASOND]\w+\.?)[ ./-]|[JFMASOND]\w+\.? \d\d?(?:\w\w)?, )\d{4})\.?$/.exec(
        source,
      )?.[1];
    return wrongIf(date !== undefined && !new RegExp(`^${FULL_DATE}$`).test(date));
  }),
  citationRule("10.24", "style-citation-open-wiki", (source) => wrongIf(/wikipedia/i.test(source))),
  citationRule("10.27", "style-citation-website", (source) =>
    wrongIf(
      URL.test(source) && !new RegExp(String.raw`, .*\d{4}, retrieved ${FULL_DATE},? from\b`).test(withoutUrl(source)),
    ),
  ),
  citationRule("10.28", "style-citation-url-brackets", (source) =>
    source.includes("<") ? undefined : source.replace(URL, "<$&>"),
  ),
  stopAndBracket,
  finalStop,
];
