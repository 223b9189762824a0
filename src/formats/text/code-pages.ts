/** Costs here and in plausibility.ts are rough negative logarithms of likelihood: they add up, and lower is likelier. */
export interface CodePage {
  name: string;
  /** How unusual it is to meet a file in this code page at all. */
  rarity: number;
  /** For each language written in it, the letters beyond ASCII, commonest first. */
  alphabets: string[];
  /** For two-byte code pages: the cost of a character by its code. Their standards put everyday characters together. */
  costOfCode?: (code: number, character: string) => number;
}

const GERMAN = "üäößé";
const WESTERN = [GERMAN, "éèàêçôâîûùëïœ", "óíáéñúüº", "ãçáéíóõêúâôà", "àèòùéì", "äöåé", "øåæé", "ëéïèö", "áðíóúþéæöý"];
const CENTRAL = ["łóęążśćńź", "íáěéřýžčšůúňťď", "áíčýéžšúľťôňä", "éáöóőüíúű", "ăîşţâ", "čšžćđ", GERMAN];
const BALTIC = ["āīēšūņļžķģč", "šėųžįūąčę", "äõüöšž"];
const CYRILLIC = [
  "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъё",
  "оаніиветрсклудмпязьгбчхйцїжюшєщфґ",
  "аиоенрстјвукдлмпзгбчшцћњжљхфђџ",
];
const GREEK = ["αοιετνσηρπκςμυλάίόέήγδωύχθφώβξζψϊ"];

const RARE = 13;
/** Ranges of codes with their cost; `lowestTrail` leaves out the vendors' extensions that lie between. */
const ranges =
  (lowestTrail: number, ...spans: [from: number, to: number, cost: number][]) =>
  (code: number) =>
    (code & 0xff) < lowestTrail ? RARE : (spans.find(([from, to]) => code >= from && code <= to)?.[2] ?? RARE);

const koreanRanges = ranges(0xa1, [0xa1a1, 0xa3fe, 6], [0xb0a1, 0xc8fe, 5.3]);

/** The Hangul block overlaps everyday Chinese, but real Korean favours simple syllables. */
function korean(code: number, character: string): number {
  const [initial = "", vowel = "", final = ""] = character.normalize("NFD");
  const rareParts = [/[ᄁᄄᄈᄊᄍ]/.test(initial), /[ᅤᅨᅫᅬᅰᅱ]/.test(vowel), /[^ᆨᆫᆯᆷᆸᆼ]/.test(final)];
  return koreanRanges(code) + 3.5 * rareParts.filter(Boolean).length;
}

export const codePages: CodePage[] = [
  { name: "windows-1252", rarity: 0, alphabets: WESTERN },
  { name: "macintosh", rarity: 3, alphabets: WESTERN },
  { name: "cp850", rarity: 3.5, alphabets: WESTERN },
  { name: "windows-1250", rarity: 3, alphabets: CENTRAL },
  { name: "iso-8859-2", rarity: 4.5, alphabets: CENTRAL },
  { name: "cp852", rarity: 6, alphabets: CENTRAL },
  { name: "iso-8859-15", rarity: 5, alphabets: WESTERN },
  { name: "windows-1254", rarity: 4, alphabets: ["ıüşçğöİâî"] },
  { name: "windows-1257", rarity: 5, alphabets: BALTIC },
  { name: "windows-1251", rarity: 3, alphabets: CYRILLIC },
  { name: "koi8-r", rarity: 6, alphabets: CYRILLIC },
  { name: "cp866", rarity: 6, alphabets: CYRILLIC },
  { name: "windows-1253", rarity: 4, alphabets: GREEK },
  { name: "iso-8859-7", rarity: 6, alphabets: GREEK },
  { name: "windows-1255", rarity: 5, alphabets: ["יוהלרמתבאשנעםדקחכפסגצטןזךףץ"] },
  { name: "windows-1256", rarity: 5, alphabets: ["اليمونرتبةعدسفهكقأحجشطصىخإضزثذغئءظآؤ"] },
  { name: "windows-874", rarity: 6, alphabets: ["านรอกเงม่ยลวั้ีทดิสตะปบคหแพขจใไชุูื็โศถ์ำธภษณ"] },
  {
    name: "shift_jis",
    rarity: 4,
    alphabets: [""],
    costOfCode: ranges(0, [0x8140, 0x817a, 6], [0x824f, 0x8396, 4.5], [0x889f, 0x9872, 6.5], [0xa6, 0xdf, 6]),
  },
  {
    name: "euc-jp",
    rarity: 6,
    alphabets: [""],
    costOfCode: ranges(0xa1, [0xa1a1, 0xa3fe, 6], [0xa4a1, 0xa5f6, 4.5], [0xb0a1, 0xcfd3, 6.5]),
  },
  { name: "gb18030", rarity: 4, alphabets: [""], costOfCode: ranges(0xa1, [0xa1a1, 0xa3fe, 6], [0xb0a1, 0xd7f9, 6.8]) },
  { name: "big5", rarity: 5, alphabets: [""], costOfCode: ranges(0, [0xa140, 0xa17e, 6], [0xa440, 0xc67e, 7.2]) },
  { name: "euc-kr", rarity: 4, alphabets: [""], costOfCode: korean },
];
