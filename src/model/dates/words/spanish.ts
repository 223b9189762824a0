import type { DateVocabulary } from "./vocabulary.ts";

export const spanish: DateVocabulary = {
  months: "enero|febrero|marzo|abril|mayo|junio|julio|agosto|septiembre, setiembre|octubre|noviembre|diciembre",
  seasons: "primavera|verano|otoño|invierno",
  stages:
    "principios, principio, comienzos, inicios, a principios, a comienzos|mediados, a mediados|finales, fines, a finales, a fines",
  ordinals: "primer, primero, primera|segundo, segunda|tercer, tercero|cuarto",
  fractions: "mitad|tercio|cuarto",
  printed: "copia, impreso, impresa, impresión, positivado, tiraje",
  published: "publicado, publicada",
  circa: "hacia, alrededor, aproximadamente, aprox, cerca, en torno a",
  probably: "probablemente, posiblemente, quizá, quizás",
  before: "antes, anterior a, no después",
  after: "después, posterior a, no antes",
  since: "desde",
  to: "hasta, al",
  and: "y",
  or: "o",
  century: "siglo, siglos",
  decade: "década, años",
  last: "último, última",
  bce: "a c, ac, a de c, antes de cristo",
  ce: "d c, dc, d de c",
  undated: "sin fecha, s f, fecha desconocida, desconocida, desconocido",
  filler: "del, el, los, año",
};
