// Sections 5 to 19 of the Picture Queensland guidelines, in their order. Section 20 forbids provenance.
import type { Document } from "../../model/elements/by-kind.ts";
import { isDescribed } from "../../model/elements/kinds.ts";
import { nameIn, type View } from "../../model/gate/view.ts";
import { type ItemMapping, itemCrosswalk, term } from "../dublin-core-terms.ts";
import * as sepiades from "../sepiades/dublin-core.ts";
import { joined } from "../sepiades/remarks.ts";

/** 6.9: a heading ends with the dates of birth and death, where they are known. */
const headingIn = (view: View) => (id: string | undefined) => {
  const actor = view.linked[id ?? ""];
  const dates = actor?.kind === "actor" ? actor.document.lifeDates : undefined;
  return actor && dates && !actor.label.includes(dates) ? `${actor.label}, ${dates}` : actor?.label;
};

/** 6.3: never blank. */
const creators: ItemMapping = (view) => {
  const known = view.creators.flatMap(({ actor }) => term("creator", headingIn(view)(actor)));
  return known.length > 0 ? known : term("creator", "Unknown");
};

/** 7 and 19.19: a name that is depicted is a subject, any other a contributor. */
const names: ItemMapping = (view) =>
  (view.document.names ?? []).flatMap((name) =>
    term(name.function === "depicted" ? "subject" : "contributor", headingIn(view)(name.actor)),
  );

const coverage: ItemMapping = (view) => [
  ...(view.document.places ?? []).flatMap(({ place }) => term("spatial", nameIn(view)(place))),
  ...[view.date, ...(view.document.dates ?? []).map(({ date }) => date)].flatMap((date) =>
    term("temporal", date?.text),
  ),
];

/** 9: the dates of the record, not of the picture. */
const dates: ItemMapping = ({ created, modified }) => [
  ...term("created", created.slice(0, 10), { scheme: "W3CDTF" }),
  ...term("modified", modified.slice(0, 10), { scheme: "W3CDTF" }),
];

/** 10.1: one element for each paragraph. 10.30: what was retouched in the scan. */
const descriptions: ItemMapping = ({ document, physicalImages }) =>
  [
    ...(document.description?.split(/\r?\n\s*\n/) ?? []),
    ...physicalImages
      .flatMap((image) => (image.kind === "digital-file" ? (image.document.corrections ?? []) : []))
      .map(({ note }) => note),
  ].flatMap((text) => term("description", text));

/** 11.4 and 11.5: without a physical format, the technique or process stands in, with the first size that is whole. */
function physicalFormatOf({ physicalFormat, technique, process, dimensions }: Document<"photograph">): string {
  if (physicalFormat) return physicalFormat;
  const designation = joined([technique ?? process]);
  const size = dimensions?.find(({ height, width, unit }) => height && width && unit);
  if (!size || /\d ?[x×] ?\d/.test(designation)) return designation;
  return joined([designation, `${size.height} x ${size.width} ${joined([size.unit])}.`], " ; ");
}

/** 11: the digital format is that of the images at the addresses below, whatever the master's. */
const formats: ItemMapping = ({ picture, physicalImages }) => [
  ...term("format", picture && "image/jpeg", { scheme: "IMT" }),
  ...physicalImages.flatMap((image) =>
    image.kind === "photograph" ? term("format", physicalFormatOf(image.document)) : [],
  ),
];

/** 12.6 to 12.8. An image has no address where there is no site. */
const addresses: ItemMapping = ({ id, picture }, links) =>
  [
    links.record(id),
    ...(picture ? [links.preview?.(picture.file), links.thumbnail(picture.file), links.research?.(picture.file)] : []),
  ].flatMap((uri) => term("identifier", uri, { scheme: "URI" }));

/** 12.2 to 12.5: the control number, the negative number and the image number. */
const numbers: ItemMapping = ({ id, code, document, physicalImages }) => {
  const negative = physicalImages.find((image) => image.kind === "photograph" && image.code)?.code;
  return [id, negative, negative ? document.code : code].flatMap((number) => term("identifier", number));
};

const publisher: ItemMapping = ({ document, holder }) =>
  term("publisher", document.publisher ?? holder?.statements?.publisher ?? holder?.name);

const relations: ItemMapping = ({ document, ancestors }) => [
  ...term("relation", document.accessionNumber),
  ...[...ancestors.filter(({ kind }) => isDescribed(kind)).map(sepiades.nameOf), ...(document.partOf ?? [])].flatMap(
    (whole) => term("isPartOf", whole),
  ),
];

const type: ItemMapping = ({ document }) => term("type", document.resourceType ?? "image");

const rights: ItemMapping = (view) => [
  ...term("rights", view.copyright?.statement),
  ...term("license", view.copyright?.licence),
  ...(view.copyright?.holders ?? []).flatMap(({ actor }) => term("rightsHolder", nameIn(view)(actor))),
];

const sources: ItemMapping = ({ document, holder }) =>
  [
    document.managedBy ?? holder?.statements?.source ?? (holder?.name && `Item is held by ${holder.name}`),
    ...(document.origin ?? []),
  ].flatMap((text) => term("source", text));

/** 19: each term exactly as its thesaurus has it. Of the four schemes, DCMI has a type only for LCSH. */
const subjects: ItemMapping = ({ document, linked }) =>
  (document.subjects ?? []).flatMap((id) => {
    const concept = linked[id];
    if (concept?.kind !== "concept") return [];
    return term("subject", concept.label, concept.document.scheme?.toUpperCase() === "LCSH" ? { scheme: "LCSH" } : {});
  });

export const queenslandDublinCore = itemCrosswalk(sepiades.sepiadesDublinCore, [
  sepiades.titles,
  creators,
  names,
  coverage,
  dates,
  descriptions,
  formats,
  addresses,
  numbers,
  publisher,
  relations,
  sepiades.relatedRecords,
  sepiades.references,
  type,
  rights,
  sources,
  subjects,
]);
