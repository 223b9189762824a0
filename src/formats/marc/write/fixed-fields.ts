// The leader and field 008 for graphic material.
import type { DateValue } from "../../../model/elements/declare.ts";
import { timeOfId } from "../../../model/records/id.ts";
import { threeLetterLanguageCode } from "../../common/languages.ts";
import { type DescribedView, photographsOf } from "../../common/view-values.ts";

const LEVELS = { collection: "c", grouping: "d", item: "m" };

/** MARC counts a slide as projected, and a negative as a graphic. */
function isSlide(view: DescribedView): boolean {
  const [first] = photographsOf(view);
  return first?.transparency === "transparent" && first.polarity === "positive";
}

/** New, Unicode, abbreviated level, ISBD punctuation included. The binary writer fills in the lengths. */
export const leaderOf = (view: DescribedView) =>
  `00000n${isSlide(view) ? "g" : "k"}${LEVELS[view.kind]} a22000003i 4500`;

/** 008/00-05. Taken from the id: today's date would change a record without changing its OAI-PMH datestamp. */
const dateEntered = (id: string) => timeOfId(id).toISOString().slice(-22, -14).replaceAll("-", "");

/** 008/06-14. The type is b (B.C.), n (unknown), i (inclusive), q (questionable), e (detailed) or s (single). */
function dates(date: DateValue | null, isAggregate: boolean): string {
  const { earliest, latest } = date ?? {};
  if (earliest?.startsWith("-") || latest?.startsWith("-")) return "b        ";
  const [first = "uuuu", last = "uuuu"] = [earliest?.slice(0, 4), latest?.slice(0, 4)];
  if (!earliest && !latest) return "nuuuuuuuu";
  if (first !== last) return `${isAggregate ? "i" : "q"}${first}${last}`;
  const [, month, day = "  "] = /^\d{4}-(0\d|1[0-2])(?:-(\d\d))?$/.exec(date?.edtf ?? "") ?? [];
  return month && !isAggregate ? `e${first}${month}${day}` : `s${first}    `;
}

export const languageCodesOf = ({ document }: DescribedView) => [
  ...new Set(document.languages?.flatMap((language) => threeLetterLanguageCode(language) ?? [])),
];

export const field008Of = (view: DescribedView) =>
  [
    dateEntered(view.id),
    dates(view.date, view.kind !== "item"),
    "xx ", // 15-17: no place is stated
    "nnn", // 18-20: no running time
    " ".repeat(12), // 21-32
    isSlide(view) ? "s" : "i", // 33: slide or picture
    "n", // 34: not a moving image
    languageCodesOf(view)[0] ?? "zxx",
    " d", // 38-39: not modified; not by a national agency
  ].join("");
