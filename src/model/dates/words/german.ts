import type { DateVocabulary } from "./vocabulary.ts";

export const german: DateVocabulary = {
  months:
    "januar, jänner|februar, feber|märz, maerz, mrz|april|mai|juni|juli|august|september|oktober|november|dezember",
  seasons: "frühling, frühjahr|sommer|herbst|winter",
  stages: "anfang, anf, beginn, früh, frühe, frühes, frühen|mitte|ende, spät, späte, spätes, späten",
  ordinals: "erste, erstes, ersten|zweite, zweites, zweiten|dritte, drittes, dritten|vierte, viertes, vierten",
  fractions: "hälfte, h, halbjahr|drittel|viertel, quartal",
  printed: "abzug, neuabzug, abgezogen, gedruckt, druck",
  published: "veröffentlicht, publiziert, erschienen",
  circa: "um, etwa, zirka, gegen, ungefähr",
  probably: "wohl, vermutlich, vermutl, verm, wahrscheinlich, vielleicht, evtl, möglicherweise",
  before: "vor, spätestens, nicht nach, oder früher",
  after: "nach, frühestens, nicht vor, oder später",
  between: "zwischen, zw",
  since: "seit, ab",
  to: "bis",
  and: "und, u",
  or: "oder, od",
  century: "jahrhundert, jahrhunderts, jh, jhs, jhd, jhdt, jahrh",
  last: "letzte, letztes, letzten",
  bce: "v chr, vor christus, v u z",
  ce: "n chr, nach christus",
  undated:
    "o j, oj, o d, o dat, ohne jahr, ohne datum, ohne datierung, undatiert, nicht datiert, unbekannt, k a, keine angabe",
  filler:
    "der, des, den, dem, die, das, im, am, von, vom, zum, jahr, jahre, jahren, datiert, aufnahme, aufgenommen, montag, dienstag, mittwoch, donnerstag, freitag, samstag, sonntag",
};
