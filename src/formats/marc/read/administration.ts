// Numbers, rights, provenance and ties to other things.
import { readDate } from "../../../model/dates/read.ts";
import { isWebAddress } from "../../../model/elements/declare.ts";
import { acquisitionMethods } from "../../../model/lists/description.ts";
import { datingOf } from "../../../model/records/dating.ts";
import { actorOf, addHolder, nameIn } from "../../exchange/names.ts";
import { restrictionIn, speaksOfRestriction } from "../../exchange/restrictions.ts";
import { controlValue, dataFields, type MarcRecord, OWN_AGENCY, valuesIn } from "../record.ts";
import type { Mapping } from "./field.ts";
import { bare } from "./punctuation.ts";

const NEGATIVE_NUMBER = /^[^:]*negative n(?:o\.?|umber):?\s*/i;

export const isOwnRecord = (record: MarcRecord) => controlValue(record, "003") === OWN_AGENCY;

export const controlNumber = (record: MarcRecord) => controlValue(record, "001")?.trim() || undefined;

/** The local call number, else the negative's number, else the control number. */
export function referenceCode(record: MarcRecord): string | undefined {
  const [local] = dataFields(record, "099").map((field) => valuesIn(field, "a").join(" "));
  const stock = dataFields(record, "037").flatMap((field) => valuesIn(field, "a"));
  const negative = stock.find((number) => NEGATIVE_NUMBER.test(number))?.replace(NEGATIVE_NUMBER, "");
  return local || negative || (isOwnRecord(record) ? undefined : controlNumber(record));
}

export const number =
  (codes: string, kind?: string): Mapping =>
  (field, { draft }) =>
    draft.otherCode(field.text(codes).replace("- ", "-"), kind);

export const otherIdentifier: Mapping = (field, { draft }) => draft.otherCode(field.text("a"), field.bare("q2"));

export const stockNumber: Mapping = (field, { draft }) =>
  draft.otherCode(field.text("a"), field.bare("c").replace(/^\((.*)\)$/, "$1") || "Stock number");

/** A first indicator of 0 means "no restrictions". */
export const access: Mapping = (field, { draft }) => {
  if (field.first !== "0") draft.access(field.tag, field.text("3abcdefgu"));
};

/** Local notes stay staff-only, but libraries write restrictions into them. */
export const localNote: Mapping = (field, { draft }) => {
  if (speaksOfRestriction(field.whole)) draft.restrict({ note: field.text("abcd") || field.whole });
};

/** A restriction as this program writes it. */
export const action: Mapping = (field, { draft, isOwn }) => {
  if (isOwn) draft.restrict({ ...restrictionIn(field.text("a")), note: field.text("x") });
};

export const termsOfUse: Mapping = (field, { draft, isOwn }) => {
  const addresses = field.values("u");
  const statement = field.text("3abdf");
  // An address that ends a sentence, as in "see …", belongs to the statement.
  const isLicence = (address: string) => isOwn || /creativecommons\.org|rightsstatements\.org/.test(address);
  draft.rights([statement, ...addresses.filter((address) => !isLicence(address))].join(" ").trim());
  for (const address of addresses.filter(isLicence)) draft.rights(address, true);
  for (const holder of field.values("c")) addHolder(draft, nameIn(bare(holder)) ?? { name: bare(holder) });
};

/** It goes to the acquisition register, which is never public. Appendix C shows the number, unless that is private. */
export const acquisition: Mapping = (field, { draft }) => {
  const [method, date] = [field.bare("c"), field.bare("d")];
  if (field.first !== "0" && draft.isItem) draft.item.accessionNumber ||= field.bare("e");
  const contact = field.bare("b") || undefined;
  const source = (code: string, role: "direct source" | "owner") =>
    field.values(code).map((name) => ({ actor: actorOf(nameIn(bare(name)) ?? { name }), function: role, contact }));
  const sources = [...source("a", "direct source"), ...source("f", "owner")];
  draft.acquisitions.push({
    code: field.bare("e"),
    date: date ? datingOf(readDate(date)) : undefined,
    sources: sources.length === 0 && contact ? [{ contact }] : sources,
    method: method ? (acquisitionMethods.match(method) ?? { other: method }) : undefined,
    terms: field.bare("h"),
  });
};

/** Provenance often names a donor, so it is taken only where the first indicator says "not private". */
export const ownership: Mapping = (field, { draft }) => {
  if (field.first === "1") draft.history(field.text("3a"));
};

export const biography: Mapping = (field, { draft }) => draft.history(field.text("ab"));

export const originals: Mapping = (field, { draft }) => {
  // A first indicator of 2 names the holder of a duplicate.
  if (field.first !== "2") draft.list("origin", [field.bare("3"), field.bare("a")].filter(Boolean).join(": "));
};

export const series: Mapping = (field, { draft, isOwn }) =>
  draft.list("partOf", isOwn ? field.text("a") : field.bare("abcdnptv"));

export const host: Mapping = (field, context) => {
  if (context.hasHost) field.values("atw");
  else series(field, context);
};

export const relatedMaterial: Mapping = (field, { draft }) => {
  // In a 530, $d alone is an order number.
  if (field.tag !== "530" || valuesIn(field.field, "au").length > 0)
    draft.list("relatedElsewhere", field.text("3adenu"));
};

export const reference: Mapping = (field, { draft }) => draft.list("references", field.text("abcu"));

export const arrangement: Mapping = (field, { draft }) => {
  if (!draft.isItem) draft.aggregate.structure = field.text("ab");
};

/** The institution alone is no place of storage. */
export const location: Mapping = (field, { draft }) => {
  if (valuesIn(field.field, "bchij").length > 0) draft.location(field.values("abchij").map(bare).join(", "));
};

export const electronicLocation: Mapping = (field, { draft }) => {
  const addresses = valuesIn(field.field, "u").filter(isWebAddress);
  if (addresses.length === 0) return;
  const label = [...field.values("3yz"), ...valuesIn(field.field, "q").filter((type) => type.includes("/"))];
  field.values("uq");
  for (const address of addresses) draft.online(address, label.join(", "));
};
