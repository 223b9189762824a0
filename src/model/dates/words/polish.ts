import type { DateVocabulary } from "./vocabulary.ts";

export const polish: DateVocabulary = {
  months:
    "styczeń, stycznia, styczniu|luty, lutego, lutym|marzec, marca, marcu|kwiecień, kwietnia, kwietniu|maj, maja, maju|czerwiec, czerwca, czerwcu|lipiec, lipca, lipcu|sierpień, sierpnia, sierpniu|wrzesień, września, wrześniu|październik, października, październiku|listopad, listopada, listopadzie|grudzień, grudnia, grudniu",
  seasons: "wiosna|lato, latem|jesień, jesienią|zima",
  stages: "początek, początku, pocz, na początku||koniec, końca, kon, pod koniec, schyłek",
  ordinals: "pierwsza, pierwszej|druga, drugiej|trzecia|czwarta",
  fractions: "połowa, połowie, połowy, poł||ćwierć, ćw, kwartał",
  printed: "odbitka",
  published: "opublikowano, wydano",
  circa: "około, ok",
  probably: "prawdopodobnie, zapewne, być może",
  before: "przed, nie po",
  after: "po, nie przed",
  between: "między, pomiędzy",
  to: "do",
  or: "lub, albo",
  century: "wiek, wieku, w",
  decade: "lata, lat, latach",
  last: "ostatnia",
  bce: "p n e",
  undated: "bez daty, brak daty, b d, b r, niedatowane, niedatowana, data nieznana, nieznana, nieznany",
  filler: "r, rok, roku, rokiem",
};
