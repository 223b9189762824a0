// Which rules hold for which text of a record.
import { readDate } from "../../../model/dates/read.ts";
import { rewrite } from "../../../model/elements/walk.ts";
import { datingOf } from "../../../model/records/dating.ts";
import type { Rule } from "../../finding.ts";
import { dateRules, periodRules } from "./dates.ts";
import { descriptionRules } from "./descriptions.ts";
import { fieldsAt, judged, judgedText, warning } from "./fields.ts";
import * as language from "./language.ts";
import { formatRules, looksLikeFormat } from "./physical-format.ts";
import * as punctuation from "./punctuation.ts";
import { spelling } from "./spelling.ts";
import { titleRules } from "./titles.ts";
import { type WordingRule, wording } from "./wording.ts";

/** Section 4, for all free text. Names leave their quotation marks before the marks are made single. */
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

const texts =
  (paths: string[], rules: readonly WordingRule[]): Rule =>
  (subject) =>
    paths.flatMap((path) => fieldsAt(subject, path)).flatMap((field) => judgedText(subject, field, rules));

export const titles = texts(["item.title", "item.otherTitles.title"], [...titleRules, ...general]);

export const descriptions = texts(["item.description"], [...general, punctuation.sentenceCapital, ...descriptionRules]);

/** 10.30 and 18.2 to 18.5. */
export const notes = texts(["digital-file.corrections.note", "item.origin"], [punctuation.firstCapital, spelling]);

export const accessionNumber = texts(
  ["item.accessionNumber"],
  [wording("14.3", "Put no spaces round the dash", / *([-–]) */g, ([, dash]) => dash)],
);

const wordsOf = (text = "") =>
  text
    .toLowerCase()
    .match(/[\p{L}\d]+/gu)
    ?.join(" ");

export const repeatedTitle: Rule = ({ kind, document }) =>
  kind === "item" && wordsOf(document.title) && wordsOf(document.title) === wordsOf(document.description)
    ? [
        warning(
          { path: "item.description" },
          "10.4",
          "The description only repeats the title: add to it, or leave it empty",
        ),
      ]
    : [];

/** A table's "photographic type" becomes the process or technique, which stands in for the physical format. */
export const physicalFormat: Rule = (subject) => {
  const own = fieldsAt(subject, "photograph.physicalFormat");
  const standIns = fieldsAt(subject, "photograph.technique").filter(({ text }) => looksLikeFormat(text));
  const findings = (own.length > 0 ? own : standIns).flatMap((field) =>
    judgedText(subject, field, [...formatRules, spelling]),
  );
  const process =
    subject.kind === "photograph" && own.length + standIns.length === 0 ? subject.document.process : undefined;
  if (typeof process !== "object" || !looksLikeFormat(process.other)) return findings;
  return judged({ path: "photograph.process" }, process.other, formatRules, (text) => ({
    text,
    apply: (document) => ({ ...document, process: { other: text } }),
  }));
};

/** A new wording is offered only if it reads as the same days as the old one. */
export const periods: Rule = ({ kind, document }) =>
  (kind === "item" ? (document.dates ?? []) : []).flatMap(({ date }, index) => {
    if (!date) return [];
    return judged({ path: "item.dates.date", index }, date.text, periodRules, (text) => {
      const [was, now] = [
        (date.edtf ?? date.earliest ?? date.latest) ? date : datingOf(readDate(date.text)),
        datingOf(readDate(text)),
      ];
      if (!now.edtf || was.earliest !== now.earliest || was.latest !== now.latest) return null;
      const isThis = (value: unknown) => JSON.stringify(value) === JSON.stringify(date);
      return {
        text,
        apply: (held) =>
          rewrite(kind, held, (value, _element, path) =>
            path === "item.dates.date" && isThis(value) ? { ...was, text } : value,
          ),
      };
    });
  });
