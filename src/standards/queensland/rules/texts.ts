// Which rules hold for which text of a record.

import { readDate } from "../../../model/dates/read.ts";
import { rewriteDocument } from "../../../model/elements/walk.ts";
import { toDateValue } from "../../../model/records/date-values.ts";
import { problem } from "../../../problems/problem.ts";
import type { StyleRule } from "../../finding.ts";
import { dateRules, periodRules } from "./dates.ts";
import { descriptionRules } from "./descriptions.ts";
import { checkField, checkText, textFieldsAt, warningAt } from "./fields.ts";
import * as language from "./language.ts";
import { formatRules, looksLikeFormat } from "./physical-format.ts";
import * as punctuation from "./punctuation.ts";
import { spelling } from "./spelling.ts";
import { patternRule, type TextRule } from "./text-rule.ts";
import { titleRules } from "./titles.ts";

/** Section 4, for all free text. quotedNames comes first, to remove marks that singleQuotes would otherwise convert. */
const general = [
  punctuation.quotedNames,
  punctuation.singleQuotes,
  punctuation.spacing,
  punctuation.firstCapital,
  punctuation.properNames,
  punctuation.familiarAcronyms,
  punctuation.wellKnownAcronyms,
  punctuation.contractions,
  punctuation.abbreviationStops,
  punctuation.initials,
  language.unidentified,
  language.doubledWords,
  language.vagueWords,
  language.offensiveWords,
  spelling,
  ...dateRules,
];

const ruleForPaths =
  (paths: string[], rules: readonly TextRule[]): StyleRule =>
  (input) =>
    paths.flatMap((path) => textFieldsAt(input, path)).flatMap((field) => checkField(input, field, rules));

export const titles = ruleForPaths(["item.title", "item.otherTitles.title"], [...titleRules, ...general]);

export const descriptions = ruleForPaths(
  ["item.description"],
  [...general, punctuation.sentenceCapital, ...descriptionRules],
);

/** 10.30 and 18.2 to 18.5. */
export const notes = ruleForPaths(
  ["digital-file.corrections.note", "item.origin"],
  [punctuation.firstCapital, spelling],
);

export const accessionNumber = ruleForPaths(
  ["item.accessionNumber"],
  [patternRule("14.3", "style-accession-number-dash", / *([-–]) */g, ([, dash]) => dash)],
);

const wordsOf = (text = "") =>
  text
    .toLowerCase()
    .match(/[\p{L}\d]+/gu)
    ?.join(" ");

export const repeatedTitle: StyleRule = ({ kind, document }) =>
  kind === "item" && wordsOf(document.title) && wordsOf(document.title) === wordsOf(document.description)
    ? [warningAt({ path: "item.description" }, "10.4", problem("style-description-repeats-title"))]
    : [];

/** A table's "photographic type" becomes the process or technique, which stands in for the physical format. */
export const physicalFormat: StyleRule = (input) => {
  const own = textFieldsAt(input, "photograph.physicalFormat");
  const fallbacks = textFieldsAt(input, "photograph.technique").filter(({ text }) => looksLikeFormat(text));
  const findings = (own.length > 0 ? own : fallbacks).flatMap((field) =>
    checkField(input, field, [...formatRules, spelling]),
  );
  const process =
    input.kind === "photograph" && own.length + fallbacks.length === 0 ? input.document.process : undefined;
  if (typeof process !== "object" || !looksLikeFormat(process.other)) return findings;
  return checkText({ path: "photograph.process" }, process.other, formatRules, (text) => ({
    text,
    apply: (document) => ({ ...document, process: { other: text } }),
  }));
};

/** A new wording is offered only if it reads as the same days as the old one. */
export const periods: StyleRule = ({ kind, document }) =>
  (kind === "item" ? (document.dates ?? []) : []).flatMap(({ date }, index) => {
    if (!date) return [];
    return checkText({ path: "item.dates.date", index }, date.text, periodRules, (text) => {
      const isAlreadyParsed = Boolean(date.edtf ?? date.earliest ?? date.latest);
      const was = isAlreadyParsed ? date : toDateValue(readDate(date.text));
      const now = toDateValue(readDate(text));
      if (!now.edtf || was.earliest !== now.earliest || was.latest !== now.latest) return null;
      const isSameDate = (value: unknown) => JSON.stringify(value) === JSON.stringify(date);
      return {
        text,
        apply: (current) =>
          rewriteDocument(kind, current, (value, _element, path) =>
            path === "item.dates.date" && isSameDate(value) ? { ...was, text } : value,
          ),
      };
    });
  });
