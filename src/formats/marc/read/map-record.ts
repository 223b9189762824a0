// A MARC record's fields to elements, after appendix C of the Picture Queensland guidelines.

import { shortLanguageCode } from "../../common/languages.ts";
import type { RecordBuilder } from "../../common/record-builder.ts";
import { controlValue, dataFields, type MarcRecord } from "../record.ts";
import * as administration from "./administration.ts";
import * as content from "./content.ts";
import { type FieldReader, type MarcReadContext, TrackedField } from "./tracked-field.ts";

/** In the order in which they are applied: a summary before general notes, an acquisition before its donors. */
const FIELD_READERS: [tags: string, read: FieldReader][] = [
  ["245", content.title],
  ["242", content.translatedTitle],
  ["246", content.variantTitle],
  ["880", content.otherScript],
  ["264", content.production],
  ["260", content.publication],
  ["541", administration.acquisition],
  ["100 110 111", content.mainEntry],
  ["700 710 711", content.addedEntry],
  ["520", content.summary],
  ["505 500", content.summary],
  ["300", content.physicalDescription],
  ["340", content.medium],
  ["562", content.markings],
  ["600 610 611", content.nameAsSubject],
  ["630 647 648 650", content.subject],
  ["651", content.place],
  ["662 752", content.hierarchicalPlace],
  ["653", content.keywords],
  ["655", content.genre],
  ["041", content.languages],
  ["099", administration.number("a")],
  ["024", administration.otherIdentifier],
  ["035", administration.number("a", "System control number")],
  ["037", administration.stockNumber],
  ["050 090", administration.number("ab", "Call number")],
  ["506", administration.access],
  ["590 591 592 593 594 595 596 597 598 599", administration.localNote],
  ["583", administration.action],
  ["540", administration.termsOfUse],
  ["545", administration.biography],
  ["561", administration.ownership],
  ["535", administration.originals],
  ["440 490 800 810 811 830", administration.series],
  ["773", administration.host],
  ["530 544 580", administration.relatedMaterial],
  ["510 581", administration.reference],
  ["351", administration.arrangement],
  ["852", administration.location],
  ["856", administration.electronicLocation],
];

const readersByTag = new Map(
  FIELD_READERS.flatMap(([tags, read], rank) => tags.split(" ").map((tag) => [tag, { read, rank }])),
);
const rankOf = ({ tag }: TrackedField) => readersByTag.get(tag)?.rank ?? FIELD_READERS.length;

/** Leader/06: k for prints and negatives, g for slides. */
export const isPicture = ({ leader }: MarcRecord) => /[kg]/.test(leader.charAt(6));

/** In NFC, without padding or the control characters that mark words to skip in sorting. */
const cleanSubfield = (text: string) =>
  text
    .normalize("NFC")
    .replace(/[\u0098\u009c]/g, "")
    .replaceAll("\0", "")
    .trim();

function readFixedFields(context: MarcReadContext): void {
  const { record, builder, isFromFototeca } = context;
  if (!builder.item.dates)
    builder.addDate("008", content.dateFromField008(record) ?? "", content.creationDateKind(context));
  builder.addToList("languages", shortLanguageCode(controlValue(record, "008")?.slice(35, 38)));
  if (isFromFototeca) return;
  builder.addOtherCode(administration.controlNumber(record) ?? "", "Control number");
  // The lengths in the leader differ between the three forms of one record.
  builder.keepUnmapped("leader", `${record.leader.slice(5, 9)} ${record.leader.slice(17, 20)}`.trim());
  for (const field of record.fields)
    if ("value" in field && field.tag !== "001") builder.keepUnmapped(field.tag, field.value.trimEnd());
}

/** A field with any subfield that no reader used is also kept in full, staff-only, so nothing is lost. */
export function mapMarcRecord(parsed: MarcRecord, builder: RecordBuilder, hasHost = false): void {
  const fields = parsed.fields.map((field) =>
    "value" in field
      ? field
      : { ...field, subfields: field.subfields.map(([code, value]): [string, string] => [code, cleanSubfield(value)]) },
  );
  const record = { ...parsed, fields };
  const context = {
    record,
    builder,
    hasHost,
    isPicture: isPicture(record),
    isFromFototeca: administration.isFototecaRecord(record),
  };
  builder.photograph.code = administration.referenceCode(record);
  const trackedFields = dataFields(record).map((field) => new TrackedField(field));
  for (const field of trackedFields.toSorted((a, b) => rankOf(a) - rankOf(b)))
    readersByTag.get(field.tag)?.read(field, context);
  readFixedFields(context);
  for (const field of trackedFields) if (!field.isFullyUsed) builder.keepUnmapped(field.tag, field.rawText);
}
