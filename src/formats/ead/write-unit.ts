// One level of description, in the order of ISAD(G)'s areas. What is staff-only is marked internal.

import type { DateValue } from "../../model/elements/declare.ts";
import type { Creator } from "../../model/gate/view.ts";
import { joinParts } from "../../standards/text-parts.ts";
import { threeLetterLanguageCode } from "../common/languages.ts";
import { descriptionsToMark } from "../common/parallel-descriptions.ts";
import { formatRestriction } from "../common/restrictions.ts";
import * as wording from "../common/view-values.ts";
import type { SiteUrls } from "../site-urls.ts";
import { element, type XmlAttributes, type XmlContent } from "../xml/element.ts";

type View = wording.DescribedView;

const INTERNAL = { audience: "internal" };

/** Nothing where there is no content. */
function nonEmptyElement(name: string, attributes: XmlAttributes, ...content: XmlContent[]): XmlContent {
  const made = element(name, attributes, content);
  return made.children.length > 0 && made;
}

const paragraphs = (...texts: (string | undefined)[]) =>
  texts.map((text) => wording.paragraphsOf(text).map((paragraph) => element("p", {}, paragraph)));

const note = (name: string, texts: (string | undefined)[], attributes: XmlAttributes = {}) =>
  nonEmptyElement(name, attributes, paragraphs(...texts));

/** The schema takes closed spans within the years 0000 to 2999 only. */
function normalDateOf({ earliest = "", latest = "" }: DateValue): string | undefined {
  if (![earliest, latest].every((bound) => /^-?[012]/.test(bound))) return undefined;
  const inYears = earliest.endsWith("-01-01") && latest.endsWith("-12-31");
  return [...new Set([earliest, latest].map((bound) => (inYears ? bound.slice(0, -6) : bound)))].join("/");
}

function name(view: View, use: { actor?: string; function?: Creator["function"] | string }): XmlContent {
  const actor = wording.linkedActor(view, use.actor);
  const kind = actor?.type === "corporation" ? "corpname" : actor?.type === "person" ? "persname" : "name";
  const role = use.function === "related" ? undefined : joinParts([use.function]) || undefined;
  return actor && element(kind, { role }, joinParts([actor.name, actor.lifeDates]));
}

const titles = ({ document }: View) => [
  element("unittitle", {}, document.title),
  document.otherTitles?.map(({ title, language, note }) =>
    nonEmptyElement("unittitle", { type: language ? `lang:${language}` : "other", label: note }, title),
  ),
];

const identity = (view: View) =>
  element(
    "did",
    {},
    nonEmptyElement("unitid", {}, view.code),
    wording.otherCodesOf(view).map(({ code, note }) => nonEmptyElement("unitid", { type: "other", label: note }, code)),
    titles(view),
    wording.datesOf(view).map(({ date, kind }) => {
      const type = joinParts([kind]) === "bulk" ? "bulk" : undefined;
      return element("unitdate", { normal: normalDateOf(date), type }, date.text);
    }),
    wording.extentsOf(view).map((extent) => element("physdesc", {}, element("extent", {}, extent))),
    wording.photographsOf(view).map((photograph) => {
      const sizes = wording.sizeTextsOf(photograph).map((size) => element("dimensions", {}, size));
      return nonEmptyElement(
        "physdesc",
        {},
        nonEmptyElement("physfacet", {}, wording.materialTextOf(photograph)),
        sizes,
      );
    }),
    view.creators !== view.inherited.creators &&
      view.creators.map((creator) => nonEmptyElement("origination", {}, name(view, creator))),
    view.kind === "collection" &&
      nonEmptyElement("repository", {}, nonEmptyElement("corpname", {}, wording.instituteNameOf(view))),
    nonEmptyElement(
      "langmaterial",
      {},
      view.document.languages?.map((code) => element("language", { langcode: threeLetterLanguageCode(code) }, code)),
    ),
    wording
      .physicalDocumentsOf(view)
      .map(({ permanentLocation }) => nonEmptyElement("physloc", INTERNAL, permanentLocation)),
  );

/** EAD 2002 has no attribute for the language of a note. */
const descriptions = (view: View) =>
  descriptionsToMark(view).map(({ text, language }) =>
    note("scopecontent", [text], { altrender: language && `lang:${language}` }),
  );

const acquisitions = (view: View) =>
  wording.acquisitionsOf(view).map(({ code, method, sources = [], date, history }) => {
    const names = sources.map(({ actor }) => wording.linkedActor(view, actor)?.name);
    return note("acqinfo", [joinParts([code, method, ...names, date?.text], "; "), history], INTERNAL);
  });

const restrictions = (view: View) =>
  wording
    .statedRestrictionsOf(view)
    .map((each) =>
      element(
        "accessrestrict",
        { ...INTERNAL, type: formatRestriction(each) },
        paragraphs(each.note ?? formatRestriction(each)),
      ),
    );

function rights(view: View): XmlContent {
  const { statement, licence, holders = [] } = view.document.copyright ?? {};
  const names = holders.flatMap(({ actor }) => wording.linkedActor(view, actor)?.name ?? []);
  return note("userestrict", [statement, licence, ...names.map((holder) => `Copyright holder: ${holder}`)]);
}

const terms = (kind: string, view: View, ids: (string | undefined)[] | undefined) =>
  wording
    .linkedConcepts(view, ids)
    .map(({ label, scheme }) => element(kind, { source: scheme?.replace(/[^\w.-]+/g, "_") }, label));

const accessPoints = (view: View) => {
  const { names, subjects, places = [], classification } = view.document;
  const placeIds = places.map(({ place }) => place);
  return nonEmptyElement(
    "controlaccess",
    {},
    names?.map((use) => name(view, use)),
    [terms("subject", view, subjects), terms("geogname", view, placeIds), terms("genreform", view, classification)],
  );
};

const picture = ({ id, picture, access }: View, urls: SiteUrls | undefined) =>
  urls &&
  picture &&
  access.images &&
  element("dao", { "xlink:type": "simple", "xlink:href": urls.record(id), "xlink:title": "Catalogue record" });

export function unitContent(view: View, urls: SiteUrls | undefined): XmlContent {
  const documents = wording.documentsOf(view);
  const all = (list: "references" | "relatedElsewhere") => documents.flatMap((document) => document[list] ?? []);
  const comments = documents.map((document) => document.comments);
  const histories = wording.physicalDocumentsOf(view).map(({ history }) => history);
  return [
    identity(view),
    note("custodhist", histories),
    acquisitions(view),
    descriptions(view),
    note("arrangement", [wording.aggregateDocumentOf(view)?.structure]),
    restrictions(view),
    rights(view),
    note("relatedmaterial", all("relatedElsewhere")),
    note("bibliography", all("references")),
    note("processinfo", comments, INTERNAL),
    accessPoints(view),
    picture(view, urls),
  ];
}
