import type { DateVocabulary } from "./vocabulary.ts";

export const portuguese: DateVocabulary = {
  months: "janeiro|fevereiro|março|abril|maio|junho|julho|agosto|setembro|outubro|novembro|dezembro",
  seasons: "primavera|verão|outono|inverno",
  stages: "início, inícios, princípio, começo, no início|meados|fim, fins, finais, no fim, no final",
  ordinals: "primeiro, primeira|segundo, segunda|terceiro, terceira|quarto, quarta",
  fractions: "metade|terço|quartel",
  printed: "cópia, impressão, impresso, reimpressão, tiragem",
  published: "publicado, publicada",
  circa: "por volta, aproximadamente, em torno",
  probably: "provavelmente, possivelmente, talvez, provável, data provável",
  after: "depois, após",
  to: "até",
  century: "século, séculos, no século",
  decade: "anos, na década, nos anos",
  undated: "sem data, não datado, não datada, data desconhecida, desconhecido, desconhecida, não identificada",
  filler: "em, da, dos, data certa",
};
