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
    const also = [...(declared[value].also ?? []), ...processLabels[value].split("|")];
    entries[value] = { ...declared[value], also };
  }
  return valueList<Value>(entries);
}

/** SEPIADES figure 11. Each is also read by its translations. The other wordings are model-written. */
export const processes = translatedList({
  ambrotype: silver(),
  daguerreotype: silver("daguerrotypie"),
  ferrotype: silver("tintype, ferrotype (tintype)"),
  calotype: silver("talbotype"),
  "collodion print": silver("collodium print, Kollodiumpapier"),
  pannotype: silver("pannotype print"),
  "albumen print": silver(
    "albumen, albumen silver print, Albumin, Albuminpapier, Albumindruck, papier albuminé, albúmina",
  ),
  "salted paper print": silver("salt print, salted paper, Salzpapier, papier salé, papel salado"),
  "silver gelatin print": silver(
    "gelatin silver print, gelatine silver print, silver gelatine print, Gelatinesilberabzug, Silbergelatinepapier, ontwikkelgelatinezilverdruk",
  ),
  "printing-out paper print": silver("P.O.P. print, printing-out paper, Auskopierpapier, aristotype"),
  "developing-out paper print": silver("D.O.P. print, developing-out paper, Entwicklungspapier"),
  "silver diffusion print": silver("diffusion transfer print"),
  "bromoil print": nonSilver("bromoil"),
  "bromoil transfer print": nonSilver("bromoil transfer"),
  "carbon print": nonSilver(),
  "cyanotype print": nonSilver("cyanotype, blauwdruk, cianotipia"),
  "gum bichromate print": nonSilver("gum bichromate, gum print"),
  "kallitype print": nonSilver("kallitype, brown print"),
  "platinotype/palladium print": nonSilver("platinotype, platinum print, palladium print, Platinotypie"),
  "photogravure print": photomechanical("photogravure, Fotogravüre"),
  "collotype print": photomechanical("collotype, kollotype print"),
  "polymer gravure print": photomechanical("polymer gravure"),
  "letterpress halftone print": photomechanical("halftone, halftone print"),
  "woodburytype print": photomechanical("woodburytype"),
  "Autochrome plate": additive("Autochrome, Autochrom, autochroom, autocromo"),
  "Autochrome film": additive(),
  "Agfacolour plate": additive("Agfacolor plate"),
  "Agfacolour film": additive("Agfacolor film"),
  "silver dye diffusion film": additive("Polachrome"),
  "carbro print": subtractive("carbro"),
  "chromogenic colour print": subtractive("chromogenic print, chromogenic color print, C-print"),
  "dye imbibition print": subtractive("dye transfer print, dye transfer"),
  "silver dye-bleach print": subtractive("Cibachrome, Ilfochrome, dye destruction print"),
  "dye diffusion print": subtractive("dye diffusion transfer print"),
  "colour gum bichromate print": subtractive(),
  photocopy: digital(),
  "laser copy": digital("laser print"),
  "ink jet print": digital("ink jet prints, jet d'encre"),
  "liquid bubble jet print": digital(),
  "solid phase change print": digital(),
  "wax transfer print": digital(),
  "dye sublimation print": digital(),
  "facsimile print": digital(),
  "dot matrix print": digital("dot matrix prints"),
});
