// An item as an image, and a collection or grouping as a collection.
import type { Dating } from "../../model/elements/declare.ts";
import { nameIn, type Reference } from "../../model/gate/view.ts";
import { isOriginal } from "../../model/records/naming.ts";
import { repositoryOf } from "../../standards/cdwa/label.ts";
import { joined, remarked, type Words } from "../../standards/sepiades/remarks.ts";
import type { Addresses } from "../addresses.ts";
import { largestImage } from "../exchange/identity.ts";
import {
  type Described,
  documentsOf,
  extentsOf,
  furtherCodesOf,
  materialOf,
  photographsOf,
  sizesOf,
} from "../exchange/wording.ts";
import { type Content, element } from "../xml/element.ts";
import { languageTag, optional, uriOf } from "../xml/optional.ts";
import { agent, concept, dated, nameTypeOf, part, set, xmlId } from "./sets.ts";

/** `written` holds the ids of the records in the file, since `relids` may name no other. */
type Section = (view: Described, written: ReadonlySet<string>) => Content;

const carriersOf = (view: Described) =>
  view.kind === "item" ? view.physicalImages.map(({ document }) => document) : [view.document];

const agents: Section = (view) =>
  set(
    "agent",
    joined(
      view.creators.map(({ actor, function: did, note }) => remarked(nameIn(view)(actor), did, note)),
      "; ",
    ),
    view.creators.map(({ actor, function: did, note, extent }) => agent(view, actor, did, note, extent)),
    view.document.names?.map((name) => name.function !== "depicted" && agent(view, name.actor, name.function)),
  );

/** CDWA's View Date is the item's; its Image Date, the slide's or print's. */
const dates: Section = (view) => {
  const own = view.kind === "item" ? "view" : "inclusive";
  const all: [string, Dating | null | undefined][] = [
    ...(view.document.dates ?? []).map(({ date, kind, role }): [string, Dating | undefined] => [
      role === "depicted" || kind === "processing" ? "other" : kind === "publication" ? "publication" : own,
      date,
    ]),
    ...view.physicalImages
      .filter((image) => image.kind === "photograph" || isOriginal(image))
      .map(({ date }): [string, Dating | null] => ["creation", date]),
  ];
  const isOneOfSeveral = all.filter(([, date]) => date).length > 1;
  const wording = all.map(([type, date]) => remarked(date?.text, isOneOfSeveral && type));
  return set(
    "date",
    joined(wording, "; "),
    all.map(([type, date]) => dated(type, date)),
  );
};

const descriptions: Section = ({ document, advisory }) =>
  set(
    "description",
    undefined,
    [document.description, advisory?.text].map((text) => part("description", text)),
  );

const inscriptions: Section = (view) =>
  set(
    "inscription",
    undefined,
    photographsOf(view).map(({ inscriptions, signature }) => [
      part("inscription", optional("text", { type: "text" }, inscriptions)),
      part("inscription", optional("text", { type: "signature" }, signature)),
    ]),
  );

const locations: Section = (view) =>
  set(
    "location",
    undefined,
    optional(
      "location",
      { type: "repository" },
      optional("name", { type: "corporate" }, repositoryOf(view)),
      optional("refid", { type: "accession" }, view.code),
      furtherCodesOf(view).map(({ code }) => optional("refid", { type: "other" }, code)),
    ),
  );

const materials: Section = (view) =>
  set(
    "material",
    joined(photographsOf(view).map(materialOf), "; "),
    photographsOf(view).map(({ base }) => optional("material", { type: "support" }, joined([base]))),
  );

const MEASURED = ["height", "width", "depth", "length", "size", "count"];

function measured(kind: Words, value: number | undefined, unit: Words, extent?: Words): Content {
  const type = kind === "running time" ? "runningTime" : (MEASURED.find((each) => each === kind) ?? "other");
  const attributes = { type, unit: joined([unit]) || undefined, extent: joined([extent]) || undefined };
  return optional("measurements", attributes, value?.toString());
}

