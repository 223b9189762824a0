// One collection, grouping or item in LIDO 1.1. The schema fixes the order of the elements.
import { isDescribed } from "../../model/elements/kinds.ts";
import { nameIn, type Reference, type View } from "../../model/gate/view.ts";
import { workLabel } from "../../standards/cdwa/label.ts";
import { nameOf } from "../../standards/sepiades/dublin-core.ts";
import { joined, type Words } from "../../standards/sepiades/remarks.ts";
import type { Addresses } from "../addresses.ts";
import { europeanaRights } from "../edm/rights.ts";
import { largestImage, urnOf } from "../exchange/identity.ts";
import { shortCode } from "../exchange/languages.ts";
import { type Described, documentsOf, furtherCodesOf, instituteOf, photographsOf } from "../exchange/wording.ts";
import { type Content, element, schemaLocation, type XmlElement } from "../xml/element.ts";
import { distinct, isBlank, languageTag, optional, uriOf } from "../xml/optional.ts";
import { events } from "./events.ts";
import { inscriptions, materials, measurements, note, physicalNotes } from "./object.ts";
import { actor, appellation, concept, dateSet, legalBody, part, place, term, typed } from "./parts.ts";

export const LIDO = "http://www.lido-schema.org";
export const LIDO_SCHEMA = `${LIDO}/schema/v1.1/lido-v1.1.xsd`;

type Section = (view: Described, addresses: Addresses | undefined) => Content;

const workTypes: Section = (view) => {
  const stated = photographsOf(view).flatMap(({ process, imageTypes = [] }) => [...imageTypes, process]);
  const types = distinct(stated.map((type) => part("objectWorkType", term(type))));
  return types.length > 0 ? types : part("objectWorkType", term(view.kind === "item" ? "photograph" : view.kind));
};

const classification: Section = (view) =>
  view.document.classification?.map((id) => part("classification", concept(view, id)));

/** LIDO demands a title, so the code stands in for a missing one. */
const titles: Section = ({ document, code }) => {
  const stated = [{ title: document.title, language: undefined }, ...(document.otherTitles ?? [])].filter(
    ({ title }) => !isBlank(title),
  );
  if (stated.length === 0)
    return typed("titleSet", "supplied", part("appellationValue", isBlank(code) ? "Untitled" : code));
  return stated.map(({ title, language }, at) => {
    const attributes = { "lido:pref": at === 0 ? "preferred" : "alternate", "xml:lang": languageTag(language) };
    return part("titleSet", optional("lido:appellationValue", attributes, title));
  });
};

const repository: Section = (view) =>
  typed(
    "repositorySet",
    "current",
    legalBody("repositoryName", instituteOf(view)),
    typed("workID", "inventory number", view.code),
    furtherCodesOf(view).map(({ code, note }) => typed("workID", note, code)),
    part("repositoryLocation", appellation("namePlaceSet", view.holder?.city)),
  );

const descriptions: Section = (view) => [
  note("description", view.document.description),
  note("advisory", view.advisory?.text),
  note("view", view.document.view?.description),
  physicalNotes(view),
];

const subjects: Section = (view) => {
  const { subjects = [], names = [], dates = [], places = [], works = [] } = view.document;
  const shown = works.map(({ work = "" }) => view.linked[work]);
  return [
    ...subjects.map((id) => part("subjectConcept", concept(view, id))),
    ...(view.kind === "item" ? (view.document.subjectNames ?? []) : []).map((name) =>
      part("subjectConcept", term(name)),
    ),
    ...names.map((name) => name.function === "depicted" && part("subjectActor", actor(view, name.actor))),
    ...dates.map(({ date, role }) => role === "depicted" && dateSet("subjectDate", date)),
    ...places.map((each) => place("subjectPlace", view, each.place)),
    ...shown.map(
      (work) => work?.kind === "work" && part("subjectObject", part("displayObject", workLabel(work.document, view))),
    ),
  ].map((subject) => part("subjectSet", part("subject", subject)));
};

function relatedWork(relation: Words, label: string | undefined, object?: Content): Content {
  const work = part("relatedWork", part("displayObject", label), object);
  return work && part("relatedWorkSet", work, part("relatedWorkRelType", term(relation ?? "related to")));
}

