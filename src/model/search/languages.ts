// The languages that search knows, and how a collection's is guessed. The word lists are folded, and model-written.

interface LanguageFacts {
  /** Its codes in ISO 639-2, the usual one first. */
  codes: string;
  /** Passed over at the start of a title when sorting. */
  articles: string;
  /** Other words that a query need not match. */
  functionWords: string;
  /** Words for "pictures", and those that ask for some. */
  pictureWords: string;
  requestWords: string;
  /** Words that are common in its captions, and rare in other languages' words and names. "-x" is an ending. */
  markers: string;
  /** It writes compounds as one word. */
  compounds?: true;
}

const facts = {
  en: {
    codes: "eng",
    articles: "the a an",
    functionWords: "and of in at on by from with for to about near showing during",
    pictureWords: "picture pictures photo photos photograph photographs image images pics",
    requestWords: "show me find all any some please",
    markers: "the and of with from at on by near street view portrait church house building looking",
  },
  de: {
    codes: "deu ger",
    articles: "der die das ein eine",
    functionWords: "und von vom dem den des einer eines einem im in am an auf aus bei mit zum zur zu uber",
    pictureWords: "bild bilder foto fotos fotografie fotografien aufnahme aufnahmen",
    requestWords: "zeige zeig mir suche alle bitte",
    markers:
      "und mit vom im auf aus zum zur das nach blick -ansicht -strasse -kirche -brucke -platz -haus -gasse -ungen",
    compounds: true,
  },
  nl: {
    codes: "nld dut",
    articles: "de het een t",
    functionWords: "en van in op aan bij met te uit voor over",
    pictureWords: "foto fotos afbeelding afbeeldingen beelden",
    requestWords: "toon zoek mij alle",
    markers: "het een op aan bij uit voor naar gezicht portret -straat -kerk -gracht -plein -huis -brug -molen",
    compounds: true,
  },
  fr: {
    codes: "fra fre",
    articles: "le la les l un une",
    functionWords: "et de du des d a au aux en dans sur par avec pour",
    pictureWords: "photo photos photographie photographies image images",
    requestWords: "montre montrez moi cherche toutes",
    markers: "et du les aux dans sur avec une vue rue eglise chateau maison pont",
  },
  es: {
    codes: "spa",
    articles: "el la los las un una",
    functionWords: "y de del en con por para al a sobre",
    pictureWords: "foto fotos fotografia fotografias imagen imagenes",
    requestWords: "muestrame busco todas",
    markers: "con desde retrato calle iglesia puente puerto edificio ciudad -ciones",
  },
  it: {
    codes: "ita",
    articles: "il lo la i gli le l un uno una",
    functionWords: "e di del della dei delle degli a al alla da in con su per nel nella",
    pictureWords: "foto fotografia fotografie immagine immagini",
    requestWords: "mostrami cerco tutte",
    markers: "di della delle degli nel nella gli con veduta ritratto chiesa piazza palazzo ponte -zione",
  },
  pt: {
    codes: "por",
    articles: "o a os as um uma",
    functionWords: "e de do da dos das em no na com por para ao sobre",
    pictureWords: "foto fotos fotografia fotografias imagem imagens",
    requestWords: "mostre me procuro todas",
    markers: "em com uma ao dos rua igreja praca retrato ponte cidade -acao -acoes",
  },
  ca: {
    codes: "cat",
    articles: "el la els les l un una",
    functionWords: "i de del dels d a al en amb per sobre",
    pictureWords: "foto fotos fotografia fotografies imatge imatges",
    requestWords: "mostra cerco totes",
    markers: "amb els dels carrer esglesia placa retrat ciutat platja",
  },
  sv: {
    codes: "swe",
    articles: "en ett den det",
    functionWords: "och av i pa fran med vid till om",
    pictureWords: "bild bilder foto foton fotografi fotografier",
    requestWords: "visa mig alla",
    markers: "och fran ett vid pa med utsikt -gatan -kyrka -kyrkan -vagen -torget -hamnen",
    compounds: true,
  },
  no: {
    codes: "nor nob nno",
    articles: "en ei et den det",
    functionWords: "og av i pa fra med ved til om",
    pictureWords: "bilde bilder foto fotografi fotografier",
    requestWords: "vis meg alle",
    markers: "og fra ved pa med til utsikt -gata -kirke -kirken -veien",
    compounds: true,
  },
  da: {
    codes: "dan",
    articles: "en et den det",
    functionWords: "og af i pa fra med ved til om",
    pictureWords: "billede billeder foto fotos fotografi fotografier",
    requestWords: "vis mig alle",
    markers: "og af fra ved pa med til udsigt -gade -kirke -kirken -vej",
    compounds: true,
  },
  fi: {
    codes: "fin",
    articles: "",
    functionWords: "ja seka",
    pictureWords: "kuva kuvat kuvia valokuva valokuvat valokuvia",
    requestWords: "nayta minulle kaikki",
    markers: "ja nakyma -katu -kirkko -kadulla -kuva -talo -silta -ssaan -lainen -kadun -torilla",
    compounds: true,
  },
  pl: {
    codes: "pol",
    articles: "",
    functionWords: "i w we z ze na do od przy o",
    pictureWords: "zdjecie zdjecia fotografia fotografie",
    requestWords: "pokaz mi wszystkie",
    markers: "przy przed widok ulica ulicy kosciol kosciola rynek budynek -skiego -owej",
  },
  cs: {
    codes: "ces cze",
    articles: "",
    functionWords: "a v ve z ze na do od u s o",
    pictureWords: "fotografie fotky snimek snimky obrazky",
    requestWords: "ukaz mi vsechny",
    markers: "pred pohled ulice ulici kostel kostela namesti budova -skeho",
  },
} satisfies Record<string, LanguageFacts>;

