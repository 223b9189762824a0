// The photographs as things: materials, measurements, and a daguerreotype's housing and plates.
import type { Document } from "../../model/elements/by-kind.ts";
import { daguerreotype } from "../../model/elements/daguerreobase/object.ts";
import type { Element } from "../../model/elements/declare.ts";
import { isFields } from "../../model/elements/walk.ts";
import { nameIn } from "../../model/gate/view.ts";
import { joined, type Words } from "../../standards/sepiades/remarks.ts";
import { type Described, extentsOf, materialOf, photographsOf, sizesOf } from "../exchange/wording.ts";
import type { Content } from "../xml/element.ts";
import { concept, measurement, part, term, typed } from "./parts.ts";

type Photograph = Document<"photograph">;
type Dimensions = NonNullable<Photograph["dimensions"]>[number];

/** Where an item has several photographs, each fact says whose it is. */
const whose = (view: Described, photograph: Photograph) => photographsOf(view).length > 1 && photograph.code;

/** Daguerreobase's sizes are in millimetres unless they say otherwise. */
function housingSizes({ housing = {} }: Photograph): Dimensions[] {
  const sizes = {
    housing: housing.size,
    window: housing.windowSize,
    "frame window": housing.frame?.windowSize,
    "frame rebate": housing.frame?.rebateSize,
    "covering glass": housing.coveringGlass?.size,
  };
  return Object.entries(sizes).flatMap(([other, size]) =>
    size ? [{ ...size, part: { other }, unit: { other: size.unit ?? "mm" } }] : [],
  );
}

const measurementsSet = (display: string | undefined, ...content: Content[]) =>
  part("objectMeasurementsSet", part("displayObjectMeasurements", display), part("objectMeasurements", content));

const sized = (size: Dimensions, owner: Words) =>
  measurementsSet(
    sizesOf({ dimensions: [size] })[0],
    (["height", "width", "depth"] as const).map((side) => measurement("measurementsSet", side, size[side], size.unit)),
    part("extentMeasurements", joined([owner, size.part])),
  );

const plateName = (number: string | undefined, at: number) => `plate ${number ?? at + 1}`;

export const measurements = (view: Described): Content => [
  photographsOf(view).map((photograph) => [
    [...(photograph.dimensions ?? []), ...housingSizes(photograph)].map((size) => sized(size, whose(view, photograph))),
    measurementsSet(
      photograph.measured,
      photograph.measurements?.map(({ type, value, unit }) => measurement("measurementsSet", type, value, unit)),
      part("formatMeasurements", joined([photograph.standardFormat ?? photograph.imageFormat])),
      part("shapeMeasurements", joined([photograph.shape])),
    ),
    photograph.plates?.map(({ number, size, otherSize }, at) => {
      const format = nameIn(view)(size) ?? otherSize;
      const extent = part("extentMeasurements", plateName(number, at));
      return format && measurementsSet(format, extent, part("formatMeasurements", format));
    }),
  ]),
  extentsOf(view).map((extent) => measurementsSet(extent)),
];

function material(type: string, what: Content, extent?: string): Content {
  const named = typed("termMaterialsTech", type, what);
  return named && part("materialsTech", named, part("extentMaterialsTech", extent));
}

function layers({ housing = {}, plates = [] }: Photograph): [string, string | undefined][] {
  return [
    ...plates.map(({ number, material }, at): [string, string | undefined] => [plateName(number, at), material]),
    ["case", housing.case?.material],
    ["case covering", housing.case?.coveringMaterial],
    ["frame", housing.frame?.material],
    ["binding", housing.binding?.material],
    ["backing", housing.backing?.material],
  ];
}

export const materials = (view: Described): Content =>
  photographsOf(view).map((photograph) =>
    part(
      "objectMaterialsTechSet",
      part("displayMaterialsTech", joined([whose(view, photograph), materialOf(photograph)], ": ")),
      material("technique", term(photograph.process)),
      material("material", term(photograph.base), "base"),
      material("material", term(photograph.mounting?.material), "mount"),
      material("material", term(photograph.framing?.material), "frame"),
      layers(photograph).map(([layer, id]) => material("material", concept(view, id), layer)),
    ),
  );

/** LIDO has no elements for a housing's details, so each is worded from its declaration: "Mat (Colour: gold)". */
function worded(value: unknown, element: Element, view: Described): string {
  if (value === undefined || element.staffOnly) return "";
  if (Array.isArray(value)) return joined(value.map((each) => worded(each, element, view)));
  if (!isFields(value)) return element.type === "link" ? (nameIn(view)(String(value)) ?? "") : String(value);
  if (element.type !== "group") return String(value.other ?? value.text);
  const facts = Object.entries(element.of).map(([name, inner]) => {
    const words = worded(value[name], inner, view);
    return words && (inner.type === "group" ? `${inner.label} (${words})` : `${inner.label}: ${words}`);
  });
  return joined(facts, "; ");
}

export const note = (type: string, text: string | null | undefined) =>
  typed("objectDescriptionSet", type, part("descriptiveNoteValue", text));

export const physicalNotes = (view: Described): Content =>
  photographsOf(view).map(({ housing, plates = [], plateCount, stereo, remarks, physicalFormat }) => [
    note("housing", worded(housing, daguerreotype.housing, view)),
    note("plates", joined([plateCount !== undefined && `Number of plates: ${plateCount}`, stereo && "stereo"])),
    plates.map((plate) => note("plate", worded(plate, daguerreotype.plates, view))),
    note("physical description", physicalFormat),
    note("remarks", remarks),
  ]);

export const inscriptions = (view: Described): Content =>
  photographsOf(view).map(({ inscriptions, signature, housing, plates = [] }) => [
    part("inscriptions", part("inscriptionDescription", part("descriptiveNoteValue", inscriptions))),
    typed("inscriptions", "signature", part("inscriptionDescription", part("descriptiveNoteValue", signature))),
    typed("inscriptions", "label", part("inscriptionTranscription", housing?.backing?.label)),
    plates.map(({ annotations = [] }) =>
      annotations.map((text) => typed("inscriptions", "plate annotation", part("inscriptionTranscription", text))),
    ),
  ]);
