// CDWA's text gives no crosswalk. Here the resource is the image: its date is `date`, that of the view `temporal`.
import { nameIn } from "../../model/gate/view.ts";
import { isOriginal } from "../../model/records/naming.ts";
import { type ItemMapping, itemCrosswalk, term } from "../dublin-core-terms.ts";
import * as sepiades from "../sepiades/dublin-core.ts";
import { sizeOf } from "../sepiades/manifestation.ts";
import { joined, remarked } from "../sepiades/remarks.ts";
import { imageLabel, imageTypesOf, repositoryOf, viewDateOf, workLabel } from "./label.ts";

/** As in the label, the view stands in for a missing title. */
const titles: ItemMapping = (view, links) =>
  view.title ? sepiades.titles(view, links) : term("title", view.document.view?.description);

const descriptions: ItemMapping = (view) => {
  const { description, types = [], subject } = view.document.view ?? {};
  return [
    view.document.description,
    remarked(description, ...types) ?? joined(types),
    subject,
    imageLabel(view),
  ].flatMap((text) => term("description", text));
};

const contributors: ItemMapping = (view) =>
  (view.document.names ?? []).flatMap(({ actor, function: did }) =>
    did === "depicted" ? [] : term("contributor", remarked(nameIn(view)(actor), did)),
  );

const works: ItemMapping = (view, links) =>
  (view.document.works ?? []).flatMap(({ work: id = "", relation }) => {
    const work = view.linked[id];
    if (work?.kind !== "work") return [];
    return [
      ...term("subject", work.document.title),
      ...term("relation", remarked(workLabel(work.document, view), relation)),
      ...term("relation", links.record(id), { scheme: "URI" }),
    ];
  });

const repository: ItemMapping = (view) => [...term("publisher", repositoryOf(view)), ...term("identifier", view.code)];

const imageDates: ItemMapping = ({ physicalImages }) =>
  physicalImages.filter(isOriginal).flatMap(({ document }) => term("date", document.made?.date?.text));

const viewDates: ItemMapping = (view, links) => sepiades.dates({ ...view, date: viewDateOf(view) ?? null }, links);

const imageTypes: ItemMapping = ({ physicalImages }) =>
  physicalImages.flatMap(imageTypesOf).flatMap((type) => term("type", joined([type])));

/** One `format` for each physical image, so that its facts stay together. Those of SEPIADES fill the gaps. */
const formats: ItemMapping = ({ physicalImages }) =>
  physicalImages.flatMap((image) => {
    const { imageFormat, imageColour, measured, measurements = [] } = image.document;
    const figures = measurements.map(({ type, value, unit }) => joined([type, value?.toString(), unit], " "));
    const format = imageFormat ?? (image.kind === "photograph" ? image.document.standardFormat : image.document.format);
    return term("format", joined([format, imageColour, measured ?? (joined(figures) || sizeOf(image))]));
  });

const sources: ItemMapping = ({ physicalImages }) =>
  physicalImages.flatMap(({ document }) => term("source", document.sourceNote));

const relatedImages: ItemMapping = (view) =>
  [view, ...view.physicalImages]
    .flatMap(({ document }) => document.relatedImages ?? [])
    .flatMap(({ record, label, relation, number, date }) =>
      term("relation", remarked(label ?? nameIn(view)(record), relation, number, date?.text)),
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
  sepiades.wholes,
  relatedImages,
  sepiades.relatedRecords,
  sepiades.references,
  sepiades.thumbnail,
  sepiades.places,
  viewDates,
  sepiades.rights,
]);
