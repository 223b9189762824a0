// Numbers, rights, provenance and links to related material.
import { readDate } from "../../../model/dates/read.ts";
import { isWebAddress } from "../../../model/elements/declare.ts";
import { acquisitionMethods } from "../../../model/lists/description.ts";
import { toDateValue } from "../../../model/records/date-values.ts";
import { actorRefOf, addCopyrightHolder, nameAsWritten, parseImportedName } from "../../common/names.ts";
import { mentionsRestriction, parseRestriction } from "../../common/restrictions.ts";
import { controlValue, dataFields, type MarcRecord, OWN_AGENCY, subfieldValues } from "../record.ts";
import { stripIsbdPunctuation } from "./punctuation.ts";
import type { FieldReader } from "./tracked-field.ts";

const NEGATIVE_NUMBER = /^[^:]*negative n(?:o\.?|umber):?\s*/i;

export const isFototecaRecord = (record: MarcRecord) => controlValue(record, "003") === OWN_AGENCY;

export const controlNumber = (record: MarcRecord) => controlValue(record, "001")?.trim() || undefined;

/** The local call number, else the negative's number, else the control number. */
export function referenceCode(record: MarcRecord): string | undefined {
  const [local] = dataFields(record, "099").map((field) => subfieldValues(field, "a").join(" "));
  const stock = dataFields(record, "037").flatMap((field) => subfieldValues(field, "a"));
  const negative = stock.find((number) => NEGATIVE_NUMBER.test(number))?.replace(NEGATIVE_NUMBER, "");
  return local || negative || (isFototecaRecord(record) ? undefined : controlNumber(record));
}

export const number =
  (codes: string, kind?: string): FieldReader =>
  (field, { builder }) =>
    builder.addOtherCode(field.text(codes).replace("- ", "-"), kind);

export const otherIdentifier: FieldReader = (field, { builder }) =>
  builder.addOtherCode(field.text("a"), field.strippedText("q2"));

export const stockNumber: FieldReader = (field, { builder }) =>
  builder.addOtherCode(field.text("a"), field.strippedText("c").replace(/^\((.*)\)$/, "$1") || "Stock number");

/** A first indicator of 0 means "no restrictions". */
export const access: FieldReader = (field, { builder }) => {
  if (field.indicator1 !== "0") builder.addAccessNote(field.tag, field.text("3abcdefgu"));
};

/** Local notes stay staff-only, but libraries write restrictions into them. */
export const localNote: FieldReader = (field, { builder }) => {
  if (mentionsRestriction(field.rawText)) builder.addRestriction({ note: field.text("abcd") || field.rawText });
};

/** A restriction as Fototeca writes it. */
export const action: FieldReader = (field, { builder, isFromFototeca }) => {
  if (isFromFototeca) builder.addRestriction({ ...parseRestriction(field.text("a")), note: field.text("x") });
};

export const termsOfUse: FieldReader = (field, { builder, isFromFototeca }) => {
  const addresses = field.values("u");
  const statement = field.text("3abdf");
  // An address that ends a sentence, as in "see …", belongs to the statement.
  const isLicence = (address: string) => isFromFototeca || /creativecommons\.org|rightsstatements\.org/.test(address);
  builder.addRights([statement, ...addresses.filter((address) => !isLicence(address))].join(" ").trim());
  for (const address of addresses.filter(isLicence)) builder.addRights(address, true);
  for (const holder of field.values("c"))
    addCopyrightHolder(
      builder,
      parseImportedName(stripIsbdPunctuation(holder)) ?? { name: stripIsbdPunctuation(holder) },
    );
};

/** Acquisitions are never public. Picture Queensland shows the accession number, unless the field is marked private. */
export const acquisition: FieldReader = (field, { builder }) => {
  const [method, date] = [field.strippedText("c"), field.strippedText("d")];
  if (field.indicator1 !== "0" && builder.isItem) builder.item.accessionNumber ||= field.strippedText("e");
  const contact = field.strippedText("b") || undefined;
  const source = (code: string, role: "direct source" | "owner") =>
    field.values(code).map((name) => ({
      actor: actorRefOf(nameAsWritten(stripIsbdPunctuation(name)) ?? { name }),
      function: role,
      contact,
    }));
  const sources = [...source("a", "direct source"), ...source("f", "owner")];
  builder.acquisitions.push({
    code: field.strippedText("e"),
    date: date ? toDateValue(readDate(date)) : undefined,
    sources: sources.length === 0 && contact ? [{ contact }] : sources,
    method: method ? (acquisitionMethods.match(method) ?? { other: method }) : undefined,
    terms: field.strippedText("h"),
  });
};

/** Provenance often names a donor, so it is taken only where the first indicator says "not private". */
export const ownership: FieldReader = (field, { builder }) => {
  if (field.indicator1 === "1") builder.addHistory(field.text("3a"));
};

export const biography: FieldReader = (field, { builder }) => builder.addHistory(field.text("ab"));

export const originals: FieldReader = (field, { builder }) => {
  // A first indicator of 2 names the holder of a duplicate.
  if (field.indicator1 !== "2")
    builder.addToList("origin", [field.strippedText("3"), field.strippedText("a")].filter(Boolean).join(": "));
};

export const series: FieldReader = (field, { builder, isFromFototeca }) =>
  builder.addToList("partOf", isFromFototeca ? field.text("a") : field.strippedText("abcdnptv"));

export const host: FieldReader = (field, context) => {
  if (context.hasHost) field.markUsed("atw");
  else series(field, context);
};

export const relatedMaterial: FieldReader = (field, { builder }) => {
  // In a 530, $d alone is an order number.
  if (field.tag !== "530" || subfieldValues(field.field, "au").length > 0)
    builder.addToList("relatedElsewhere", field.text("3adenu"));
};

export const reference: FieldReader = (field, { builder }) => builder.addToList("references", field.text("abcu"));

export const arrangement: FieldReader = (field, { builder }) => {
  if (!builder.isItem) builder.aggregate.structure = field.text("ab");
};

/** The institution alone is no place of storage. */
export const location: FieldReader = (field, { builder }) => {
  if (subfieldValues(field.field, "bchij").length > 0)
    builder.addLocation(field.values("abchij").map(stripIsbdPunctuation).join(", "));
};

export const electronicLocation: FieldReader = (field, { builder }) => {
  const addresses = subfieldValues(field.field, "u").filter(isWebAddress);
  if (addresses.length === 0) return;
  const label = [...field.values("3yz"), ...subfieldValues(field.field, "q").filter((type) => type.includes("/"))];
  field.markUsed("uq");
  for (const address of addresses) builder.addWebAddress(address, label.join(", "));
};
