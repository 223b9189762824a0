// The properties of SKOS and its neighbours, and the elements that they stand for. Reading and writing share them.

export const namespaces = {
  rdf: "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
  rdfs: "http://www.w3.org/2000/01/rdf-schema#",
  skos: "http://www.w3.org/2004/02/skos/core#",
  skosxl: "http://www.w3.org/2008/05/skos-xl#",
  dc: "http://purl.org/dc/elements/1.1/",
  dct: "http://purl.org/dc/terms/",
  geo: "http://www.w3.org/2003/01/geo/wgs84_pos#",
  gn: "http://www.geonames.org/ontology#",
  fototeca: "urn:fototeca:element:",
};

const inNamespace = (namespace: string) => (name: string) => namespace + name;
export const rdf = inNamespace(namespaces.rdf);
export const rdfs = inNamespace(namespaces.rdfs);
export const skos = inNamespace(namespaces.skos);
export const geo = inNamespace(namespaces.geo);
export const gn = inNamespace(namespaces.gn);
/** For the few elements that SKOS has no property for. */
export const fototecaProperty = inNamespace(namespaces.fototeca);
export const dublinCoreProperties = (name: string) => [namespaces.dct + name, namespaces.dc + name];

export const labelProperties = { preferred: "prefLabel", alternative: "altLabel", hidden: "hiddenLabel" } as const;

export const noteProperties = {
  note: "note",
  definition: "definition",
  "scope note": "scopeNote",
  example: "example",
  "history note": "historyNote",
  "change note": "changeNote",
  "editorial note": "editorialNote",
} as const;

export const creditProperties = [
  ...["creator", "contributor", "publisher", "rights", "rightsHolder", "license"].flatMap(dublinCoreProperties),
  ...["license", "licence", "attributionName"].map(inNamespace("http://creativecommons.org/ns#")),
  "http://cv.iptc.org/newscodes/ikos/licenceLink",
];

/** A concept from no thesaurus is known by its record's address. */
export const recordUri = (id: string, baseUrl?: string) =>
  baseUrl ? `${baseUrl.replace(/\/+$/, "")}/records/${id}` : `urn:fototeca:record:${id}`;

export const recordIdFromUri = (uri: string) => /(?:^urn:fototeca:record:|\/records\/)([0-9a-z]{16})$/.exec(uri)?.[1];

export const isUri = (text: string) => /^[a-z][a-z\d+.-]*:[^\s<>"{}|\\^`\p{Cc}]+$/iu.test(text);
