// What a scan says about its own digital file: its alternative text, and who is where.
import { encodeAuthorityRef } from "../../../formats/import-source.ts";
import type { EmbeddedDescription } from "../../../images/embedded-description.ts";
import type { FaceRegion } from "../../../images/face-regions.ts";
import { MAX_TEXT_LENGTH } from "../../../model/elements/declare.ts";
import { readName } from "../../../model/names/read.ts";
import { clipToPicture, type Region } from "../../../model/pictures/regions.ts";
import type { Change } from "../../../model/records/record.ts";
import { distinctValues } from "../../authorities/merge-documents.ts";
import { withDocument } from "../../records/write/edit.ts";
import type { AuthorityResolver } from "../match/authority-resolver.ts";
import { type EmbeddedText, type IsSkipped, withoutSkipped } from "./embedded-texts.ts";

type DigitalFile = Change<"digital-file">;

interface PictureContext {
  authorities: AuthorityResolver;
  isSkipped: IsSkipped;
  /** Whether the public would get the values before anyone has approved them. */
  wouldShowUnread: boolean;
}

/** Links to the actors of these names, with placeholders for ids. "Unknown" is nobody's name. */
export const actorLinks = (names: string[]) =>
  names
    .map(readName)
    .filter(({ unknown }) => !unknown)
    .map(({ name, type, lifeDates, note }) => ({
      actor: encodeAuthorityRef({ kind: "actor", document: { name, type, lifeDates } }),
      note,
    }));

const fits = (text: string) => text.length <= MAX_TEXT_LENGTH;

function regionsOf(face: FaceRegion): Region[] {
  const box = clipToPicture(face);
  return box ? actorLinks([face.name]).map((link) => ({ ...link, ...box })) : [];
}

/** A replaced scan keeps the text and the boxes that its record has. */
function offeredTo({ document }: DigitalFile, embedded: EmbeddedDescription): EmbeddedDescription {
  const { altText = "", faces = [] } = embedded;
  return {
    ...embedded,
    altText: !document.altText && altText && fits(altText) ? altText : undefined,
    faces: document.regions ? [] : faces.filter(({ name }) => fits(name)),
  };
}

function textsOf({ altText, faces = [] }: EmbeddedDescription, isSkipped: IsSkipped): EmbeddedText[] {
  const texts = [
    ...(altText ? [{ field: "caption" as const, value: altText }] : []),
    ...faces.map(({ name }) => ({ field: "people" as const, value: name })),
  ];
  return texts.map((text) => ({ ...text, skipped: isSkipped(text.field, text.value) }));
}

/** The digital file with the alternative text and face regions of its scan, and the texts that they hold. */
export async function fillPictureFromScan(file: DigitalFile, embedded: EmbeddedDescription, context: PictureContext) {
  const { authorities, isSkipped, wouldShowUnread } = context;
  const offered = offeredTo(file, embedded);
  const texts = wouldShowUnread ? [] : textsOf(offered, isSkipped);
  const { altText, faces = [] } = withoutSkipped(offered, isSkipped);
  if (!altText && faces.length === 0) return { file, texts };

  const { document } = file;
  if (wouldShowUnread) {
    const kept = [
      { column: "Embedded: Alternative text", value: altText },
      { column: "Embedded: Faces", value: faces.map(({ name }) => name).join("; ") },
    ];
    const unmapped = [...(document.unmapped ?? []), ...kept.filter(({ value }) => value)];
    return { file: withDocument(file, { ...document, unmapped }), texts };
  }
  const withPlaceholders = { regions: faces.flatMap(regionsOf) };
  await authorities.preloadLinksOf("digital-file", withPlaceholders);
  const { regions = [] } = authorities.withIds("digital-file", withPlaceholders);
  const values = { altText: document.altText ?? altText, regions: document.regions ?? distinctValues(regions) };
  return { file: withDocument(file, { ...document, ...values }), texts };
}
