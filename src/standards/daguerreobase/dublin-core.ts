// The "DC tag" column of the table in D3.2.1. Its `contributor` is the cataloguer, whose name is staff-only.
import type { Document } from "../../model/elements/by-kind.ts";
import { linkedLabelIn, type View } from "../../model/gate/view.ts";
import { sizeInMillimetres } from "../../model/records/millimetres.ts";
import { dcTerm, type ItemMapping, itemCrosswalk } from "../dublin-core-terms.ts";
import * as sepiades from "../sepiades/dublin-core.ts";
import { joinParts, withRemarks } from "../text-parts.ts";

type Size = NonNullable<Document<"photograph">["housing"]>["size"];

const photographsOf = ({ physicalImages }: View) =>
  physicalImages.flatMap((image) => (image.kind === "photograph" ? [image.document] : []));

/** The table makes the image description a `subject`. Harvesters show `description`, so it is both. */
const imageDescription: ItemMapping = (view, links) => [
  ...dcTerm("subject", view.document.description),
  ...sepiades.description(view, links),
];

const tags: ItemMapping = (view) =>
  [...(view.document.classification ?? []), ...(view.document.subjects ?? [])].flatMap((id) =>
    dcTerm("subject", linkedLabelIn(view)(id)),
  );

const descriptions: ItemMapping = (view) =>
  [
    ...(view.document.subjectNames ?? []),
    ...(view.document.names ?? []).map((name) => withRemarks(linkedLabelIn(view)(name.actor), name.function)),
    ...photographsOf(view).flatMap(({ inscriptions, remarks }) => [withRemarks(inscriptions, "inscription"), remarks]),
  ].flatMap((text) => dcTerm("description", text));

const plateMakers: ItemMapping = (view) =>
  photographsOf(view)
    .flatMap(({ plates = [] }) => plates.flatMap(({ platemarks = [] }) => platemarks))
    .flatMap(({ manufacturer }) =>
      dcTerm("description", withRemarks(linkedLabelIn(view)(manufacturer), "platemark manufacturer")),
    );

const publishers: ItemMapping = (view) =>
  (["institute", "collection"] as const).flatMap((kind) =>
    dcTerm("publisher", sepiades.labelUnlessUntitled(sepiades.ancestorOfKind(view, kind))),
  );

/** Simple Dublin Core could not tell the record's dates from the picture's, so it gets only the latter. */
const dates: ItemMapping = ({ date, created, modified }) => [
  ...dcTerm("date", date?.text),
  ...dcTerm("created", created, { scheme: "W3CDTF", qualifiedOnly: true }),
  ...dcTerm("modified", modified, { scheme: "W3CDTF", qualifiedOnly: true }),
];

/** Inches are converted, and a size without a unit is in millimetres. */
function formatSize(name: string, size: Size): string | undefined {
  const sides = Object.entries(sizeInMillimetres({ unit: "mm", ...size }));
  const given = sides.flatMap(([side, length]) =>
    length === undefined ? [] : [`${side} ${Number(length.toFixed(1))} mm`],
  );
  return given.length > 0 ? `${name}: ${given.join(", ")}` : undefined;
}

const formats: ItemMapping = (view) =>
  photographsOf(view)
    .flatMap(({ plateCount, stereo, housing: { style, shape, size, windowSize } = {} }) => [
      plateCount === undefined ? undefined : `Number of plates: ${plateCount}`,
      stereo ? "Stereo plates" : undefined,
      style && `Style: ${style}`,
      formatSize("Window size", windowSize),
      formatSize("Housing size", size),
      shape && `Housing shape: ${shape}`,
    ])
    .flatMap((text) => dcTerm("format", text));

const identification: ItemMapping = (view) => photographsOf(view).flatMap(({ code }) => dcTerm("identifier", code));

/** Language and script as one tag: nld-Latn. */
const language: ItemMapping = ({ document, inherited }) => {
  const { descriptionLanguage, descriptionScript } = { ...inherited, ...document };
  return dcTerm("language", descriptionLanguage && joinParts([descriptionLanguage, descriptionScript], "-"));
};

const links: ItemMapping = ({ document }) => (document.links ?? []).flatMap((address) => dcTerm("relation", address));

const locations: ItemMapping = (view) =>
  (view.document.places ?? []).flatMap(({ place }) => dcTerm("spatial", linkedLabelIn(view)(place)));

const provenance: ItemMapping = (view) =>
  photographsOf(view)
    .flatMap(({ history, ownership = [] }) => [
      ...(history?.split(/\r?\n/) ?? []),
      ...ownership.map(({ owner, relation, during }) =>
        withRemarks(linkedLabelIn(view)(owner), relation, during?.text),
      ),
    ])
    .flatMap((line) => dcTerm("provenance", line));

export const daguerreobaseDublinCore = itemCrosswalk(sepiades.sepiadesDublinCore, [
  sepiades.titles,
  sepiades.creators,
  imageDescription,
  tags,
  descriptions,
  plateMakers,
  publishers,
  dates,
  () => dcTerm("type", "daguerreotype"),
  formats,
  sepiades.identifiers,
  identification,
  language,
  links,
  sepiades.thumbnail,
  locations,
  sepiades.rights,
  provenance,
]);
