// One item in the Europeana Data Model, as providers deliver it. The schema fixes the order of the properties.

import { nameIn, type View } from "../../model/gate/view.ts";
import { isRefinement, type Links, type TermName } from "../../standards/dublin-core-terms.ts";
import { sepiadesDublinCore } from "../../standards/sepiades/dublin-core.ts";
import { joined, remarked } from "../../standards/sepiades/remarks.ts";
import type { Addresses } from "../addresses.ts";
import { crosswalkFor } from "../dublin-core/crosswalks.ts";
import { DC, DCTERMS } from "../dublin-core/schemas.ts";
import { largestImage, urnOf } from "../exchange/identity.ts";
import { shortCode } from "../exchange/languages.ts";
import { type Described, instituteOf, photographsOf } from "../exchange/wording.ts";
import { type Content, element, schemaLocation, type XmlElement } from "../xml/element.ts";
import { distinct, isBlank, languageTag } from "../xml/optional.ts";
import { about, contextual, literal, resource, timeSpan } from "./context.ts";
import { europeanaRights } from "./rights.ts";

export const RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
export const EDM_SCHEMA = "https://www.europeana.eu/schemas/edm/EDM.xsd";

const namespaces = {
  "xmlns:rdf": RDF,
  "xmlns:dc": DC,
  "xmlns:dcterms": DCTERMS,
  "xmlns:edm": "http://www.europeana.eu/schemas/edm/",
  "xmlns:ore": "http://www.openarchives.org/ore/terms/",
  "xmlns:owl": "http://www.w3.org/2002/07/owl#",
  "xmlns:skos": "http://www.w3.org/2004/02/skos/core#",
  "xmlns:rdaGr2": "http://rdvocab.info/ElementsGr2/",
  "xmlns:wgs84_pos": "http://www.w3.org/2003/01/geo/wgs84_pos#",
  "xmlns:svcs": "http://rdfs.org/sioc/services#",
  "xmlns:doap": "http://usefulinc.com/ns/doap#",
};

type Property = (view: Described, addresses: Addresses) => Content;

/** Names, subjects and places are links here, and rights and pictures belong to the aggregation. */
const FROM_SEPIADES: readonly TermName[] = [
  ...(["title", "alternative", "description", "publisher", "type", "format", "identifier", "source"] as const),
  ...(["isPartOf", "hasPart", "relation", "isReferencedBy", "temporal"] as const),
];
const FROM_PROFILE: readonly TermName[] = ["description", "type", "format", "provenance"];

const dublinCore: Property = (view, addresses) => {
  const links: Links = { record: addresses.record, thumbnail: () => undefined };
  const own = view.crosswalk === "sepiades" ? [] : crosswalkFor(view.crosswalk)(view, links);
  return [
    ...sepiadesDublinCore(view, links).filter(({ name }) => FROM_SEPIADES.includes(name)),
    ...own.filter(({ name }) => FROM_PROFILE.includes(name)),
  ].map(({ name, value, scheme, language }) => {
    const property = `${isRefinement(name) ? "dcterms" : "dc"}:${name}`;
    if (scheme === "URI" && name !== "identifier") return resource(property, value);
    const isProse = name === "title" || (name === "description" && value === view.document.description);
    return literal(property, value, language ?? (isProse ? languageOf(view) : undefined));
  });
};

const languageOf = ({ document, inherited }: Described) => shortCode({ ...inherited, ...document }.descriptionLanguage);

/** Where the title holds nothing printable, Europeana would not count an alternative one. */
const standInTitle: Property = ({ title, document }) =>
  isBlank(title) && literal("dc:title", document.otherTitles?.find((each) => !isBlank(each.title))?.title);

/** Europeana shows the picture without asking, so the advisory goes with it. */
const advisory: Property = (view) => literal("dc:description", view.advisory?.text);

const code: Property = (view) => literal("dc:identifier", view.code);

const processes: Property = (view) => photographsOf(view).map(({ process }) => literal("dc:type", joined([process])));

const languages: Property = ({ document }) =>
  document.languages?.map((language) => literal("dc:language", languageTag(language)));

