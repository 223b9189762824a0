// An item as an image, and a collection or grouping as a collection.

import type { DateValue } from "../../model/elements/declare.ts";
import { linkedLabelIn, type Reference, relatedImageLabelIn } from "../../model/gate/view.ts";
import { descriptionsOf } from "../../model/parallel-texts.ts";
import { isOriginal } from "../../model/records/summary.ts";
import { repositoryLabelOf } from "../../standards/cdwa/label.ts";
import { joinParts, type TextPart, withRemarks } from "../../standards/text-parts.ts";
import { largestImageUrl } from "../common/linked-data.ts";
import {
  type DescribedView,
  documentsOf,
  extentsOf,
  materialTextOf,
  otherCodesOf,
  photographsOf,
  sizeTextsOf,
} from "../common/view-values.ts";
import type { SiteUrls } from "../site-urls.ts";
import { element, type XmlContent } from "../xml/element.ts";
import { languageTag, optionalElement, toValidUri } from "../xml/optional.ts";
import { dateElement, nameTypeOf, vraAgent, vraConcept, vraElement, vraSet, xmlId } from "./sets.ts";

/** `exportedIds` holds the ids of the records in the file, since `relids` may name no other. */
type Section = (view: DescribedView, exportedIds: ReadonlySet<string>) => XmlContent;

const carrierDocumentsOf = (view: DescribedView) =>
  view.kind === "item" ? view.physicalImages.map(({ document }) => document) : [view.document];

const agents: Section = (view) =>
  vraSet(
    "agent",
    joinParts(
      view.creators.map(({ actor, function: actorRole, note }) =>
        withRemarks(linkedLabelIn(view)(actor), actorRole, note),
      ),
      "; ",
    ),
    view.creators.map(({ actor, function: actorRole, note, extent }) => vraAgent(view, actor, actorRole, note, extent)),
    view.document.names?.map((name) => name.function !== "depicted" && vraAgent(view, name.actor, name.function)),
  );

/** CDWA's View Date is the item's; its Image Date, the slide's or print's. */
const dates: Section = (view) => {
  const own = view.kind === "item" ? "view" : "inclusive";
  const all: [string, DateValue | null | undefined][] = [
    ...(view.document.dates ?? []).map(({ date, kind, role }): [string, DateValue | undefined] => [
      role === "depicted" || kind === "processing" ? "other" : kind === "publication" ? "publication" : own,
      date,
    ]),
    ...view.physicalImages
      .filter((image) => image.kind === "photograph" || isOriginal(image))
      .map(({ date }): [string, DateValue | null] => ["creation", date]),
  ];
  const isOneOfSeveral = all.filter(([, date]) => date).length > 1;
  const wording = all.map(([type, date]) => withRemarks(date?.text, isOneOfSeveral && type));
  return vraSet(
    "date",
    joinParts(wording, "; "),
    all.map(([type, date]) => dateElement(type, date)),
  );
};

const descriptions: Section = (view) =>
  vraSet(
    "description",
    undefined,
    descriptionsOf(view).map(({ text, language }) =>
      optionalElement("description", { "xml:lang": languageTag(language) }, text),
    ),
    vraElement("description", view.advisory?.text),
  );

const inscriptions: Section = (view) =>
  vraSet(
    "inscription",
    undefined,
    photographsOf(view).map(({ inscriptions, signature }) => [
      vraElement("inscription", optionalElement("text", { type: "text" }, inscriptions)),
      vraElement("inscription", optionalElement("text", { type: "signature" }, signature)),
    ]),
  );

const locations: Section = (view) =>
  vraSet(
    "location",
    undefined,
    optionalElement(
      "location",
      { type: "repository" },
      optionalElement("name", { type: "corporate" }, repositoryLabelOf(view)),
      optionalElement("refid", { type: "accession" }, view.code),
      otherCodesOf(view).map(({ code }) => optionalElement("refid", { type: "other" }, code)),
    ),
  );

const materials: Section = (view) =>
  vraSet(
    "material",
    joinParts(photographsOf(view).map(materialTextOf), "; "),
    photographsOf(view).map(({ base }) => optionalElement("material", { type: "support" }, joinParts([base]))),
  );

const MEASURED = ["height", "width", "depth", "length", "size", "count"];

function measurementElement(kind: TextPart, value: number | undefined, unit: TextPart, extent?: TextPart): XmlContent {
  const type = kind === "running time" ? "runningTime" : (MEASURED.find((each) => each === kind) ?? "other");
  const attributes = { type, unit: joinParts([unit]) || undefined, extent: joinParts([extent]) || undefined };
  return optionalElement("measurements", attributes, value?.toString());
}

const measurements: Section = (view) =>
  vraSet(
    "measurements",
    joinParts(
      [
        ...carrierDocumentsOf(view).map((each) => each.measured),
        ...photographsOf(view).flatMap(sizeTextsOf),
        ...extentsOf(view),
      ],
      "; ",
    ),
    carrierDocumentsOf(view).map(({ measurements = [] }) =>
      measurements.map(({ type, value, unit }) => measurementElement(type, value, unit)),
    ),
    photographsOf(view).map(({ dimensions = [] }) =>
      dimensions.map((size) =>
        (["height", "width", "depth"] as const).map((side) =>
          measurementElement(side, size[side], size.unit, size.part),
        ),
      ),
    ),
  );

