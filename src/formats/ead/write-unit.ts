// One level of description, in the order of ISAD(G)'s areas. What is staff-only is marked internal.
import type { Dating } from "../../model/elements/declare.ts";
import type { Creator } from "../../model/gate/view.ts";
import { joined } from "../../standards/sepiades/remarks.ts";
import type { Addresses } from "../addresses.ts";
import { threeLetterCode } from "../exchange/languages.ts";
import { wordingOf } from "../exchange/restrictions.ts";
import * as wording from "../exchange/wording.ts";
import { type Attributes, type Content, element } from "../xml/element.ts";

type View = wording.Described;

const INTERNAL = { audience: "internal" };

/** Nothing where there is no content. */
function filled(name: string, attributes: Attributes, ...content: Content[]): Content {
  const made = element(name, attributes, content);
  return made.children.length > 0 && made;
}

const paragraphs = (...texts: (string | undefined)[]) =>
  texts.map((text) => wording.paragraphsOf(text).map((paragraph) => element("p", {}, paragraph)));

const note = (name: string, texts: (string | undefined)[], attributes: Attributes = {}) =>
  filled(name, attributes, paragraphs(...texts));

/** The schema takes closed spans within the years 0000 to 2999 only. */
function normal({ earliest = "", latest = "" }: Dating): string | undefined {
  if (![earliest, latest].every((bound) => /^-?[012]/.test(bound))) return undefined;
  const inYears = earliest.endsWith("-01-01") && latest.endsWith("-12-31");
  return [...new Set([earliest, latest].map((bound) => (inYears ? bound.slice(0, -6) : bound)))].join("/");
}

function name(view: View, use: { actor?: string; function?: Creator["function"] | string }): Content {
  const actor = wording.actorIn(view, use.actor);
  const kind = actor?.type === "corporation" ? "corpname" : actor?.type === "person" ? "persname" : "name";
  const role = use.function === "related" ? undefined : joined([use.function]) || undefined;
  return actor && element(kind, { role }, joined([actor.name, actor.lifeDates]));
}

const titles = ({ document }: View) => [
  element("unittitle", {}, document.title),
  document.otherTitles?.map(({ title, language, note }) =>
    filled("unittitle", { type: language ? `lang:${language}` : "other", label: note }, title),
  ),
];

const identity = (view: View) =>
  element(
    "did",
    {},
    filled("unitid", {}, view.code),
    wording.furtherCodesOf(view).map(({ code, note }) => filled("unitid", { type: "other", label: note }, code)),
    titles(view),
    wording.datesOf(view).map(({ date, kind }) => {
      const type = joined([kind]) === "bulk" ? "bulk" : undefined;
      return element("unitdate", { normal: normal(date), type }, date.text);
    }),
    wording.extentsOf(view).map((extent) => element("physdesc", {}, element("extent", {}, extent))),
    wording.photographsOf(view).map((photograph) => {
      const sizes = wording.sizesOf(photograph).map((size) => element("dimensions", {}, size));
      return filled("physdesc", {}, filled("physfacet", {}, wording.materialOf(photograph)), sizes);
    }),
    view.creators !== view.inherited.creators &&
      view.creators.map((creator) => filled("origination", {}, name(view, creator))),
    view.kind === "collection" && filled("repository", {}, filled("corpname", {}, wording.instituteOf(view))),
    filled(
      "langmaterial",
      {},
      view.document.languages?.map((code) => element("language", { langcode: threeLetterCode(code) }, code)),
    ),
    wording.holdersOf(view).map(({ permanentLocation }) => filled("physloc", INTERNAL, permanentLocation)),
  );

const acquisitions = (view: View) =>
  wording.acquisitionsOf(view).map(({ code, method, sources = [], date, history }) => {
    const names = sources.map(({ actor }) => wording.actorIn(view, actor)?.name);
    return note("acqinfo", [joined([code, method, ...names, date?.text], "; "), history], INTERNAL);
  });

const restrictions = (view: View) =>
  wording
    .restrictionsOf(view)
    .map((each) =>
      element("accessrestrict", { ...INTERNAL, type: wordingOf(each) }, paragraphs(each.note ?? wordingOf(each))),
    );

function rights(view: View): Content {
  const { statement, licence, holders = [] } = view.document.copyright ?? {};
  const names = holders.flatMap(({ actor }) => wording.actorIn(view, actor)?.name ?? []);
  return note("userestrict", [statement, licence, ...names.map((holder) => `Copyright holder: ${holder}`)]);
}

const terms = (kind: string, view: View, ids: (string | undefined)[] | undefined) =>
  wording
    .conceptsIn(view, ids)
    .map(({ label, scheme }) => element(kind, { source: scheme?.replace(/[^\w.-]+/g, "_") }, label));

const accessPoints = (view: View) => {
  const { names, subjects, places = [], classification } = view.document;
  const placeIds = places.map(({ place }) => place);
  return filled(
    "controlaccess",
    {},
    names?.map((use) => name(view, use)),
    [terms("subject", view, subjects), terms("geogname", view, placeIds), terms("genreform", view, classification)],
  );
};

const picture = ({ id, picture, access }: View, addresses: Addresses | undefined) =>
  addresses &&
  picture &&
  access.images &&
  element("dao", { "xlink:type": "simple", "xlink:href": addresses.record(id), "xlink:title": "Catalogue record" });

export function unitContent(view: View, addresses: Addresses | undefined): Content {
  const documents = wording.documentsOf(view);
  const all = (list: "references" | "relatedElsewhere") => documents.flatMap((document) => document[list] ?? []);
  const comments = documents.map((document) => document.comments);
  const histories = wording.holdersOf(view).map(({ history }) => history);
  return [
    identity(view),
    note("custodhist", histories),
    acquisitions(view),
    note("scopecontent", [view.document.description]),
    note("arrangement", [wording.aggregateOf(view)?.structure]),
    restrictions(view),
    rights(view),
    note("relatedmaterial", all("relatedElsewhere")),
    note("bibliography", all("references")),
    note("processinfo", comments, INTERNAL),
    accessPoints(view),
    picture(view, addresses),
  ];
}
