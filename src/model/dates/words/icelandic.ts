import type { DateVocabulary } from "./vocabulary.ts";

export const icelandic: DateVocabulary = {
  months: "janúar|febrúar|mars|apríl|maí|júní|júlí|ágúst|september|október|nóvember|desember",
  seasons: "vorið|sumar, sumarið|haust, haustið|vetur, veturinn",
  stages: "byrjun||lok",
  ordinals: "fyrri|seinni",
  fractions: "hluti",
  printed: "prentað",
  probably: "líklega",
  before: "fyrir",
  after: "eftir",
  between: "milli",
  or: "eða",
  century: "öld, aldar",
  undated: "ódagsett, án ártals",
  filler: "árið",
};
