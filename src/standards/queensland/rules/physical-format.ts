// 11.3, 11.4 and appendix B: "designation : details ; size".
import { patternRule } from "./text-rule.ts";

const DESIGNATION =
  "(?:copy print|photographic print|drawing|painting|print|transparency|slide|label|negative|postcard|sculpture)s?";
const COLOUR = "(?:b ?[&/] ?w|black (?:and|&) white|colou?r(?:ed)?|col|sepia)";

/** Whether the wording of a process or technique is meant as a physical format. */
export const looksLikeFormat = (text: string) =>
  new RegExp(String.raw`^(?:\d+ )?${DESIGNATION}(?: ?[:;]|,? ${COLOUR}\b)|^copy print`, "i").test(text);

export const formatRules = [
  patternRule(
    "4.4.2",
    "Write the physical format in small letters",
    new RegExp(String.raw`^${DESIGNATION}\b`, "gi"),
    ([words]) => words.toLowerCase(),
  ),
  patternRule(
    "11.4",
    "Put a space on each side of a colon or semicolon",
    /(?<=\S) *([:;]) *(?=\S)/g,
    ([, sign]) => ` ${sign} `,
  ),
  patternRule(
    "11.4",
    'Put " : " before the colour or medium',
    new RegExp(String.raw`(?<=^(?:\d+ )?${DESIGNATION})(?:,| [-–;])? (?=${COLOUR}(?:$|[.,]| ;))`, "gi"),
    () => " : ",
  ),
  patternRule(
    "11.4",
    'Begin with what the thing is, as in "copy print : b&w"',
    new RegExp(String.raw`^${COLOUR}\b.*`, "gi"),
  ),
  patternRule(
    "11.4",
    'Put " ; " before the size',
    /(?<=^[^;]*[^\s;,:])(?:,| :)? (?=[\d.]+ ?[x×] ?\d)/g,
    (_found, { before }) => (/\b(?:image|sheet|frame|mount)$|\d$/.test(before) ? null : " ; "),
  ),
  patternRule(
    "11.3",
    'Write black and white as "b&w"',
    /(?<=[:,] )(?:b ?[&/+] ?w|bw|black[ -](?:and|&)[ -]white)(?=$|[ ,.])/gi,
    () => "b&w",
  ),
  patternRule("11.4", 'Write colour as "col."', /(?<=[:,] |hand )colou?r(?:ed)?\.?(?=$|,| ;| slide)/gi, () => "col."),
  patternRule("11.4", 'Write a size as "8 x 10"', /(?<=\d) ?[x×X] ?(?=\d)/g, () => " x "),
  patternRule(
    "11.4",
    'Write the unit as "cm." or "in."',
    /(?<=\d) ?(?:(cm|mm)s?\b\.?|(?:inches|inch|ins)\b\.?|in\b(?:\.|(?=$|,))|")/g,
    ([, metric]) => ` ${metric ?? "in"}.`,
  ),
];
