import { simpleValueList, valueList } from "./value-list.ts";

export const answers = {
  yes: "y, true, 1, x, ja, j, oui, sí, wahr, waar, vrai, verdadero, sim, vero, kyllä, tak, ano",
  no: "n, false, 0, nein, nee, non, falsch, onwaar, faux, falso, não, nej, nei, ei, nie, ne",
};

export const yesOrNo = valueList(answers);

export const recordStatuses = simpleValueList("approved", "not approved");

export const precisions = valueList({
  exact: "exactly, genau, exakt, exacte, exacto, esatto, exato, tarkka, dokładnie, přesně",
  approximately:
    "approximate, circa, ca, about, ungefähr, um, environ, vers, ongeveer, aproximado, cirka, omkring, aproximat, noin, około, kolem",
});

export const roles = valueList({
  depicted:
    "abgebildet, dargestellt, représenté, afgebeeld, representado, raffigurato, representat, avbildad, avbildet, afbildet, kuvattu, przedstawiony, zobrazený",
  related:
    "verwandt, associé, gerelateerd, relacionado, correlato, relacionat, relaterad, relatert, relateret, liittyvä, powiązany, související",
});

export const dateKinds = valueList({
  exposure:
    "exposure date, date of exposure, Aufnahme, prise de vue, opname, toma, ripresa, scatto, captura, fotografering, kuvausaika, wykonanie, pořízení",
  publication:
    "publishing date, date of publication, Veröffentlichung, publicatie, publicación, pubblicazione, publicação, publicació, utgivning, utgivelse, udgivelse, julkaisu, publikacja, vydání",
  processing:
    "processing date, date of processing, Abzug, tirage, afdruk, stampa, tiragem, tiratge, kopiering, vedostus, odbitka",
  creation: "date of creation",
});

export const nameTypes = valueList({
  person: "persoon, personne, persona, pessoa, henkilö, osoba",
  corporation:
    "organization, organisation, corporate body, Körperschaft, organisatie, photo agency, ente, entidad, entidade, entitat, organisasjon, yhteisö, instytucja, korporace",
  family: "Familie, famille, familia, famiglia, familj, suku, rodzina, rodina",
  animal: "Tier, dier",
  "object with proper name": "",
  "work of art": "Kunstwerk, œuvre d'art, obra de arte",
});

export const creatorFunctions = valueList({
  photographer: "Fotograf, Fotografin, photographe, fotograaf, fotógrafo, fotógrafa, valokuvaaja, kuvaaja, fotografka",
  creator:
    "Urheber, créateur, vervaardiger, creador, autore, criador, upphovsman, skaper, ophav, tekijä, twórca, tvůrce",
  printer: "Drucker, tireur, drukker, impresor, stampatore, impressor, tryckare, trykker, drukarz, tiskař",
  publisher:
    "Verlag, Verleger, éditeur, uitgever, editor, editore, editora, utgivare, förlag, utgiver, udgiver, kustantaja, wydawca, vydavatel, nakladatel",
  collector:
    "Sammler, collectionneur, verzamelaar, coleccionista, collezionista, colecionador, col·leccionista, samlare, samler, keräilijä, kolekcjoner, sběratel",
  "photographic studio": "",
  compiler: "",
});

export const nameFunctions = valueList({
  depicted:
    "depicted person, sitter, abgebildet, dargestellt, représenté, afgebeeld, retratado, raffigurato, retratat, avbildad, avbildet, afbildet, kuvattu, przedstawiony, zobrazený",
  related: "",
  "assistant photographer": "",
  copyist: "",
  curator: "",
  "creator of archive": "",
  "creator of collection": "",
  "creator of grouping": "",
  "creator of depicted image": "",
  owner:
    "Eigentümer, propriétaire, eigenaar, propietario, proprietario, propietari, ägare, eier, ejer, omistaja, właściciel, vlastník",
  "holder of rights": "",
  informer: "",
  "previous owner": "Vorbesitzer",
  retoucher: "Retuscheur, retoucheur",
  "scanner operator": "",
  "photographic studio": "studio",
  newspaper: "",
});

export const holderFunctions = simpleValueList("copyright holder");

export const sourceFunctions = valueList({
  donor: "Schenker, Stifter, donateur, schenker, donante",
  seller: "vendor, Verkäufer, vendeur, verkoper, vendedor",
  owner: "",
  executor: "",
  "original creator": "original creator of acquisition",
  "direct source": "direct acquisition source",
});

export const acquisitionMethods = valueList({
  gift: "donation, Schenkung, Geschenk, don, schenking, donación",
  purchase: "Kauf, Ankauf, achat, aankoop, compra",
  exchange: "Tausch, échange, ruil, canje",
  bequest: "Vermächtnis, legs, legaat, legado",
  "legal deposit": "Pflichtexemplar, dépôt légal, depósito legal",
  deposit: "Depositum, dépôt, depósito",
  loan: "by way of loan, Leihgabe, prêt, bruikleen, préstamo",
  unknown: "unbekannt, inconnu, onbekend, desconocido",
});

export const origins = simpleValueList("original", "administrative");

export const materialTypes = valueList({
  "photographic materials": "photographs",
  documents: "",
  manuscripts: "",
  publications: "",
});

export const relations = valueList({
  "related to": "",
  "is part of": "",
  "has parts": "has part",
  "is based on": "",
  "is basis for": "",
  "is version of": "",
  "has version": "",
  "is format of": "",
  "has format": "",
  "refers to": "references",
  "is referenced by": "",
  requires: "",
  "is required by": "",
  replaces: "",
  "is replaced by": "",
  "conforms to": "",
});

export const restrictionEffects = simpleValueList("hide record", "hide images", "no download");

/** A "term" fills an element that names its scheme, such as a colour or a plate size. */
export const conceptTypes = simpleValueList("subject", "place", "classification", "term");

export const structureKinds = valueList({ scheme: "ConceptScheme", group: "Collection" });

export const subdivisionKinds = simpleValueList("general", "form", "chronological", "geographic");

export const labelKinds = valueList({ preferred: "prefLabel", alternative: "altLabel", hidden: "hiddenLabel" });

export const noteKinds = simpleValueList(
  "note",
  "definition",
  "scope note",
  "example",
  "history note",
  "change note",
  "editorial note",
);

export const matchKinds = valueList({
  exact: "exactMatch",
  close: "closeMatch",
  broad: "broadMatch",
  narrow: "narrowMatch",
  related: "relatedMatch",
});
