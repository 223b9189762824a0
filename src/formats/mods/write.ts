// Collections, groupings and items in MODS 3.8.

import { isWebAddress } from "../../model/elements/declare.ts";
import { linkedLabelIn } from "../../model/gate/view.ts";
import { alternativeTitlesOf, descriptionsOf, titlesOf } from "../../model/parallel-texts.ts";
import { labelUnlessUntitled } from "../../standards/sepiades/dublin-core.ts";
import { joinParts, type TextPart } from "../../standards/text-parts.ts";
import { threeLetterLanguageCode } from "../common/languages.ts";
import { actorUris, largestImageUrl, urnOf } from "../common/linked-data.ts";
import { formatRestriction } from "../common/restrictions.ts";
import {
  type DescribedView,
  datesOf,
  documentsOf,
  extentsOf,
  instituteNameOf,
  linkedActor,
  linkedConcepts,
  materialTextOf,
  otherCodesOf,
  photographsOf,
  physicalDocumentsOf,
  sizeTextsOf,
  statedRestrictionsOf,
} from "../common/view-values.ts";
import type { StreamWriter } from "../export-input.ts";
import type { SiteUrls } from "../site-urls.ts";
import { element, schemaLocation, type XmlAttributes, type XmlContent } from "../xml/element.ts";
import { distinctElements, languageTag, optionalElement, toValidUri } from "../xml/optional.ts";
import { elementAt, withinRoot } from "../xml/write.ts";

export const MODS = "http://www.loc.gov/mods/v3";
export const MODS_SCHEMA = "http://www.loc.gov/standards/mods/v3/mods-3-8.xsd";

const rootAttributes = {
  xmlns: MODS,
  "xmlns:xlink": "http://www.w3.org/1999/xlink",
  ...schemaLocation(MODS, MODS_SCHEMA),
};

type Section = (view: DescribedView, urls: SiteUrls | undefined) => XmlContent;

const plain = (name: string, ...content: XmlContent[]) => optionalElement(name, {}, content);

const titleInfo = (title: string | null | undefined, attributes: XmlAttributes = {}) =>
  optionalElement("titleInfo", attributes, plain("title", title));

const titles: Section = (view) => [
  titlesOf(view).map(({ text, language }, index) =>
    titleInfo(text, { ...(index === 0 ? { usage: "primary" } : { type: "translated" }), "xml:lang": language }),
  ),
  alternativeTitlesOf(view).map(({ title, language, note }) =>
    titleInfo(title, { type: "alternative", "xml:lang": languageTag(language), displayLabel: note }),
  ),
];

const NAME_TYPES: Record<string, string> = { person: "personal", corporation: "corporate", family: "family" };

function name(view: DescribedView, id: string | undefined, role?: TextPart, note?: string): XmlContent {
  const actor = linkedActor(view, id);
  if (!actor) return undefined;
  return optionalElement(
    "name",
    { type: NAME_TYPES[joinParts([actor.type])], valueURI: actorUris(actor)[0] },
    plain("namePart", actor.name),
    optionalElement("namePart", { type: "date" }, actor.lifeDates),
    plain("role", optionalElement("roleTerm", { type: "text" }, joinParts([role]))),
    plain("description", note),
  );
}

const names: Section = (view) => [
  view.creators.map(({ actor, function: role, note }) => name(view, actor, role ?? "creator", note)),
  view.document.names?.map(({ actor, function: role, note }) =>
    role === "depicted"
      ? plain("subject", name(view, actor, undefined, note))
      : name(view, actor, role ?? "related", note),
  ),
  view.copyright?.holders?.map(({ actor }) => name(view, actor, "copyright holder")),
];

const types: Section = (view) => [
  element("typeOfResource", { collection: view.kind === "item" ? undefined : "yes" }, "still image"),
  linkedConcepts(view, view.document.classification).map(({ label, scheme }) =>
    optionalElement("genre", { authority: scheme }, label),
  ),
];

/** Each date in the cataloguer's words and in EDTF. */
const origins: Section = (view) =>
  datesOf(view).map(({ date, kind }, index) => {
    const dateName = kind === "publication" ? "dateIssued" : "dateCreated";
    return plain(
      "originInfo",
      date.text !== date.edtf && plain(dateName, date.text),
      optionalElement(dateName, { encoding: "edtf", keyDate: index === 0 ? "yes" : undefined }, date.edtf),
    );
  });

const languages: Section = ({ document }) =>
  document.languages?.map((language) => {
    const code = threeLetterLanguageCode(language);
    const attributes = code ? { type: "code", authority: "iso639-2b" } : { type: "text" };
    return plain("language", optionalElement("languageTerm", attributes, code ?? language));
  });

const physicalDescriptions: Section = (view) => [
  photographsOf(view).map((photograph) =>
    plain(
      "physicalDescription",
      plain("form", materialTextOf(photograph)),
      sizeTextsOf(photograph).map((size) => plain("extent", size)),
    ),
  ),
  extentsOf(view).map((extent) => plain("physicalDescription", plain("extent", extent))),
];