const measurements: Section = (view) =>
  set(
    "measurements",
    joined(
      [...carriersOf(view).map((each) => each.measured), ...photographsOf(view).flatMap(sizesOf), ...extentsOf(view)],
      "; ",
    ),
    carriersOf(view).map(({ measurements = [] }) =>
      measurements.map(({ type, value, unit }) => measured(type, value, unit)),
    ),
    photographsOf(view).map(({ dimensions = [] }) =>
      dimensions.map((size) =>
        (["height", "width", "depth"] as const).map((side) => measured(side, size[side], size.unit, size.part)),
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
const relations: Section = (view, written) => {
  const relation = (type: string, to: Reference | undefined, text: string | undefined) =>
    optional("relation", { type, relids: to && written.has(to.id) ? xmlId(to.id) : undefined }, text);
  const typeOf = (words: Words) => RELATIONS.get(joined([words])) ?? "relatedTo";
  const parent = view.kind === "collection" ? undefined : view.ancestors.at(-1);
  const name = nameIn(view);
  return set(
    "relation",
    undefined,
    view.document.works?.map(({ work = "", relation: how }) =>
      relation("imageOf", view.linked[work], remarked(name(work), how)),
    ),
    relation("partOf", parent, parent?.label),
    [view, ...view.physicalImages].map(({ document: { related = [], relatedImages = [] } }) => [
      related.map(({ relation: how, record = "", note }) =>
        relation(typeOf(how), view.linked[record], remarked(name(record), note)),
      ),
      relatedImages.map(({ relation: how, record = "", label, number, date }) =>
        relation(typeOf(how), view.linked[record], remarked(name(record) ?? label, how, number, date?.text)),
      ),
    ]),
  );
};

const rights: Section = (view) => {
  const { present, statement, licence, holders = [] } = view.copyright ?? {};
  const type = present === undefined ? undefined : present ? "copyrighted" : "publicDomain";
  const facts = [
    holders.map(({ actor }) => part("rightsHolder", nameIn(view)(actor))),
    part("text", statement ?? licence),
  ];
  const stated = element("rights", { type, href: uriOf(licence) }, facts);
  return (type || stated.children.length > 0) && set("rights", undefined, stated);
};

const SUBJECT_NAMES = {
  personal: "personalName",
  corporate: "corporateName",
  family: "familyName",
  other: "otherName",
};

const subjects: Section = (view) => {
  const { subjects = [], classification = [], places = [], names = [], view: seen } = view.document;
  const depicted = names.map(({ actor = "", function: did }) => (did === "depicted" ? view.linked[actor] : undefined));
  const terms = [
    ...[...subjects, ...classification].map((id) => concept("term", { type: "descriptiveTopic" }, view, id)),
    ...places.map(({ place }) => concept("term", { type: "geographicPlace" }, view, place)),
    ...depicted.map(
      (who) =>
        who?.kind === "actor" &&
        optional("term", { type: SUBJECT_NAMES[nameTypeOf(who.document.type)] }, who.document.name),
    ),
    ...(seen?.types ?? []).map((type) => optional("term", { type: "otherTopic", extent: "view type" }, joined([type]))),
    optional("term", { type: "descriptiveTopic", extent: "view subject" }, seen?.subject),
  ];
  return set(
    "subject",
    undefined,
    terms.map((term) => part("subject", term)),
  );
};

const techniques: Section = (view) =>
  set(
    "technique",
    undefined,
    photographsOf(view).map(({ process }) => part("technique", joined([process]))),
  );

const references: Section = (view) =>
  set(
    "textref",
    undefined,
    documentsOf(view).map(({ references = [] }) => references.map((text) => part("textref", part("name", text)))),
  );

/** In VRA Core an image's title is its view. It is a partial one where it names a part of the work. */
const titles: Section = ({ title, document: { view, otherTitles = [], ...own } }) =>
  set(
    "title",
    title ?? view?.description,
    optional("title", { pref: "true" }, own.title),
    otherTitles.map((other) =>
      optional("title", { pref: "false", "xml:lang": languageTag(other.language) }, other.title),
    ),
    optional("title", { type: view?.subject ? "partialView" : "generalView" }, view?.description),
  );

const workTypes: Section = (view) =>
  set(
    "worktype",
    undefined,
    carriersOf(view).map(({ imageTypes = [], imageFormat }) =>
      [...imageTypes, imageFormat].map((type) => part("worktype", joined([type]))),
    ),
  );

/** In the schema's order. */
const sections = [
  ...[agents, dates, descriptions, inscriptions, locations, materials, measurements],
  ...[relations, rights, subjects, techniques, references, titles, workTypes],
];

/** `href` is an image's picture, or else the record's page. */
export function describedRecord(view: Described, written: ReadonlySet<string>, addresses?: Addresses) {
  const file = view.physicalImages.find(({ id, access }) => id === view.picture?.file && access.images);
  const href =
    addresses && view.access.record ? (file ? largestImage(file, addresses) : addresses.record(view.id)) : undefined;
  return element(
    view.kind === "item" ? "image" : "collection",
    { id: xmlId(view.id), refid: view.code ?? view.id, source: view.holder?.name, href },
    sections.map((section) => section(view, written)),
  );
}
