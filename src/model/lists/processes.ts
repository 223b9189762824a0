import { processLabels } from "./process-labels.ts";
import { type ListEntry, under, valueList } from "./value-list.ts";

const silver = (also = "") => under("silver photographs", also);
const nonSilver = (also = "") => under("non-silver prints", also);
const photomechanical = (also = "") => under("photomechanical prints", also);
const additive = (also = "") => under("additive colour photographs", also);
const subtractive = (also = "") => under("subtractive colour photographs", also);
const digital = (also = "") => under("digital prints", also);

function translatedList<const Value extends keyof typeof processLabels>(declared: Record<Value, ListEntry>) {
  const entries = { ...declared };
  for (const value in declared) {
    const also = new Set([...(declared[value].also ?? []), ...processLabels[value].split("|")]);
    entries[value] = { ...declared[value], also: [...also] };
  }
  return valueList<Value>(entries);
}

/** SEPIADES figure 11. The other wordings are model-written. */
export const processes = translatedList({
  ambrotype: silver("Ambrotypie, ambrotipo"),
  daguerreotype: silver("Daguerreotypie, daguerrotypie, daguerrotipo"),
  ferrotype: silver("tintype, Ferrotypie, ferrotipo"),
  calotype: silver("talbotype, Kalotypie, calotypie, calotipo"),
  "collodion print": silver("collodium print, Kollodiumabzug, Kollodiumpapier, collodiumdruk"),
  pannotype: silver("pannotype print, Pannotypie"),
  "albumen print": silver(
    "albumen, albumen silver print, Albumin, Albuminabzug, Albuminpapier, Albumindruck, papier albuminé, tirage albuminé, albuminedruk, albúmina",
  ),
  "salted paper print": silver(
    "salt print, salted paper, Salzpapier, Salzpapierabzug, papier salé, zoutdruk, papel salado",
  ),
  "silver gelatin print": silver(
    "gelatin silver print, gelatine silver print, silver gelatine print, Silbergelatineabzug, Gelatinesilberabzug, Silbergelatinepapier, tirage gélatino-argentique, gelatinezilverdruk, ontwikkelgelatinezilverdruk, copia a la gelatina de plata",
  ),
  "printing-out paper print": silver("P.O.P. print, printing-out paper, Auskopierpapier, aristotype, daglichtdruk"),
  "developing-out paper print": silver("D.O.P. print, developing-out paper, Entwicklungspapier"),
  "silver diffusion print": silver("diffusion transfer print"),
  "bromoil print": nonSilver("bromoil, Bromöldruck, broomoliedruk, bromóleo"),
  "bromoil transfer print": nonSilver("bromoil transfer, Bromölumdruck"),
  "carbon print": nonSilver("Kohledruck, tirage au charbon, kooldruk, copia al carbón"),
  "cyanotype print": nonSilver("cyanotype, Cyanotypie, blauwdruk, cianotipo, cianotipia"),
  "gum bichromate print": nonSilver(
    "gum bichromate, gum print, Gummidruck, gomme bichromatée, gomdruk, goma bicromatada",
  ),
  "kallitype print": nonSilver("kallitype, brown print, Kallitypie"),
  "platinotype/palladium print": nonSilver(
    "platinotype, platinum print, palladium print, Platindruck, Platinotypie, tirage au platine, platinadruk, platinotipo",
  ),
  "photogravure print": photomechanical(
    "photogravure, Heliogravüre, héliogravure, Fotogravüre, fotogravure, fotograbado",
  ),
  "collotype print": photomechanical("collotype, kollotype print, Lichtdruck, phototypie, lichtdruk, fototipia"),
  "polymer gravure print": photomechanical("polymer gravure"),
  "letterpress halftone print": photomechanical("halftone, halftone print, Autotypie, similigravure"),
  "woodburytype print": photomechanical("woodburytype, Woodburytypie, photoglyptie"),
  "Autochrome plate": additive("Autochrome, Autochrom, autochroom, autocromo"),
  "Autochrome film": additive(),
  "Agfacolour plate": additive("Agfacolor plate"),
  "Agfacolour film": additive("Agfacolor film"),
  "silver dye diffusion film": additive("Polachrome"),
  "carbro print": subtractive("carbro"),
  "chromogenic colour print": subtractive("chromogenic print, chromogenic color print, C-print, tirage chromogène"),
  "dye imbibition print": subtractive("dye transfer print, dye transfer"),
  "silver dye-bleach print": subtractive("Cibachrome, Ilfochrome, dye destruction print"),
  "dye diffusion print": subtractive("dye diffusion transfer print"),
  "colour gum bichromate print": subtractive(),
  photocopy: digital("Fotokopie, photocopie, fotocopia"),
  "laser copy": digital("laser print"),
  "ink jet print": digital("Tintenstrahldruck, jet d'encre"),
  "liquid bubble jet print": digital(),
  "solid phase change print": digital(),
  "wax transfer print": digital(),
  "dye sublimation print": digital(),
  "facsimile print": digital(),
  "dot matrix print": digital(),
});