const notes: Section = (view) => [
  descriptionsOf(view).map(({ text, language }) => optionalElement("abstract", { "xml:lang": language }, text)),
  optionalElement("abstract", { type: "content advice" }, view.advisory?.text),
  photographsOf(view).map(({ inscriptions }) => optionalElement("note", { type: "inscription" }, inscriptions)),
  physicalDocumentsOf(view).map(({ history }) => optionalElement("note", { type: "biographical/historical" }, history)),
];

const subjects: Section = (view) => {
  const { subjects = [], places = [], works = [] } = view.document;
  const subject = (part: string, label: string | undefined, authority?: string) =>
    optionalElement("subject", { authority }, plain(part, label));
  const placeIds = places.map(({ place }) => place);
  return [
    linkedConcepts(view, subjects).map(({ label, scheme }) => subject("topic", label, scheme)),
    linkedConcepts(view, placeIds).map(({ label, scheme }) => subject("geographic", label, scheme)),
    works.map(({ work }) => subject("topic", linkedLabelIn(view)(work))),
  ];
};

const recordIdentifier = (id: string) => element("recordIdentifier", {}, urnOf(id));

const relatedItem = (type: string | undefined, title: string | undefined, ...more: XmlContent[]) =>
  optionalElement("relatedItem", { type }, titleInfo(title), more);

/** Each host holds its own host, up to the collection. */
const hosts: Section = ({ ancestors }) =>
  ancestors
    .filter(({ kind }) => kind !== "institute")
    .reduce<XmlContent>(
      (outer, host) =>
        relatedItem("host", labelUnlessUntitled(host), plain("recordInfo", recordIdentifier(host.id)), outer),
      undefined,
    );

const related: Section = (view) => [
  view.kind === "item" && view.document.partOf?.map((title) => relatedItem("series", title)),
  view.kind === "item" && view.document.origin?.map((title) => relatedItem("original", title)),
  documentsOf(view).map(({ references = [], relatedElsewhere = [] }) => [
    references.map((title) => relatedItem("isReferencedBy", title)),
    relatedElsewhere.map((title) => relatedItem(undefined, title)),
  ]),
];

const identifiers: Section = (view) => [
  optionalElement("identifier", { type: "local" }, view.code),
  otherCodesOf(view).map(({ code = "", note }) =>
    optionalElement("identifier", { type: isWebAddress(code) ? "uri" : "other", displayLabel: note }, code),
  ),
];

function addresses(view: DescribedView, urls: SiteUrls): XmlContent {
  const files = view.physicalImages.filter(({ picture, access }) => picture && access.images);
  const url = (access: string, address: string, usage?: string) => element("url", { access, usage }, address);
  return [
    url("object in context", urls.record(view.id), "primary"),
    files.slice(0, 1).map(({ id }) => url("preview", urls.image(id, "thumbnail"))),
    files.map((file) => url("raw object", largestImageUrl(file, urls))),
  ];
}

const location: Section = (view, urls) =>
  plain(
    "location",
    optionalElement("physicalLocation", { type: "repository" }, instituteNameOf(view)),
    urls && view.access.record && addresses(view, urls),
  );

const conditions: Section = (view) => {
  const { statement, licence } = view.copyright ?? {};
  const type = "use and reproduction";
  return [
    optionalElement("accessCondition", { type }, statement),
    optionalElement("accessCondition", { type, "xlink:href": toValidUri(licence) }, licence),
    statedRestrictionsOf(view).map((restriction) => {
      const effect = formatRestriction(restriction);
      return element(
        "accessCondition",
        { type: "restriction on access", displayLabel: effect },
        restriction.note ?? effect,
      );
    }),
  ];
};

const recordInfo: Section = (view) =>
  plain(
    "recordInfo",
    plain("recordContentSource", instituteNameOf(view)),
    optionalElement("recordChangeDate", { encoding: "w3cdtf" }, view.modified),
    recordIdentifier(view.id),
  );

const SECTIONS = [
  titles,
  names,
  types,
  origins,
  languages,
  physicalDescriptions,
  notes,
  subjects,
  hosts,
  related,
  identifiers,
  location,
  conditions,
  recordInfo,
];

const record = (view: DescribedView, urls: SiteUrls | undefined, attributes: XmlAttributes) =>
  element("mods", { ...attributes, version: "3.8" }, distinctElements(SECTIONS.map((section) => section(view, urls))));

export const modsElement = (view: DescribedView, urls?: SiteUrls) => record(view, urls, rootAttributes);

export const modsWriter: StreamWriter<string> = {
  part: (view, urls) => elementAt(1, record(view, urls, {})),
  stream: ({ parts }) => withinRoot("modsCollection", rootAttributes, parts()),
};
