import type { DateVocabulary } from "./vocabulary.ts";

/** The "v" (in) before a month is listed with it, since on its own it is French "vers". */
export const czech: DateVocabulary = {
  months:
    "leden, ledna, v lednu|únor, února, v únoru|březen, března, v březnu|duben, dubna, v dubnu|květen, května, v květnu|červen, června, v červnu|červenec, července, v červenci|srpen, srpna, v srpnu|září, v září|říjen, října, v říjnu|listopad, listopadu, v listopadu|prosinec, prosince, v prosinci",
  seasons: "jaro, na jaře|léto, v létě|podzim, na podzim|zima, v zimě",
  stages: "začátek, začátkem, zač, počátek, počátkem, poč||konec, koncem",
  ordinals: "první|druhá, druhé|třetí|čtvrtá",
  fractions: "polovina, polovině, pol|třetina|čtvrtina, čtvrtletí",
  printed: "zvětšenina, tisk",
  published: "vydáno, publikováno",
  circa: "kolem, kol, okolo, asi, přibližně",
  probably: "pravděpodobně, patrně, snad, zřejmě",
  before: "před, nejpozději",
  after: "po, nejdříve",
  between: "mezi, mezi lety, mezi roky",
  to: "až",
  or: "nebo",
  century: "století, stol",
  decade: "léta, let, letech",
  last: "poslední",
  bce: "př n l",
  undated: "nedatováno, nedat, bez data, bez datace, neznámé, neznámo, neuvedeno",
  filler: "roce, rokem, v roce, v letech",
};
