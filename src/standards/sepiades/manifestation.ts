// One physical image in one line, as chapter V of SEPIADES asks of `format`: what it is, its date, size and code.
import type { Document } from "../../model/elements/by-kind.ts";
import type { PhysicalKind } from "../../model/elements/kinds.ts";
import type { View } from "../../model/gate/view.ts";
import { chosen } from "../../model/lists/value-list.ts";
import { codeOf, isOriginal } from "../../model/records/naming.ts";
import { estimate, joined, remarked } from "./remarks.ts";

type Image = View<PhysicalKind>;
type Dimensions = NonNullable<Document<"photograph">["dimensions"]>[number];

function photographType({ process, technique, polarity, base, colour, standardFormat }: Document<"photograph">) {
  const listed = joined([process]);
  // The cataloguer's wording often holds the name of the process, which is then said once.
  const repeated = technique?.toLowerCase().includes(listed.toLowerCase());
  const named = joined([!repeated && listed, technique]);
  const carrier = joined([polarity ?? (!named && "photograph"), base && `on ${chosen(base)}`], " ");
  return joined([named, carrier, colour, standardFormat]);
}

const fileType = ({ format, colourSpace }: Document<"digital-file">) =>
  joined([`${joined([format]) || "digital"} file`, colourSpace]);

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

function sides(lengths: Record<string, number | undefined>, unit: string): string {
  const given = Object.entries(lengths).filter(([, length]) => length !== undefined);
  if (given.length === 0) return "";
  // Bare figures are read as height by width, so with one of the two missing each is named.
  const plain = lengths.height !== undefined && lengths.width !== undefined;
  const figures = given.map(([side, length]) => (plain ? String(length) : `${side} ${length}`));
  return joined([figures.join(" x "), unit], " ");
}

function measured({ part, height, width, depth, unit, note }: Dimensions): string | undefined {
  const figures = sides({ height, width, depth }, joined([unit]));
  return figures ? remarked(figures, part, note) : remarked(note, part);
}

export function sizeOf(image: Image): string {
  if (image.kind === "photograph") return joined(image.document.dimensions?.map(measured) ?? []);
  return sides({ width: image.document.width, height: image.document.height }, "pixels");
}

/** E.3.2.2.1: by default the date of exposure or publication. That of a depicted thing is neither. */
function itemDate({ dates = [] }: Document<"item">) {
  const dated = dates.filter(({ date }) => date);
  return (
    dated.find(({ kind, role }) => kind === "exposure" || (!kind && role !== "depicted")) ??
    dated.find(({ kind, role }) => kind === "publication" || (typeof kind === "string" && role !== "depicted"))
  );
}

function made(image: Image, item: Document<"item">): string | undefined {
  const own = image.document.made?.date && image.document.made;
  const { date, status } = own ?? (isOriginal(image) ? itemDate(item) : undefined) ?? {};
  return date && joined([date.text, estimate(date, status)]);
}

export function manifestation(image: Image, item: Document<"item">): string {
  const { statusNote, code } = image.document;
  const description = joined([typeOf(image), statusNote, derivation(image)]);
  return joined([remarked(description, made(image, item)), sizeOf(image), code && `No. ${code}`]);
}
