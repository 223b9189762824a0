import { simpleValueList, valueList } from "./value-list.ts";

export const answers = {
  yes: "y, true, 1, x, ja, j, oui, sí, wahr, waar, vrai, verdadero",
  no: "n, false, 0, nein, nee, non, falsch, onwaar, faux, falso",
};

export const yesOrNo = valueList(answers);

export const recordStatuses = simpleValueList("approved", "not approved");

export const precisions = valueList({
  exact: "exactly, genau, exakt, exacte, exacto",
  approximately: "approximate, circa, ca, about, ungefähr, um, environ, vers, ongeveer, aproximado",
});

export const roles = valueList({
  depicted: "abgebildet, dargestellt, représenté, afgebeeld, representado",
  related: "verwandt, associé, gerelateerd, relacionado",
});

export const dateKinds = valueList({
  exposure: "exposure date, date of exposure, Aufnahme, prise de vue, opname, toma",
  publication: "publishing date, date of publication, Veröffentlichung, publicatie, publicación",
  processing: "processing date, date of processing, Abzug, tirage, afdruk",
  creation: "date of creation",
});

export const nameTypes = valueList({
  person: "persoon, personne, persona",
  corporation: "organization, organisation, corporate body, Körperschaft, organisatie, photo agency",
  family: "Familie, famille, familia",
  animal: "Tier, dier",
  "object with proper name": "",
  "work of art": "Kunstwerk, œuvre d'art, obra de arte",
});

export const creatorFunctions = valueList({
  photographer: "Fotograf, Fotografin, photographe, fotograaf, fotógrafo",
  creator: "Urheber, créateur, vervaardiger, creador",
  printer: "Drucker, tireur, drukker, impresor",
  publisher: "Verlag, Verleger, éditeur, uitgever, editor",
  collector: "Sammler, collectionneur, verzamelaar, coleccionista",
  "photographic studio": "",
  compiler: "",
});

export const nameFunctions = valueList({
  depicted: "depicted person, sitter, abgebildet, dargestellt, représenté, afgebeeld, retratado",
  related: "",
  "assistant photographer": "",
  copyist: "",
  curator: "",
  "creator of archive": "",
  "creator of collection": "",
  "creator of grouping": "",
  "creator of depicted image": "",
  owner: "Eigentümer, propriétaire, eigenaar, propietario",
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
