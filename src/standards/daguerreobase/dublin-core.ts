// The "DC tag" column of the table in D3.2.1. Its `contributor` is the cataloguer, whose name is staff-only.
import type { Document } from "../../model/elements/by-kind.ts";
import { nameIn, type View } from "../../model/gate/view.ts";
import { sizeInMillimetres } from "../../model/records/millimetres.ts";
import { type ItemMapping, itemCrosswalk, term } from "../dublin-core-terms.ts";
import * as sepiades from "../sepiades/dublin-core.ts";
import { joined, remarked } from "../sepiades/remarks.ts";

type Size = NonNullable<Document<"photograph">["housing"]>["size"];

const objectsOf = ({ physicalImages }: View) =>
  physicalImages.flatMap((image) => (image.kind === "photograph" ? [image.document] : []));

/** The table makes the image description a `subject`. Harvesters show `description`, so it is both. */
const imageDescription: ItemMapping = ({ document }) => [
  ...term("subject", document.description),
  ...term("description", document.description),
];

const tags: ItemMapping = (view) =>
  [...(view.document.classification ?? []), ...(view.document.subjects ?? [])].flatMap((id) =>
    term("subject", nameIn(view)(id)),
  );

const descriptions: ItemMapping = (view) =>
  [
    ...(view.document.subjectNames ?? []),
    ...(view.document.names ?? []).map((name) => remarked(nameIn(view)(name.actor), name.function)),
    ...objectsOf(view).flatMap(({ inscriptions, remarks }) => [remarked(inscriptions, "inscription"), remarks]),
  ].flatMap((text) => term("description", text));

const plateMakers: ItemMapping = (view) =>
  objectsOf(view)
    .flatMap(({ plates = [] }) => plates.flatMap(({ platemarks = [] }) => platemarks))
    .flatMap(({ manufacturer }) => term("description", remarked(nameIn(view)(manufacturer), "platemark manufacturer")));

const publishers: ItemMapping = (view) =>
  (["institute", "collection"] as const).flatMap((kind) =>
    term("publisher", sepiades.nameOf(sepiades.ancestor(view, kind))),
  );

/** Simple Dublin Core could not tell the record's dates from the picture's, so it gets only the latter. */
const dates: ItemMapping = ({ date, created, modified }) => [
  ...term("date", date?.text),
  ...term("created", created, { scheme: "W3CDTF", qualifiedOnly: true }),
  ...term("modified", modified, { scheme: "W3CDTF", qualifiedOnly: true }),
];

/** Inches are converted, and a size without a unit is in millimetres. */
function measured(name: string, size: Size): string | undefined {
  const sides = Object.entries(sizeInMillimetres({ unit: "mm", ...size }));
  const given = sides.flatMap(([side, length]) =>
    length === undefined ? [] : [`${side} ${Number(length.toFixed(1))} mm`],
  );
  return given.length > 0 ? `${name}: ${given.join(", ")}` : undefined;
}

const formats: ItemMapping = (view) =>
  objectsOf(view)
    .flatMap(({ plateCount, stereo, housing: { style, shape, size, windowSize } = {} }) => [
      plateCount === undefined ? undefined : `Number of plates: ${plateCount}`,
      stereo ? "Stereo plates" : undefined,
      style && `Style: ${style}`,
      measured("Window size", windowSize),
      measured("Housing size", size),
      shape && `Housing shape: ${shape}`,
    ])
    .flatMap((text) => term("format", text));

const identification: ItemMapping = (view) => objectsOf(view).flatMap(({ code }) => term("identifier", code));

/** Language and script as one tag: nld-Latn. */
const language: ItemMapping = ({ document, inherited }) => {
  const { descriptionLanguage, descriptionScript } = { ...inherited, ...document };
  return term("language", descriptionLanguage && joined([descriptionLanguage, descriptionScript], "-"));
};

const links: ItemMapping = ({ document }) => (document.links ?? []).flatMap((address) => term("relation", address));

const locations: ItemMapping = (view) =>
  (view.document.places ?? []).flatMap(({ place }) => term("spatial", nameIn(view)(place)));

const provenance: ItemMapping = (view) =>
  objectsOf(view)
    .flatMap(({ history, ownership = [] }) => [
      ...(history?.split(/\r?\n/) ?? []),
      ...ownership.map(({ owner, relation, during }) => remarked(nameIn(view)(owner), relation, during?.text)),
    ])
    .flatMap((line) => term("provenance", line));

export const daguerreobaseDublinCore = itemCrosswalk(sepiades.sepiadesDublinCore, [
  sepiades.titles,
  sepiades.creators,
  imageDescription,
  tags,
  descriptions,
  plateMakers,
  publishers,
  dates,
  () => term("type", "daguerreotype"),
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
