import type { DateVocabulary } from "./vocabulary.ts";

export const english: DateVocabulary = {
  months: "january|february|march|april|may|june|july|august|september|october|november|december",
  seasons: "spring|summer|autumn, fall|winter",
  stages: "early, beginning, start|mid, middle|late, end",
  ordinals:
    "first|second|third|fourth|fifth|sixth|seventh|eighth|ninth|tenth|eleventh|twelfth|thirteenth|fourteenth|fifteenth|sixteenth|seventeenth|eighteenth|nineteenth|twentieth|twenty-first",
  fractions: "half|third|quarter",
  printed: "printed, reprinted, print, reprint, prints, printing",
  published: "published, publ, issued",
  circa: "circa, ca, c, cca, cir, circ, about, abt, around, approximately, approx, roughly, estimated, est, or so",
  probably: "probably, prob, possibly, perhaps, maybe, likely, presumably, uncertain",
  before:
    "before, bef, pre, ante, terminus ante quem, prior to, by, not after, no later than, not later than, earlier than, or earlier, or before, and earlier, on or before, at the latest",
  after:
    "after, aft, post, terminus post quem, not before, no earlier than, not earlier than, later than, or later, or after, and later, on or after, at the earliest",
  between: "between, betw, bet, btw",
  since: "from, since, onwards, onward",
  to: "to, until, till, through, thru, up to",
  and: "and",
  or: "or",
  century: "century, centuries, cent",
  decade: "decade",
  last: "last, latter, final",
  bce: "bc, bce, b c, b c e",
  ce: "ad, ce, a d",
  undated:
    "undated, no date, not dated, n d, nd, unknown, date unknown, unknown date, no date recorded, not recorded, date not identified, n a, none, s d, sd, s a, sine anno, sine dato",
  filler:
    "present, the, in, on, year, dated, taken, photographed, made, created, compiled, assembled, negative, neg, either, sometime, some time, bulk, inclusive, copyright, cop, p, anno, monday, tuesday, wednesday, thursday, friday, saturday, sunday, mon, tue, wed, thu, fri, sat, sun",
};
