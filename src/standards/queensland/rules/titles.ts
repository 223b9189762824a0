// Section 5, and what 4.4 and 4.5 say of titles.

import { capitalise } from "../../../model/format-value.ts";
import { problem } from "../../../problems/problem.ts";
import { maskQuotations, unquotedTextRule } from "./quotations.ts";
import { patternRule, type TextRule, wordList } from "./text-rule.ts";
import { isAbbreviation } from "./word-lists.ts";

const enclosed = patternRule(
  "5.2",
  "style-enclosed-title",
  /^(?:\[([^[\]]+)\]|\(([^()]+)\)|["“]([^"“”]+)["”]|['‘]((?:[^'‘’]|(?<=\p{L})['’](?=\p{L}))+)['’])\.?$/gu,
  ([, ...inner]) => inner.find(Boolean)?.trim() || null,
);

/** "The Gap" is a suburb and "The Grange" a house: a name that stands alone may need its article. */
const NEEDS_THE =
  /^(?:(?:Gap|Grange|Hague|Dalles|Rocks|Caves|Summit|Haven|Cedars|Hollow|Entrance|Spit|Queenslander)\b|\p{Lu}[\p{L}'’]*(?:$|[^\p{L}'’ ]| (?:\(|(?:at|in|on|near|from|and|homestead|station)\b)))/u;
/** "A" is a letter here, or the sense changes without it. */
const NEEDS_A =
  /^(?:(?:and|to|la|few|little|lot|hundred|thousand|dozen|frame|grade|company|battery|squadron|troop|block|street|shed|class|team)\b|\p{L}\b)/iu;

const initialArticle = patternRule(
  "5.5",
  "style-title-article",
  /^(the|an?) +([\p{L}\d]+)/giu,
  ([, article = "", first = ""], { after }) => {
    if (article.toLowerCase() === "the" ? NEEDS_THE.test(first + after) : NEEDS_A.test(first + after)) return null;
    return capitalise(first);
  },
);

const shipPrefix = unquotedTextRule(
  "5.6",
  "style-ship-prefix",
  /(?<![\p{L}.])(?:HMAS|HMQS|HMCS|HMNZS|HMAT|HMS|USS|RMS|TSS|SS|MV|H\.M\.A\.S\.|H\.M\.S\.|U\.S\.S\.|R\.M\.S\.|S\. ?S\.) (?:(\p{Lu}\p{L}+(?: \p{Lu}\p{L}*)*)( \(ship\))?|(?=\uE000))/gu,
  ([written, name, qualified], { before, after }) => {
    // "S. S. Kresge" is a person.
    if (written.startsWith("S. S.") && !qualified) return undefined;
    // No fix where the end of the name is unclear, or for a person, a shore base (HMAS Moreton) or HMS Pinafore.
    const nameEndsHere = /^(?:$|[,;)]|\.$| (?:at|in|on|off|near|under|during|from|with|\p{Ll}+(?:ing|ed))\b)/u.test(
      after,
    );
    const isPlainName =
      /^\p{Lu}\p{Ll}+(?: (?!At|In|On)\p{Lu}\p{Ll}+)?$/u.test(name ?? "") &&
      !/^(?:Pinafore|Moreton|Cerberus)/.test(name ?? "");
    const mayBePerson = /\b(?:Mrs?|Dr|Rev|by|(?:portrait|home|son|daughter|wife) of)\.? $/i.test(before);
    return qualified || (nameEndsHere && isPlainName && !mayBePerson) ? `${name} (ship)` : null;
  },
);

const LONG_TITLE = 100;

const finalStop: TextRule = (title) => {
  const last = /(?<![\p{L}\d.'’])([\p{L}\d.'’]*[\p{L}\d]|[)\]?\uE000])\.$|[)\]\uE000]\.$/u.exec(
    maskQuotations(title).slice(-60),
  );
  const word = last?.[1] ?? "";
  if (!last || isAbbreviation(word) || (title.length > LONG_TITLE && /\p{Ll}{3}\. \p{Lu}/u.test(title)))
    return undefined;
  const mayBeShortened =
    /^\p{Lu}\p{Ll}{1,2}$|^\p{L}[^aeiouy\d\p{Lu}]+$/u.test(word) && !/^(?:Bay|Day|Inn|Isa|Ayr|Sea|War|Dam)$/.test(word);
  return {
    rule: "4.5.2",
    problem: problem("style-title-full-stop"),
    ...(!mayBeShortened && { fixed: title.slice(0, -1) }),
  };
};

const subtitle = unquotedTextRule(
  "4.4.2",
  "style-subtitle-capital",
  /(?<=: )(?:An?|The|Our)(?= \p{Ll}{2})/gu,
  ([word]) => word.toLowerCase(),
);

const needlessCapitals: TextRule = (title) => {
  const own = maskQuotations(title);
  const isAllCapitals = !/\p{Ll}/u.test(own) && (own.match(/\p{Lu}{4,}/gu)?.length ?? 0) > 1;
  if (!isAllCapitals && !/\p{L} (?:Of|And|At|In|On|With|From|For) \p{Lu}/u.test(own)) return undefined;
  return { rule: "4.4.1", problem: problem("style-title-capitals") };
};

const generic = wordList(`a an the of ca group portrait photo photograph picture image view scene street landscape
  building house man woman men women people family child children studio unidentified`);

const vague: TextRule = (title) => {
  const words = title.toLowerCase().match(/\p{L}+/gu) ?? [];
  if (words.length === 0 || words.length > 3 || !words.every((word) => generic.has(word))) return undefined;
  return { rule: "5.3", problem: problem("style-vague-title") };
};

export const titleRules = [enclosed, initialArticle, shipPrefix, finalStop, subtitle, needlessCapitals, vague];