export type SearchLanguage = keyof typeof facts;
export const searchLanguages = Object.keys(facts) as SearchLanguage[];

/** Several languages as one number, with a bit for each. */
export type LanguageSet = number;

export const languageSetOf = (...languages: SearchLanguage[]): LanguageSet =>
  languages.reduce((set, language) => set | (1 << searchLanguages.indexOf(language)), 0);

export const ALL_LANGUAGES = languageSetOf(...searchLanguages);
export const DEFAULT_LANGUAGES = languageSetOf("en");
export const COMPOUNDING_LANGUAGES = languageSetOf(...searchLanguages.filter((each) => "compounds" in facts[each]));

export const languagesIn = (set: LanguageSet) => searchLanguages.filter((_, at) => set & (1 << at));

/** For each word of a list, the languages that list it. */
function languagesByWord(list: Exclude<keyof LanguageFacts, "compounds">): ReadonlyMap<string, LanguageSet> {
  const byWord = new Map<string, LanguageSet>();
  for (const language of searchLanguages) {
    for (const word of facts[language][list].split(" ").filter(Boolean))
      byWord.set(word, (byWord.get(word) ?? 0) | languageSetOf(language));
  }
  return byWord;
}

export const wordLists = {
  articles: languagesByWord("articles"),
  functionWords: languagesByWord("functionWords"),
  pictureWords: languagesByWord("pictureWords"),
  requestWords: languagesByWord("requestWords"),
};

const byCode = languagesByWord("codes");
const markers = languagesByWord("markers");
const markerEndings = [...markers].flatMap(([word, set]) => (word[0] === "-" ? [{ ending: word.slice(1), set }] : []));

/** The language with this code of ISO 639-2. Empty for one that search does not know. */
export const languageSetForCode = (code: string): LanguageSet => byCode.get(code) ?? 0;

/** A second language counts if it has this share of the first one's titles. */
const MIN_SHARE = 0.1;

/** The languages that these folded titles are written in. English if they do not tell. */
export function guessLanguages(titles: readonly string[]): LanguageSet {
  const evidence = titles.map((title) => {
    let found = 0;
    for (const word of title.split(" ")) {
      found |= markers.get(word) ?? 0;
      for (const { ending, set } of markerEndings) if (word.endsWith(ending)) found |= set;
    }
    return found;
  });
  const counts = searchLanguages.map((_, at) => evidence.filter((set) => set & (1 << at)).length);
  const needed = Math.max(1, Math.max(...counts) * MIN_SHARE);
  return languageSetOf(...searchLanguages.filter((_, at) => (counts[at] ?? 0) >= needed)) || DEFAULT_LANGUAGES;
}
