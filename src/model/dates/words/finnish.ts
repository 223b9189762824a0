import type { DateVocabulary } from "./vocabulary.ts";

export const finnish: DateVocabulary = {
  months:
    "tammikuuta, tammikuussa|helmikuuta, helmikuussa|maaliskuuta, maaliskuussa|huhtikuuta, huhtikuussa|toukokuuta, toukokuussa|kesäkuuta, kesäkuussa|heinäkuuta, heinäkuussa|elokuuta, elokuussa|syyskuuta, syyskuussa|lokakuuta, lokakuussa|marraskuuta, marraskuussa|joulukuuta, joulukuussa",
  seasons: "kevät, keväällä|kesä, kesällä|syksy, syksyllä|talvi, talvella",
  stages: "alku, alussa, alkupuoli|puoliväli, puolivälissä|loppu, lopussa, loppupuoli",
  ordinals: "ensimmäinen|toinen",
  fractions: "puolisko||neljännes",
  printed: "vedos, vedostettu",
  published: "julkaistu",
  circa: "noin, n, arviolta",
  probably: "todennäköisesti, luultavasti, mahdollisesti",
  before: "ennen",
  after: "jälkeen",
  and: "ja",
  or: "tai",
  century: "vuosisata",
  bce: "ekr, eaa",
  ce: "jkr",
  undated: "ajoittamaton, päiväämätön, tuntematon",
  filler: "vuonna, vuotta, vuoden",
};
