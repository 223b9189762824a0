import type { DateVocabulary } from "./vocabulary.ts";

export const italian: DateVocabulary = {
  months: "gennaio|febbraio|marzo|aprile|maggio|giugno|luglio|agosto|settembre|ottobre|novembre|dicembre",
  seasons: "primavera|estate|autunno|inverno",
  stages: "inizio, inizi, primi||fine, tardo",
  ordinals: "primo, prima|secondo, seconda|terzo|quarto",
  fractions: "metà|terzo|quarto",
  printed: "stampa, ristampa, stampato, stampata",
  circa: "verso, intorno a, intorno al, attorno al",
  probably: "probabilmente, forse",
  before: "prima del, prima di, entro",
  after: "dopo",
  between: "tra, fra",
  since: "dal",
  to: "fino al",
  and: "e, ed",
  or: "oppure",
  century: "secolo, secoli, sec",
  decade: "anni",
  last: "ultimo, ultima",
  undated: "senza data, non datato, non datata, data sconosciuta",
  filler: "il, di, nel, degli, della, dell",
};
