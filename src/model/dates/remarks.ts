import { lookUpDateWord, PRINT_WORDS, PUBLICATION_WORDS } from "./lexicon.ts";
import { foldDateText } from "./token.ts";

/** Words that deny the date beside them, or assign it to an event other than the exposure. */
const CHANGES_THE_DATE =
  /\b(not?|nicht|pas|non|niet|later|earlier|spater|fruher|wrong|falsch|ah|hijri|acquired|erworben|scan|scanned|digiti[sz]ed)\b/;

/** A remark in words alone, such as "(Poststempel)". One that opens with a word of dating is part of the date. */
function isIgnorableRemark(remark: string): boolean {
  const [first] = remark.match(/\p{L}+/gu) ?? [];
  if (!first || /\d/.test(remark) || CHANGES_THE_DATE.test(remark) || lookUpDateWord(remark)) return false;
  const kind = lookUpDateWord(first)?.kind;
  const hasSeveralWords = /\p{L}\P{L}+\p{L}/u.test(remark);
  return kind === undefined || (kind === "filler" && hasSeveralWords);
}

/** Removes a cataloguer's remarks from a text that `foldDateText` gave, and applies their corrections. */
export function stripRemarks(text: string): string {
  return (
    text
      // Figures that the cataloguer supplied: "[19]23", "192[3?]".
      .replace(/(?<!\d)(\d{0,3})\[(\d{1,3})(\??)\](\d{0,3})(?!\d)/g, (all, before, supplied, doubt, after) =>
        `${before}${supplied}${after}`.length === 4 ? `${before}${supplied}${after}${doubt}` : all,
      )
      // A span that names its year once: "29.7.-3.9.1906".
      .replace(/^(\d\d?\. ?\d\d?\.)(?= ?[-–] ?\d\d?\. ?\d\d?\. ?(\d{4})$)/, "$1$2")
      // A correction: "1905 [i.e. 1906]".
      .replace(/^[[\d\]?. ]+\bi\. ?e\.,?(?= ?\d{4}\b)/, "")
      // A year of another calendar with its equivalent: "Taishō 10 [1921]", "5681 [1921]".
      .replace(/^(?:(\p{L}+) \d{1,3}|5\d{3}) ?\[(\d{4}(?: or \d{4})?\??)\]/u, (all, era, year) =>
        era && lookUpDateWord(era) ? all : year,
      )
      .replace(/\(([^()]*)\)|\[([^[\]]*)\]/g, (all, round, square) => {
        const remark = round ?? square;
        if (!isIgnorableRemark(remark) || !/\d/.test(text)) return all;
        return remark.includes("?") ? "?" : " ";
      })
      // The punctuation that ends an area of a library record.
      .replace(/\s[/:;=]$/, "")
  );
}

/** "1908 (Neuabzug)": the year may be the print's, or the exposure's with a later print. */
export const mayBePrintDate = (text: string) =>
  PRINT_WORDS.has(foldDateText(/\d ?[([](\p{L}+)\D*$/u.exec(text)?.[1] ?? ""));

/** "1950, printed 1975" as the wordings of the exposure and of the print, and the print's date alone. */
export function splitExposureAndPrint(
  text: string,
): { exposure: string; print: string; printDate: string } | undefined {
  const word = [...text.matchAll(/[\p{L}\p{M}]+/gu)].find(([word]) => PRINT_WORDS.has(foldDateText(word)));
  if (!word) return undefined;
  const before = text.slice(0, word.index);
  const after = text.slice(word.index + word[0].length);
  // "1950 (negative), 1975 (print)" names the print after its date.
  const [, exposure, printDate] = /^(.*\d.*)[,;] *([^,;(]*\d{4}[^,;(]*)\($/.exec(before) ?? [];
  if (exposure && printDate && !/\d/.test(after)) {
    return { exposure, print: text.slice(exposure.length + 1).trim(), printDate };
  }
  // "printed 1975, negative 1950"
  const [, printedOn, taken] =
    /^([^,;]*)[,;] *((?:negati|taken|photographed|aufnahme|prise de vue).*)$/i.exec(after) ?? [];
  if (printedOn && taken && before === "") return { exposure: taken, print: word[0] + printedOn, printDate: printedOn };
  // "1908 (print)" may date the print; "1908 (printed later)" cannot.
  if (/[([]$/.test(before) && !/\d|^ (?:later|postérieur|ultérieur|posterior)/.test(after)) return undefined;
  // Words that describe the print belong to it: "1950, later print", "1950; gelatin silver print 1975".
  const lead = /(?<=[,;(/])[\p{L}\p{M} ]*$/u.exec(before)?.[0] ?? "";
  const print = (lead + word[0] + after).trim();
  const unbracket = (part: string) => (part.includes("(") ? part : part.replace(/\)$/, ""));
  return {
    exposure: before.slice(0, before.length - lead.length).replace(/[\s,;([/]+$/, ""),
    print: unbracket(print),
    printDate: unbracket(after).replace(/^[\s:]+/, ""),
  };
}

/** "1869, published 1873" as the wordings of what came before, and of the publication's date. */
export function splitPublication(text: string): { earlier: string; published: string } | undefined {
  const [, earlier, word = "", published] =
    /^(.*\d[^,;(]*?) ?[,;(] *(\p{L}+)[.:]? ([^()]*\d[^()]*)\)?$/u.exec(text) ?? [];
  return earlier && published && PUBLICATION_WORDS.has(foldDateText(word)) ? { earlier, published } : undefined;
}