/** The date of what is depicted is not the picture's. */
const madeOn = ({ date, document }: Described) =>
  document.dates?.some((each) => each.role === "depicted" && each.date?.text === date?.text) ? null : date;

const created: Property = (view) => [
  literal("dcterms:created", madeOn(view)?.text),
  madeOn(view)?.edtf && resource("dcterms:created", `${urnOf(view.id)}:date`),
];

const works: Property = (view) => view.document.works?.map(({ work }) => literal("dc:subject", nameIn(view)(work)));

/** A link cannot carry a doubt about the attribution, so that is said in words as well. */
const attributions: Property = (view) =>
  view.creators.map(({ actor, note }) => note && literal("dc:creator", remarked(nameIn(view)(actor), note)));

const properties = [dublinCore, standInTitle, advisory, code, processes, languages, created, works, attributions];

function references({ creators, document, linked }: Described) {
  const { names = [], subjects = [], classification = [], places = [] } = document;
  const placeIds = places.map(({ place }) => place);
  const to = (property: string, id = "") => {
    const entity = contextual(linked[id], placeIds.includes(id));
    return entity ? [{ link: resource(property, urnOf(id)), entity }] : [];
  };
  const isOwner = (did: unknown) => did === "owner" || did === "previous owner";
  return [
    ...creators.flatMap(({ actor }) => to("dc:creator", actor)),
    ...names.flatMap(({ actor, function: did }) =>
      isOwner(did) ? [] : to(did === "depicted" ? "dc:subject" : "dc:contributor", actor),
    ),
    ...[...subjects, ...classification].flatMap((id) => to("dc:subject", id)),
    ...placeIds.flatMap((id) => to("dcterms:spatial", id)),
  ];
}

const webResource = (file: View, item: Described, addresses: Addresses) => [
  about(
    "edm:WebResource",
    largestImage(file, addresses),
    file.kind === "digital-file" && literal("dc:description", file.document.side),
    literal("dc:format", "image/jpeg"),
    resource("dcterms:isReferencedBy", addresses.manifest(item.id)),
    resource("svcs:has_service", addresses.imageService(file.id)),
  ),
  about(
    "svcs:Service",
    addresses.imageService(file.id),
    resource("dcterms:conformsTo", "http://iiif.io/api/image"),
    resource("doap:implements", "http://iiif.io/api/image/3/level2.json"),
  ),
];

function aggregation(view: Described, files: View[], addresses: Addresses) {
  const leading = files.find(({ id }) => id === view.picture?.file);
  return about(
    "ore:Aggregation",
    `${addresses.record(view.id)}#aggregation`,
    resource("edm:aggregatedCHO", urnOf(view.id)),
    literal("edm:dataProvider", instituteOf(view)),
    files.map((file) => file !== leading && resource("edm:hasView", largestImage(file, addresses))),
    resource("edm:isShownAt", addresses.record(view.id)),
    leading && resource("edm:isShownBy", largestImage(leading, addresses)),
    leading && resource("edm:object", addresses.image(leading.id, "preview")),
    // An aggregator puts its own name here.
    literal("edm:provider", instituteOf(view)),
    literal("dc:rights", view.copyright?.statement),
    view.copyright?.holders?.map(({ actor }) =>
      literal("dc:rights", remarked(nameIn(view)(actor), "copyright holder")),
    ),
    resource("edm:rights", europeanaRights(view.copyright)),
  );
}

/** For a record against which `edmProblems` has nothing. */
export function edm(view: Described, addresses: Addresses): XmlElement {
  const referred = references(view);
  const files = view.physicalImages.filter(({ picture, access }) => picture && access.images);
  const date = madeOn(view);
  return element(
    "rdf:RDF",
    { ...namespaces, ...schemaLocation(RDF, EDM_SCHEMA) },
    about(
      "edm:ProvidedCHO",
      urnOf(view.id),
      properties.map((property) => property(view, addresses)),
      referred.map(({ link }) => link),
      literal("edm:type", "IMAGE"),
    ),
    files.map((file) => webResource(file, view, addresses)),
    distinct(referred.map(({ entity }) => entity)),
    date?.edtf && timeSpan(`${urnOf(view.id)}:date`, date),
    aggregation(view, files, addresses),
  );
}
