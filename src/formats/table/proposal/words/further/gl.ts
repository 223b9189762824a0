import type { InflectedVocabulary } from "../terms.ts";

export const galician: InflectedVocabulary = {
  endings: "s, es",
  words: {
    code: "sinatura",
    description: "descrición",
    note: "observacións",
    language: "lingua",
    subject: "palabras chave",
    place: "concello, parroquia",
    dimensions: "dimensións",
    inscription: "inscrición",
    rights: "dereitos, licenza",
    source: "orixe",
    image: "imaxe",
    link: "ligazón",
    original: "orixinal",
    money: "prezo, taxación",
    contact: "enderezo",
    life: "nacemento",
    acquisition: "doazón",
    donor: "doante",
    storage: "andel, almacenamento",
  },
};
