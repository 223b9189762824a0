// Sections 5 to 19 of the Picture Queensland guidelines, in their order. Section 20 forbids provenance.

import type { Document } from "../../model/elements/by-kind.ts";
import { isDescribedKind } from "../../model/elements/kinds.ts";
import { linkedLabelIn, type View } from "../../model/gate/view.ts";
import { descriptionsOf } from "../../model/parallel-texts.ts";
import { dcTerm, type ItemMapping, itemCrosswalk } from "../dublin-core-terms.ts";
import * as sepiades from "../sepiades/dublin-core.ts";
import { joinParts } from "../text-parts.ts";
import { managedByOf, publisherOf } from "./statements.ts";

/** 6.9: a heading ends with the dates of birth and death, where they are known. */
const headingIn = (view: View) => (id: string | undefined) => {
  const actor = view.linked[id ?? ""];
  const dates = actor?.kind === "actor" ? actor.document.lifeDates : undefined;
  return actor && dates && !actor.label.includes(dates) ? `${actor.label}, ${dates}` : actor?.label;
};

/** 6.3: never blank. */
const creators: ItemMapping = (view) => {
  const known = view.creators.flatMap(({ actor }) => dcTerm("creator", headingIn(view)(actor)));
  return known.length > 0 ? known : dcTerm("creator", "Unknown");
};

/** 7 and 19.19: a name that is depicted is a subject, any other a contributor. */
const names: ItemMapping = (view) =>
  (view.document.names ?? []).flatMap((name) =>
    dcTerm(name.function === "depicted" ? "subject" : "contributor", headingIn(view)(name.actor)),
  );

const coverage: ItemMapping = (view) => [
  ...(view.document.places ?? []).flatMap(({ place }) => dcTerm("spatial", linkedLabelIn(view)(place))),
  ...[view.date, ...(view.document.dates ?? []).map(({ date }) => date)].flatMap((date) =>
    dcTerm("temporal", date?.text),
  ),
];

/** 9: the dates of the record, not of the picture. */
const dates: ItemMapping = ({ created, modified }) => [
  ...dcTerm("created", created.slice(0, 10), { scheme: "W3CDTF" }),
  ...dcTerm("modified", modified.slice(0, 10), { scheme: "W3CDTF" }),
];

/** 10.1: one element for each paragraph. 10.30: what was retouched in the scan. */
const descriptions: ItemMapping = (view) => [
  ...descriptionsOf(view).flatMap(({ text, language }) =>
    text.split(/\r?\n\s*\n/).flatMap((paragraph) => dcTerm("description", paragraph, { language })),
  ),
  ...view.physicalImages
    .flatMap((image) => (image.kind === "digital-file" ? (image.document.corrections ?? []) : []))
    .flatMap(({ note }) => dcTerm("description", note)),
];

/** 11.4 and 11.5: without a physical format, the technique or process stands in, with the first size that has height, width and unit. */
function physicalFormatOf({ physicalFormat, technique, process, dimensions }: Document<"photograph">): string {
  if (physicalFormat) return physicalFormat;
  const designation = joinParts([technique ?? process]);
  const size = dimensions?.find(({ height, width, unit }) => height && width && unit);
  if (!size || /\d ?[x×] ?\d/.test(designation)) return designation;
  return joinParts([designation, `${size.height} x ${size.width} ${joinParts([size.unit])}.`], " ; ");
}

/** 11: the digital format is that of the images at the addresses below, whatever the master's. */
const formats: ItemMapping = ({ picture, physicalImages }) => [
  ...dcTerm("format", picture && "image/jpeg", { scheme: "IMT" }),
  ...physicalImages.flatMap((image) =>
    image.kind === "photograph" ? dcTerm("format", physicalFormatOf(image.document)) : [],
  ),
];

/** 12.6 to 12.8. An image has no address where there is no site. */
const addresses: ItemMapping = ({ id, picture }, links) =>
  [
    links.record(id),
    ...(picture ? [links.preview?.(picture.file), links.thumbnail(picture.file), links.research?.(picture.file)] : []),
  ].flatMap((uri) => dcTerm("identifier", uri, { scheme: "URI" }));

/** 12.2 to 12.5: the control number, the negative number and the image number. */
const numbers: ItemMapping = ({ id, code, document, physicalImages }) => {
  const negative = physicalImages.find((image) => image.kind === "photograph" && image.code)?.code;
  return [id, negative, negative ? document.code : code].flatMap((number) => dcTerm("identifier", number));
};

const publisher: ItemMapping = (view) => dcTerm("publisher", publisherOf(view));

const relations: ItemMapping = ({ document, ancestors }) => [
  ...dcTerm("relation", document.accessionNumber),
  ...[
    ...ancestors.filter(({ kind }) => isDescribedKind(kind)).map(sepiades.labelUnlessUntitled),
    ...(document.partOf ?? []),
  ].flatMap((parent) => dcTerm("isPartOf", parent)),
];

const type: ItemMapping = ({ document }) => dcTerm("type", document.resourceType ?? "image");

const rights: ItemMapping = (view) => [
  ...dcTerm("rights", view.copyright?.statement),
  ...dcTerm("license", view.copyright?.licence),
  ...(view.copyright?.holders ?? []).flatMap(({ actor }) => dcTerm("rightsHolder", linkedLabelIn(view)(actor))),
];

const sources: ItemMapping = (view) =>
  [
    managedByOf(view) ?? (view.holder?.name && `Item is held by ${view.holder.name}`),
    ...(view.document.origin ?? []),
  ].flatMap((text) => dcTerm("source", text));

/** 19: each term exactly as its thesaurus has it. Of the four schemes, DCMI has a type only for LCSH. */
const subjects: ItemMapping = ({ document, linked }) =>
  (document.subjects ?? []).flatMap((id) => {
    const concept = linked[id];
    if (concept?.kind !== "concept") return [];
    return dcTerm(
      "subject",
      concept.label,
      concept.document.scheme?.toUpperCase() === "LCSH" ? { scheme: "LCSH" } : {},
    );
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
  sepiades.relatedElsewhere,
  sepiades.references,
  type,
  rights,
  sources,
  subjects,
]);
