// 4.9 to 4.12: the choice of words.
import { unquotedTextRule } from "./quotations.ts";

export const unidentified = unquotedTextRule(
  "4.9.1",
  "style-unknown-person",
  /\b([Uu])nknown(?= (?:(?:young|old|elderly) )?(?:m[ae]n|wom[ae]n|persons?|people|child|children|boys?|girls?|baby|lady|ladies|gentlem[ae]n|couple|family|soldiers?|sitters?|workers?|males?|females?)\b)/g,
  ([, initial], { before }) => (/\b(?:tomb|grave) of (?:the|an) $/i.test(before) ? undefined : `${initial}nidentified`),
);

export const doubledWords = unquotedTextRule(
  "4.10.1",
  "style-doubled-word",
  /\b(the|of|and|an|with) \1\b(?!-)/g,
  ([, word]) => word,
);

export const vagueWords = unquotedTextRule("4.10.3", "style-vague-word", /\bsomething\b/g);

export const offensiveWords = unquotedTextRule(
  "4.12.5",
  "style-offensive-word",
  /\bkanakas?\b(?! (?:Creek|Bay|Road|Street))/gi,
);
