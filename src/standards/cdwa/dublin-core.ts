// CDWA's text gives no crosswalk. Here the resource is the image: its date is `date`, that of the view `temporal`.
import { linkedLabelIn, relatedImageLabelIn } from "../../model/gate/view.ts";
import { isOriginal } from "../../model/records/summary.ts";
import { dcTerm, type ItemMapping, itemCrosswalk } from "../dublin-core-terms.ts";
import * as sepiades from "../sepiades/dublin-core.ts";
import { sizeTextOf } from "../sepiades/physical-image-text.ts";
import { joinParts, withRemarks } from "../text-parts.ts";
import { imageLabel, imageTypesOf, repositoryLabelOf, viewDateOf, workLabel } from "./label.ts";

/** As in the label, the view stands in for a missing title. */
const titles: ItemMapping = (view, links) =>
  view.title ? sepiades.titles(view, links) : dcTerm("title", view.document.view?.description);

const descriptions: ItemMapping = (view, links) => {
  const { description, types = [], subject } = view.document.view ?? {};
  const ofView = [withRemarks(description, ...types) ?? joinParts(types), subject, imageLabel(view)].flatMap((text) =>
    dcTerm("description", text),
  );
  return [...sepiades.description(view, links), ...ofView];
};

const contributors: ItemMapping = (view) =>
  (view.document.names ?? []).flatMap(({ actor, function: role }) =>
    role === "depicted" ? [] : dcTerm("contributor", withRemarks(linkedLabelIn(view)(actor), role)),
  );

const works: ItemMapping = (view, links) =>
  (view.document.works ?? []).flatMap(({ work: id = "", relation }) => {
    const work = view.linked[id];
    if (work?.kind !== "work") return [];
    return [
      ...dcTerm("subject", work.document.title),
      ...dcTerm("relation", withRemarks(workLabel(work.document, view), relation)),
      ...dcTerm("relation", links.record(id), { scheme: "URI" }),
    ];
  });

const repository: ItemMapping = (view) => [
  ...dcTerm("publisher", repositoryLabelOf(view)),
  ...dcTerm("identifier", view.code),
];

const imageDates: ItemMapping = ({ physicalImages }) =>
  physicalImages.filter(isOriginal).flatMap(({ document }) => dcTerm("date", document.made?.date?.text));

const viewDates: ItemMapping = (view, links) => sepiades.dates({ ...view, date: viewDateOf(view) ?? null }, links);

const imageTypes: ItemMapping = ({ physicalImages }) =>
  physicalImages.flatMap(imageTypesOf).flatMap((type) => dcTerm("type", joinParts([type])));

/** One `format` for each physical image, so that its facts stay together. Those of SEPIADES fill the gaps. */
const formats: ItemMapping = ({ physicalImages }) =>
  physicalImages.flatMap((image) => {
    const { imageFormat, imageColour, measured, measurements = [] } = image.document;
    const figures = measurements.map(({ type, value, unit }) => joinParts([type, value?.toString(), unit], " "));
    const format = imageFormat ?? (image.kind === "photograph" ? image.document.standardFormat : image.document.format);
    return dcTerm("format", joinParts([format, imageColour, measured ?? (joinParts(figures) || sizeTextOf(image))]));
  });

const sources: ItemMapping = ({ physicalImages }) =>
  physicalImages.flatMap(({ document }) => dcTerm("source", document.sourceNote));

const relatedImages: ItemMapping = (view) =>
  [view, ...view.physicalImages]
    .flatMap(({ document }) => document.relatedImages ?? [])
    .flatMap(({ record, label, relation, number, date }) =>
      dcTerm("relation", withRemarks(label ?? relatedImageLabelIn(view)(record), relation, number, date?.text)),
    );

export const cdwaDublinCore = itemCrosswalk(sepiades.sepiadesDublinCore, [
  titles,
  sepiades.creators,
  contributors,
  sepiades.subjects,
  sepiades.depictedNames,
  works,
  descriptions,
  sepiades.identifiers,
  repository,
  imageDates,
  sepiades.types,
  imageTypes,
  formats,
  sources,
  sepiades.isPartOfTerms,
  relatedImages,
  sepiades.relatedRecords,
  sepiades.references,
  sepiades.thumbnail,
  sepiades.places,
  viewDates,
  sepiades.rights,
]);
