// One physical image in one line, as chapter V of SEPIADES asks of `format`: what it is, its date, size and code.
import type { Document } from "../../model/elements/by-kind.ts";
import type { PhysicalKind } from "../../model/elements/kinds.ts";
import type { View } from "../../model/gate/view.ts";
import { choiceText } from "../../model/lists/value-list.ts";
import { codeOf, isOriginal } from "../../model/records/summary.ts";
import { estimateRemark, joinParts, withRemarks } from "../text-parts.ts";

type Image = View<PhysicalKind>;
type Dimensions = NonNullable<Document<"photograph">["dimensions"]>[number];

function photographType({ process, technique, polarity, base, colour, standardFormat }: Document<"photograph">) {
  const listed = joinParts([process]);
  // The cataloguer's wording often holds the name of the process, which is then said once.
  const repeated = technique?.toLowerCase().includes(listed.toLowerCase());
  const named = joinParts([!repeated && listed, technique]);
  const carrier = joinParts([polarity ?? (!named && "photograph"), base && `on ${choiceText(base)}`], " ");
  return joinParts([named, carrier, colour, standardFormat]);
}

const fileType = ({ format, colourSpace }: Document<"digital-file">) =>
  joinParts([`${joinParts([format]) || "digital"} file`, colourSpace]);

const typeOf = ({ kind, document }: Image | Extract<View["linked"][string], { kind: PhysicalKind }>) =>
  kind === "photograph" ? photographType(document) : fileType(document);

/** What it was made from: by code, or failing that by type or in the cataloguer's words. */
function derivation(image: Image): string | undefined {
  const { source, sourceNote, status } = image.document;
  const linked = source === undefined ? undefined : image.linked[source];
  const physical = linked?.kind === "photograph" || linked?.kind === "digital-file" ? linked : undefined;
  const from = (physical && codeOf(physical)) ?? sourceNote ?? (physical && typeOf(physical));
  if (from) return `${isOriginal(image) ? "made from" : "copy of"} ${from}`;
  return status === "reproduction" ? status : undefined;
}

function formatSides(lengths: Record<string, number | undefined>, unit: string): string {
  const given = Object.entries(lengths).filter(([, length]) => length !== undefined);
  if (given.length === 0) return "";
  // Bare figures are read as height by width, so with one of the two missing each is named.
  const plain = lengths.height !== undefined && lengths.width !== undefined;
  const figures = given.map(([side, length]) => (plain ? String(length) : `${side} ${length}`));
  return joinParts([figures.join(" x "), unit], " ");
}

export function formatDimensions({ part, height, width, depth, unit, note }: Dimensions): string | undefined {
  const figures = formatSides({ height, width, depth }, joinParts([unit]));
  return figures ? withRemarks(figures, part, note) : withRemarks(note, part);
}

export function sizeTextOf(image: Image): string {
  if (image.kind === "photograph") return joinParts(image.document.dimensions?.map(formatDimensions) ?? []);
  // An adjusted scan is offered in the size of its picture.
  const { width, height } = image.picture?.version ? image.picture : image.document;
  return formatSides({ width, height }, "pixels");
}

/** E.3.2.2.1: by default the date of exposure or publication. That of a depicted thing is neither. */
function itemDate({ dates = [] }: Document<"item">) {
  const dated = dates.filter(({ date }) => date);
  return (
    dated.find(({ kind, role }) => kind === "exposure" || (!kind && role !== "depicted")) ??
    dated.find(({ kind, role }) => kind === "publication" || (typeof kind === "string" && role !== "depicted"))
  );
}

function creationDateText(image: Image, item: Document<"item">): string | undefined {
  const own = image.document.made?.date && image.document.made;
  const { date, status } = own ?? (isOriginal(image) ? itemDate(item) : undefined) ?? {};
  return date && joinParts([date.text, estimateRemark(date, status)]);
}

export function describePhysicalImage(image: Image, item: Document<"item">): string {
  const { statusNote, code } = image.document;
  const description = joinParts([typeOf(image), statusNote, derivation(image)]);
  return joinParts([withRemarks(description, creationDateText(image, item)), sizeTextOf(image), code && `No. ${code}`]);
}
