import type { DateVocabulary } from "./vocabulary.ts";

export const catalan: DateVocabulary = {
  months: "gener|febrer|març|abril|maig|juny|juliol|agost|setembre|octubre|novembre|desembre",
  seasons: "primavera|estiu|tardor|hivern",
  stages:
    "principis, inici, inicis, començament, a principis, a inicis|mitjan, mitjans, a mitjan|finals, a finals, darreries",
  ordinals: "primer, primera|segon, segona|tercer, tercera|quart, quarta",
  fractions: "meitat|terç|quart",
  printed: "còpia, tiratge, imprès",
  published: "publicat",
  circa: "cap a, cap al, aproximadament, al voltant, pels volts",
  probably: "probablement, possiblement, potser",
  before: "abans",
  after: "després",
  to: "fins a, fins al",
  century: "segle, segles",
  decade: "anys, dècada",
  last: "darrer, darrera, últim",
  undated: "sense data, data desconeguda, desconeguda, desconegut",
  filler: "any, els, dels",
};