const RELATIONS = new Map([
  ["is part of", "partOf"],
  ["part of", "partOf"],
  ["has parts", "largerContextFor"],
  ["larger context for", "largerContextFor"],
  ["is based on", "basedOn"],
  ["is basis for", "sourceFor"],
  ["copy of", "copyAfter"],
  ["original", "copyIs"],
  ["negative for", "sourceFor"],
  ["scanned from", "derivedFrom"],
]);

/** The restricted types are coarser than CDWA's, whose words, number and date follow the other record's name. */
const relations: Section = (view, exportedIds) => {
  const relation = (type: string, to: Reference | undefined, text: string | undefined) =>
    optionalElement("relation", { type, relids: to && exportedIds.has(to.id) ? xmlId(to.id) : undefined }, text);
  const typeOf = (words: TextPart) => RELATIONS.get(joinParts([words])) ?? "relatedTo";
  const parent = view.kind === "collection" ? undefined : view.ancestors.at(-1);
  const name = linkedLabelIn(view);
  return vraSet(
    "relation",
    undefined,
    view.document.works?.map(({ work = "", relation: how }) =>
      relation("imageOf", view.linked[work], withRemarks(name(work), how)),
    ),
    relation("partOf", parent, parent?.label),
    [view, ...view.physicalImages].map(({ document: { related = [], relatedImages = [] } }) => [
      related.map(({ relation: how, record = "", note }) =>
        relation(typeOf(how), view.linked[record], withRemarks(name(record), note)),
      ),
      relatedImages.map(({ relation: how, record = "", label, number, date }) =>
        relation(
          typeOf(how),
          view.linked[record],
          withRemarks(relatedImageLabelIn(view)(record) ?? label, how, number, date?.text),
        ),
      ),
    ]),
  );
};

const rights: Section = (view) => {
  const { present, statement, licence, holders = [] } = view.copyright ?? {};
  const type = present === undefined ? undefined : present ? "copyrighted" : "publicDomain";
  const facts = [
    holders.map(({ actor }) => vraElement("rightsHolder", linkedLabelIn(view)(actor))),
    vraElement("text", statement ?? licence),
  ];
  const stated = element("rights", { type, href: toValidUri(licence) }, facts);
  return (type || stated.children.length > 0) && vraSet("rights", undefined, stated);
};

const SUBJECT_NAMES = {
  personal: "personalName",
  corporate: "corporateName",
  family: "familyName",
  other: "otherName",
};

const subjects: Section = (view) => {
  const { subjects = [], classification = [], places = [], names = [], view: pictureView } = view.document;
  const depicted = names.map(({ actor = "", function: actorRole }) =>
    actorRole === "depicted" ? view.linked[actor] : undefined,
  );
  const terms = [
    ...[...subjects, ...classification].map((id) => vraConcept("term", { type: "descriptiveTopic" }, view, id)),
    ...places.map(({ place }) => vraConcept("term", { type: "geographicPlace" }, view, place)),
    ...depicted.map(
      (actor) =>
        actor?.kind === "actor" &&
        optionalElement("term", { type: SUBJECT_NAMES[nameTypeOf(actor.document.type)] }, actor.document.name),
    ),
    ...(pictureView?.types ?? []).map((type) =>
      optionalElement("term", { type: "otherTopic", extent: "view type" }, joinParts([type])),
    ),
    optionalElement("term", { type: "descriptiveTopic", extent: "view subject" }, pictureView?.subject),
  ];
  return vraSet(
    "subject",
    undefined,
    terms.map((term) => vraElement("subject", term)),
  );
};

const techniques: Section = (view) =>
  vraSet(
    "technique",
    undefined,
    photographsOf(view).map(({ process }) => vraElement("technique", joinParts([process]))),
  );

const references: Section = (view) =>
  vraSet(
    "textref",
    undefined,
    documentsOf(view).map(({ references = [] }) =>
      references.map((text) => vraElement("textref", vraElement("name", text))),
    ),
  );

/** In VRA Core an image's title is its view. It is a partial one where it names a part of the work. */
const titles: Section = ({ title, document: { view, otherTitles = [], ...own } }) =>
  vraSet(
    "title",
    title ?? view?.description,
    optionalElement("title", { pref: "true" }, own.title),
    otherTitles.map((other) =>
      optionalElement("title", { pref: "false", "xml:lang": languageTag(other.language) }, other.title),
    ),
    optionalElement("title", { type: view?.subject ? "partialView" : "generalView" }, view?.description),
  );

const workTypes: Section = (view) =>
  vraSet(
    "worktype",
    undefined,
    carrierDocumentsOf(view).map(({ imageTypes = [], imageFormat }) =>
      [...imageTypes, imageFormat].map((type) => vraElement("worktype", joinParts([type]))),
    ),
  );

/** In the schema's order. */
const sections = [
  agents,
  dates,
  descriptions,
  inscriptions,
  locations,
  materials,
  measurements,
  relations,
  rights,
  subjects,
  techniques,
  references,
  titles,
  workTypes,
];

/** `href` is an image's picture, or else the record's page. */
export function imageOrCollectionElement(view: DescribedView, exportedIds: ReadonlySet<string>, urls?: SiteUrls) {
  const file = view.physicalImages.find(({ id, access }) => id === view.picture?.file && access.images);
  const href = urls && view.access.record ? (file ? largestImageUrl(file, urls) : urls.record(view.id)) : undefined;
  return element(
    view.kind === "item" ? "image" : "collection",
    { id: xmlId(view.id), refid: view.code ?? view.id, source: view.holder?.name, href },
    sections.map((section) => section(view, exportedIds)),
  );
}
