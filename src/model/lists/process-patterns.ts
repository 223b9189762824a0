// The processes as catalogues of fourteen languages word them, by the stems that survive inflection and compounding.
// The patterns are model-written, and match words that `searchTokens` has folded.
import type { processes } from "./processes.ts";

type Process = (typeof processes.values)[number];

const SILVER = "silver|silber|zilver|argent|\\bplata\\b|\\bprata\\b|solv|hopea|srebr|stribr|brom[iuo]";
const GELATIN = "gelatii?n|zelatyn|zelatin";
const TYPE = "t[iy]+p";

/** Processes that give one object, or a plate, and so hold whatever else the wording says. */
const OBJECTS: [Process, string][] = [
  ["daguerreotype", `dag(u?err?e?|err?)o${TYPE}`],
  ["ambrotype", `ambro${TYPE}`],
  ["ferrotype", `ferr?o${TYPE}(?!ed|ing)|tintype`],
  ["pannotype", `pann?o${TYPE}`],
  ["calotype", `\\b[ck]alo${TYPE}|talbo${TYPE}`],
  ["Autochrome plate", "auto(ch|c|k)rom"],
];

/** The more particular first: a bromoil print is made from a silver bromide one. */
const PRINTS: [Process, string][] = [
  ["bromoil print", "bromoil|bromol[ei]|bromolj"],
  ["silver dye-bleach print", "cibachrom|ilfochrom|dye bleach|dye destruction"],
  ["dye imbibition print", "dye (transfer|imbibition)"],
  ["dye diffusion print", "dye diffusion|polacolor|polaroid (sx ?70|600)"],
  [
    "chromogenic colour print",
    "(ch|c|k)romogen|\\btype c\\b|\\bc (type|prints?)\\b|(colou?r|dye) coupler|ektacolor|fujiflex|crystal archive",
  ],
  [
    "ink jet print",
    "ink ?jet|giclee|getto d inchiostro|jato de tinta|blackstrale|blekkstrale|mustesuihku|atramentow|inkoustov",
  ],
  [
    "platinotype/palladium print",
    `plat[iy]no${TYPE}|pal+adio${TYPE}|\\b(platinum|palladium)\\b(?! ton)|al platino|platina(kopi|tryck|vedos)`,
  ],
  ["cyanotype print", `([ck][iy]|sy)j?ano${TYPE}|blakopi`],
  ["kallitype print", `[ck]all?i${TYPE}|van ?dyke`],
  [
    "salted paper print",
    "salt(ed)? (paper|print)|salzpapier|carta salata|papel salgado|paper (salat|a la sal)|saltpap|suolapaperi|papier\\w* soln|slan\\w+ papir",
  ],
  ["albumen print", "\\balbum[ie]+n|aggvite"],
  [
    "carbon print",
    "carbon print|al carbone|al carbo\\b|(a|em) carvao|koltryck|kul+tryk|hiilivedos|uhlotisk|pigmentdruck",
  ],
  ["gum bichromate print", "(gomma|goma|gum) [bd]ich?romat|gummitry|guma (arabska|dwuchrom)|gumotisk|kumipaino"],
  ["woodburytype print", `woodbury|fotogli[pt]t`],
  ["photogravure print", "(f|ph)otograv[uy]r|h?eliogra[vw]|fotoincision|fotogravat"],
  ["collotype print", `[ck]ol+o${TYPE}|ljustryck|lystryk|valopaino|swiatlodruk|svetlotisk`],
  ["letterpress halftone print", `auto${TYPE}|half ?tone`],
  ["printing-out paper print", `printing out|aristo${TYPE}`],
  ["collodion print", "(col+ ?l?odi|kol+odi)\\w* ?(print|pap|carta)|celloidin"],
  [
    "silver gelatin print",
    `(${GELATIN}).*(${SILVER})|(${SILVER}).*(${GELATIN})|bromide print|bromsilber|gelatina (dop|de revela)`,
  ],
];

/** Gelatin, albumen and colour couplers are on negatives and slides too, which the list has no values for. */
const NOT_A_PRINT =
  /negat[iy]|\bdia(s|po\w+)?\b|slide|transparenc|\b(glas|verre|vetro|vidr|lasi|szkl|skl[oe])|plates?\b|platte|plaque|placa|lastra|film\b|pel+ ?l?ic[ou]l/;

const compile = (table: [Process, string][]) =>
  table.map(([process, source]) => ({ process, pattern: new RegExp(source) }));
const objects = compile(OBJECTS);
const objectsAndPrints = [...objects, ...compile(PRINTS)];

/** The process that some words name. `whole` is all of the wording that they are part of. */
export function processByPattern(words: string, whole: string): Process | undefined {
  const saysPrint = /\bprints?\b/.test(words);
  const candidates = NOT_A_PRINT.test(whole) && !saysPrint ? objects : objectsAndPrints;
  return candidates.find(({ pattern }) => pattern.test(words))?.process;
}
