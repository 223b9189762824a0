// SEPIADES chapter V: the resource is the visual image. It has no `date` and no `language`.
import { type DescribedKind, isDescribed } from "../../model/elements/kinds.ts";
import { nameIn, type Reference, type View } from "../../model/gate/view.ts";
import { type Crosswalk, type Links, type Term, type TermName, term } from "../dublin-core-terms.ts";
import { manifestation } from "./manifestation.ts";
import { estimate, joined, remarked } from "./remarks.ts";

type Described = View<DescribedKind>;

export const ancestor = ({ ancestors }: Described, kind: Reference["kind"]) =>
  ancestors.find((each) => each.kind === kind);

/** A record with neither title nor code is labelled "Untitled", which is no name to hand on. */
export const nameOf = (reference: Reference | undefined) =>
  reference?.label === "Untitled" ? undefined : reference?.label;

/** The record's and its physical images' documents: SEPIADES keeps an item's relationships with the latter. */
const documentsOf = (view: Described) => [view, ...view.physicalImages].map(({ document }) => document);

/** DCMI has no "formal" or "invented": other titles are `alternative`, and the first stands in for a missing title. */
export const titles: Crosswalk = ({ document }) =>
  [{ title: document.title, language: undefined }, ...(document.otherTitles ?? [])]
    .filter(({ title }) => title)
    .flatMap(({ title, language }, at) => term(at === 0 ? "title" : "alternative", title, { language }));

/** A photographer goes by name alone. Another function, or a doubt about the attribution, is kept. */
export const creators: Crosswalk = (view) =>
  view.creators.flatMap(({ actor, function: did, note }) =>
    term("creator", remarked(nameIn(view)(actor), did !== "photographer" && did !== "creator" && did, note)),
  );

export const subjects: Crosswalk = ({ document, linked }) =>
  [...(document.subjects ?? []), ...(document.classification ?? [])].flatMap((id) => {
    const concept = linked[id];
    return concept?.kind === "concept" ? term("subject", remarked(concept.label, concept.document.scheme)) : [];
  });

/** The chapter's table makes every name a contributor, but whoever is shown is what the picture is about as well. */
export const depictedNames: Crosswalk = (view) =>
  (view.document.names ?? []).flatMap((name) =>
    name.function === "depicted" ? term("subject", nameIn(view)(name.actor)) : [],
  );

const description: Crosswalk = ({ document }) => term("description", document.description);

const publisher: Crosswalk = (view) => term("publisher", nameOf(ancestor(view, "institute")));

/** An owner is a `source`; every other name is a contributor. Both with their function. */
const names: Crosswalk = (view) =>
  (view.document.names ?? []).flatMap(({ actor, function: did, note }) =>
    term(did === "owner" ? "source" : "contributor", remarked(nameIn(view)(actor), did, note)),
  );

/** The chapter recommends "Image" and foresees "StillImage", which DCMI has since adopted. */
export const types: Crosswalk = ({ kind }) =>
  (kind === "item" ? ["Image", "StillImage"] : ["Collection"]).flatMap((type) =>
    term("type", type, { scheme: "DCMIType" }),
  );

/** One `format` for each physical image, and never `medium` or `extent`, so that its facts stay together. */
const formats: Crosswalk = (view) =>
  view.kind === "item"
    ? view.physicalImages.flatMap((image) => term("format", manifestation(image, view.document)))
    : [];

/** The record's own code only: that of a physical image is in its `format`. */
export const identifiers: Crosswalk = ({ id, document }, links) => [
  ...term("identifier", links.record(id), { scheme: "URI" }),
  ...term("identifier", document.code),
];

const sources: Crosswalk = (view) => [
  ...term("source", nameOf(ancestor(view, "collection"))),
  ...term("source", nameOf(ancestor(view, "institute"))),
];

/** Another record, by name for people and by address for machines. */
const pointTo = (
  name: TermName,
  to: Reference | undefined,
  links: Links,
  ...remarks: (string | undefined)[]
): Term[] => [
  ...term(name, remarked(nameOf(to), ...remarks)),
  ...term(name, to && isDescribed(to.kind) ? links.record(to.id) : undefined, { scheme: "URI" }),
];

/** Its parent, and the albums and boxes that hold its physical images. Children are not listed: they point here. */
export const wholes: Crosswalk = ({ ancestors, physicalImages, linked }, links) =>
  [ancestors.at(-1), ...physicalImages.map(({ document }) => linked[document.shelvedIn ?? ""])].flatMap((whole) =>
    whole && isDescribed(whole.kind) ? pointTo("isPartOf", whole, links) : [],
  );

/** DCMI has no term for "is based on" and "is basis for", so those are said in words. */
export const relatedRecords: Crosswalk = (view, links) =>
  documentsOf(view)
    .flatMap(({ related }) => related ?? [])
    .flatMap(({ relation, record = "", note }) => {
      if (relation === "is part of") return pointTo("isPartOf", view.linked[record], links, note);
      if (relation === "has parts") return pointTo("hasPart", view.linked[record], links, note);
      const tie = relation === "related to" ? undefined : relation && `this ${relation} it`;
      return pointTo("relation", view.linked[record], links, tie, note);
    });

const relatedElsewhere: Crosswalk = (view) =>
  documentsOf(view).flatMap(({ relatedElsewhere = [] }) => relatedElsewhere.flatMap((text) => term("relation", text)));

export const references: Crosswalk = (view) =>
  documentsOf(view).flatMap(({ references = [] }) => references.flatMap((text) => term("isReferencedBy", text)));

export const thumbnail: Crosswalk = ({ picture }, links) =>
  term("hasFormat", picture && links.thumbnail(picture.file), { scheme: "URI" });

export const places: Crosswalk = (view) =>
  (view.document.places ?? []).flatMap(({ place, role }) => term("spatial", remarked(nameIn(view)(place), role)));

/** The picture's date first, in the cataloguer's wording. Further dates say what they are the date of. */
export const dates: Crosswalk = (view) => {
  const stated = (view.document.dates ?? []).flatMap(({ date, kind, role, ...rest }) =>
    date ? [{ text: date.text, of: joined([kind, role]), estimate: estimate(date, ...Object.values(rest)) }] : [],
  );
  const main = stated.find(({ text }) => text === view.date?.text);
  return [
    remarked(view.date?.text, main?.estimate),
    ...stated.filter((each) => each !== main).map((each) => remarked(each.text, each.of, each.estimate)),
  ].flatMap((value) => term("temporal", value));
};

/** Only what is stated, here or on an ancestor. Access restrictions are staff-only. */
export const rights: Crosswalk = (view) => {
  const { present, statement, licence, holders = [] } = view.copyright ?? {};
  const status = present === undefined ? undefined : present ? "In copyright" : "Not in copyright";
  return [
    ...term("rights", statement ?? (licence ? undefined : status)),
    ...term("license", licence),
    ...holders.flatMap((holder) =>
      term("rights", remarked(nameIn(view)(holder.actor), holder.function ?? "copyright holder")),
    ),
  ];
};

const mappings = [
  titles,
  creators,
  subjects,
  depictedNames,
  description,
  publisher,
  names,
  types,
  formats,
  identifiers,
  sources,
  wholes,
  relatedRecords,
  relatedElsewhere,
  references,
  thumbnail,
  places,
  dates,
  rights,
];

export const sepiadesDublinCore: Crosswalk = (view, links) => mappings.flatMap((mapping) => mapping(view, links));
