// 11.3, 11.4 and appendix B: "designation : details ; size".
import { patternRule } from "./text-rule.ts";

const DESIGNATION =
  "(?:copy print|photographic print|drawing|painting|print|transparency|slide|label|negative|postcard|sculpture)s?";
const COLOUR = "(?:b ?[&/] ?w|black (?:and|&) white|colou?r(?:ed)?|col|sepia)";

/** Whether the wording of a process or technique is meant as a physical format. */
export const looksLikeFormat = (text: string) =>
  new RegExp(String.raw`^(?:\d+ )?${DESIGNATION}(?: ?[:;]|,? ${COLOUR}\b)|^copy print`, "i").test(text);

export const formatRules = [
  patternRule("4.4.2", "style-format-capitals", new RegExp(String.raw`^${DESIGNATION}\b`, "gi"), ([words]) =>
    words.toLowerCase(),
  ),
  patternRule("11.4", "style-format-spacing", /(?<=\S) *([:;]) *(?=\S)/g, ([, sign]) => ` ${sign} `),
  patternRule(
    "11.4",
    "style-format-colour-separator",
    new RegExp(String.raw`(?<=^(?:\d+ )?${DESIGNATION})(?:,| [-–;])? (?=${COLOUR}(?:$|[.,]| ;))`, "gi"),
    () => " : ",
  ),
  patternRule("11.4", "style-format-designation-first", new RegExp(String.raw`^${COLOUR}\b.*`, "gi")),
  patternRule(
    "11.4",
    "style-format-size-separator",
    /(?<=^[^;]*[^\s;,:])(?:,| :)? (?=[\d.]+ ?[x×] ?\d)/g,
    (_found, { before }) => (/\b(?:image|sheet|frame|mount)$|\d$/.test(before) ? null : " ; "),
  ),
  patternRule(
    "11.3",
    "style-format-black-and-white",
    /(?<=[:,] )(?:b ?[&/+] ?w|bw|black[ -](?:and|&)[ -]white)(?=$|[ ,.])/gi,
    () => "b&w",
  ),
  patternRule("11.4", "style-format-colour", /(?<=[:,] |hand )colou?r(?:ed)?\.?(?=$|,| ;| slide)/gi, () => "col."),
  patternRule("11.4", "style-format-size", /(?<=\d) ?[x×X] ?(?=\d)/g, () => " x "),
  patternRule(
    "11.4",
    "style-format-unit",
    /(?<=\d) ?(?:(cm|mm)s?\b\.?|(?:inches|inch|ins)\b\.?|in\b(?:\.|(?=$|,))|")/g,
    ([, metric]) => ` ${metric ?? "in"}.`,
  ),
];
