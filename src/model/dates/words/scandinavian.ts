import type { DateVocabulary } from "./vocabulary.ts";

/** Swedish, Danish and Norwegian, which share most of these words. */
export const scandinavian: DateVocabulary = {
  months:
    "januari, januar|februari, februar|mars, marts|april|maj, mai|juni|juli|augusti, august|september|oktober|november|december, desember",
  seasons:
    "vår, våren, forår, foråret|sommar, sommaren, sommer, sommeren|höst, hösten, høst, høsten, efterår, efteråret|vinter, vintern, vinteren",
  stages:
    "början, tidigt, begyndelsen, begynnelsen, starten, tidlig, tidligt|mitten, midten|slutet, sent, slutningen, slutten",
  ordinals: "första, første|andra, anden, andre|tredje|fjärde, fjerde",
  fractions: "hälft, hälften, halva, halvan, halvdel, halvdelen|tredjedel|fjärdedel, fjerdedel, kvartal",
  printed: "kopia, kopi, kopierad, tryckt, trykt",
  published: "publicerad, utgiven, publisert, utgitt, udgivet",
  circa: "cirka, omkring, omkr, runt, rundt, ungefär",
  probably: "troligen, trol, sannolikt, möjligen, formentlig, antagelig, antakelig, trolig, muligvis, muligens",
  before: "före, innan, før, senast, senest",
  after: "efter, etter, tidigast, tidligst",
  between: "mellan, mellem, mellom",
  since: "från, fra, sedan, siden",
  to: "til",
  and: "och, og",
  or: "eller",
  century: "århundrade, århundradet, århundrede, århundre, årh",
  last: "sista, senare, sidste, siste",
  bce: "f kr, fvt",
  ce: "e kr",
  undated: "odaterad, odaterat, udateret, udatert, u å, utan år, uden år, uten år, okänt, okänd, ukendt, ukjent",
  filler: "år, på, af, i",
};