const relatedWorks: Section = (view, addresses) => {
  const record = (relation: Words, to: Reference | undefined) => {
    const page = to && isDescribed(to.kind) && addresses?.record(to.id);
    return relatedWork(
      relation,
      nameOf(to),
      part("object", part("objectWebResource", page), typed("objectID", "local", to?.id)),
    );
  };
  return [
    view.kind !== "collection" && record("is part of", view.ancestors.at(-1)),
    documentsOf(view).map(({ related = [], relatedElsewhere = [], references = [] }) => [
      related.map(({ relation, record: id = "" }) => record(relation, view.linked[id])),
      relatedElsewhere.map((text) => relatedWork("related to", text)),
      references.map((text) => relatedWork("is referenced by", text)),
    ]),
  ];
};

function rights(name: string, view: View): Content {
  const { licence, present, statement, holders = [] } = view.copyright ?? {};
  const uri = europeanaRights(view.copyright) ?? uriOf(licence);
  const status = present !== undefined && (present ? "In copyright" : "Not in copyright");
  return part(
    name,
    part("rightsType", uri ? typed("conceptID", "URI", uri) : term(status)),
    holders.map((holder) => legalBody("rightsHolder", nameIn(view)(holder.actor))),
    part("creditLine", statement),
  );
}

const recordWrap: Section = (view, addresses) =>
  part(
    "recordWrap",
    typed("recordID", "local", view.id),
    part("recordType", term(view.kind)),
    legalBody("recordSource", instituteOf(view)) ?? legalBody("recordSource", "Fototeca catalogue"),
    part(
      "recordInfoSet",
      part("recordInfoLink", view.access.record && addresses?.record(view.id)),
      typed("recordMetadataDate", "modified", view.modified),
    ),
  );

const representation = (type: string, address: string) =>
  typed(
    "resourceRepresentation",
    type,
    optional("lido:linkResource", { "lido:formatResource": "image/jpeg" }, address),
  );

const resources: Section = (view, addresses) =>
  view.physicalImages.map(
    (file) =>
      file.kind === "digital-file" &&
      file.picture &&
      file.access.images &&
      part(
        "resourceSet",
        typed("resourceID", "local", file.id),
        addresses && [
          representation("image_thumb", addresses.image(file.id, "thumbnail")),
          representation("image_master", largestImage(file, addresses)),
          typed("resourceRepresentation", "IIIF", part("linkResource", `${addresses.imageService(file.id)}/info.json`)),
        ],
        part("resourceType", term("digital image")),
        [file.document.side, ...(view.document.view?.types ?? [])].map((side) =>
          part("resourcePerspective", term(side)),
        ),
        part("resourceDescription", joined([view.document.view?.subject])),
        dateSet("resourceDateTaken", file.date),
        legalBody("resourceSource", instituteOf(view)),
        rights("rightsResource", view),
      ),
  );

export function lido(view: Described, addresses?: Addresses): XmlElement {
  const wrap = (name: string, section: Section) => part(name, distinct(section(view, addresses)));
  const language = { "xml:lang": shortCode({ ...view.inherited, ...view.document }.descriptionLanguage) ?? "und" };
  return element(
    "lido:lido",
    { "xmlns:lido": LIDO, ...schemaLocation(LIDO, LIDO_SCHEMA) },
    typed("lidoRecID", "URI", urnOf(view.id)),
    typed("objectPublishedID", "URI", view.access.record && addresses?.record(view.id)),
    element(
      "lido:descriptiveMetadata",
      language,
      part(
        "objectClassificationWrap",
        wrap("objectWorkTypeWrap", workTypes),
        wrap("classificationWrap", classification),
      ),
      part(
        "objectIdentificationWrap",
        wrap("titleWrap", titles),
        wrap("inscriptionsWrap", inscriptions),
        wrap("repositoryWrap", repository),
        wrap("objectDescriptionWrap", descriptions),
        wrap("objectMeasurementsWrap", measurements),
        wrap("objectMaterialsTechWrap", materials),
      ),
      wrap("eventWrap", events),
      part("objectRelationWrap", wrap("subjectWrap", subjects), wrap("relatedWorksWrap", relatedWorks)),
    ),
    element(
      "lido:administrativeMetadata",
      language,
      part("rightsWorkWrap", rights("rightsWorkSet", view)),
      recordWrap(view, addresses),
      wrap("resourceWrap", resources),
    ),
  );
}
