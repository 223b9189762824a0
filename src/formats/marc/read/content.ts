// What the picture is and shows: titles, names, subjects, dates and notes.

import { processes } from "../../../model/lists/processes.ts";
import { namesNobody } from "../../../model/names/bearers.ts";
import { readName } from "../../../model/names/read.ts";
import { appendText } from "../../common/append.ts";
import { isAddress } from "../../common/headings.ts";
import { shortLanguageCode } from "../../common/languages.ts";
import { ACQUISITION_SOURCE_ROLE, addName, type ImportedName } from "../../common/names.ts";
import { relatorTerm } from "../../common/relators.ts";
import { controlValue, dataFields, LANGUAGE_OF_FIELD, type MarcRecord, subfieldValues } from "../record.ts";
import { subdivisionIn } from "../subdivisions.ts";
import { balanceBrackets, stripIsbdPunctuation } from "./punctuation.ts";
import type { FieldReader, MarcReadContext, TrackedField } from "./tracked-field.ts";

/** $h (the medium) is dropped but for its final ISBD mark, which introduces $b. A missing mark is supplied. */
function titleIn(field: TrackedField): string {
  let title = "";
  for (const [code, value] of field.subfields("abhknp")) {
    if (code === "h") title += /\s[:;=]$/.exec(value)?.[0] ?? "";
    else if (!title) title = value;
    else if (code === "b" && !/[:;=.,?!]$/.test(title)) title += ` : ${value}`;
    else title += ` ${value}`;
  }
  return stripIsbdPunctuation(title);
}

/** 008/06-14 as text that the date reader understands. */
export function dateFromField008(record: MarcRecord): string | undefined {
  const [, type = "", first = "", second = ""] =
    /^.{6}(.)([12]\d[\du]{2})(.{4})/.exec(controlValue(record, "008") ?? "") ?? [];
  const year = (digits: string) => digits.replaceAll("u", "X");
  if (type === "e" && /^\d\d/.test(second))
    return `${year(first)}-${second.slice(0, 2)}-${second.slice(2)}`.replace(/-\D+$/, "");
  if (/[ikmq]/.test(type) && /^[12]\d[\du]{2}$/.test(second) && second !== first)
    return `${first.replaceAll("u", "0")}/${second.replaceAll("u", "9")}`;
  // With "r" and "p", the second date is the original's.
  return (/[rp]/.test(type) && /^[12]\d{3}$/.test(second) ? second : year(first)) || undefined;
}

function addDate(
  field: TrackedField,
  codes: string,
  kind: "exposure" | "publication" | "creation",
  context: MarcReadContext,
) {
  for (const text of field.values(codes).map((value) => balanceBrackets(stripIsbdPunctuation(value)))) {
    // In a publication statement "c1901" is a copyright date, not "circa".
    const as = context.isFromFototeca ? text : text.replace(/\bc(?=\d{4})/g, "©");
    const coded = context.builder.item.dates ? undefined : dateFromField008(context.record);
    context.builder.addDate(field.tag, text, kind, { as, coded });
  }
}

export const creationDateKind = ({ isPicture }: MarcReadContext) => (isPicture ? "exposure" : "creation");

export const title: FieldReader = (field, context) => {
  // Fototeca adds the full stop that MARC asks for, and nothing else.
  const text = context.isFromFototeca ? field.text("a").replace(/(?<!\.\.)\.$/, "") : titleIn(field);
  // A stop that ends an abbreviation was part of the title.
  const endsInAbbreviation = context.isFromFototeca && stripIsbdPunctuation(`${text}.`) === `${text}.`;
  const whole = endsInAbbreviation ? `${text}.` : text;
  if (whole && whole !== "[Untitled]") context.builder.addTitle(whole);
  addDate(field, "f", creationDateKind(context), context);
};

export const translatedTitle: FieldReader = (field, { builder, isFromFototeca }) =>
  builder.addOtherTitle(isFromFototeca ? field.text("a") : titleIn(field), field.strippedText("y"));

export const variantTitle: FieldReader = (field, { builder, isFromFototeca }) =>
  builder.addOtherTitle(isFromFototeca ? field.text("a") : titleIn(field), undefined, field.strippedText("i"));

/** Of the fields in another script, the title is taken. */
export const otherScript: FieldReader = (field, { builder }) => {
  if (field.text("6").startsWith("245")) builder.addOtherTitle(titleIn(field), undefined, "In the original script");
};

/** Picture Queensland takes 260 $c for the date of the photograph. */
export const publication: FieldReader = (field, context) =>
  addDate(field, "c", context.isPicture ? "exposure" : "publication", context);

/** The second indicator: 0 production, 1 publication. The dates of manufacture and copyright are used only if there is neither. */
export const production: FieldReader = (field, context) => {
  const isMain = ({ indicators }: { indicators: string }) => /[01 ]$/.test(indicators);
  const hasMain = dataFields(context.record, "264").some(
    (each) => isMain(each) && subfieldValues(each, "c").length > 0,
  );
  if (isMain(field.field) || !hasMain)
    addDate(field, "c", /[0 ]/.test(field.indicator2) ? creationDateKind(context) : "publication", context);
};

function nameOf(field: TrackedField, isFromFototeca: boolean): ImportedName | undefined {
  const isMeeting = field.tag.endsWith("11");
  const isPerson = field.tag.endsWith("00");
  const roles = field.values(isMeeting ? "j4" : "e4");
  const written = field.strippedText(isPerson ? "abcq" : isMeeting ? "acdenq" : "abcdn");
  const read = readName(written);
  const isSource = roles.some((role) => ACQUISITION_SOURCE_ROLE.test(relatorTerm(role)));
  const namesNoActor = !isFromFototeca && !isSource && (namesNobody(read.name) || isAddress(written));
  if (read.unknown || namesNoActor) return undefined;
  const lifeDates = isPerson ? field.strippedText("d") : "";
  // Older records run the relator into the name.
  if (read.note && /donor/i.test(read.note)) return { ...read, roles: [...roles, "donor"], note: undefined };
  const note = isFromFototeca ? field.text("g").replace(/,$/, "") : undefined;
  return { name: written, type: isPerson ? "person" : "corporation", lifeDates: lifeDates || undefined, roles, note };
}

/** Picture Queensland takes the main entry for the photographer. That of a whole collection is often its collector. */
export const mainEntry: FieldReader = (field, { builder, isPicture, isFromFototeca, record }) => {
  const name = nameOf(field, isFromFototeca);
  if (name) addName(builder, name, isPicture && record.leader[7] !== "c" ? "photographer" : "creator");
  else builder.keepUnmapped(field.tag, field.rawText);
};

/** With a $t the field names another work. */
export const addedEntry: FieldReader = (field, { builder, isFromFototeca }) => {
  if (subfieldValues(field.field, "t").length > 0) return;
  const name = nameOf(field, isFromFototeca);
  const isCreator = isFromFototeca && name?.roles?.includes("cre");
  if (name && isCreator) addName(builder, { ...name, roles: field.values("e") }, "creator");
  else if (name) addName(builder, name, "related");
  else builder.keepUnmapped(field.tag, field.rawText);
};

const schemeOf = (field: TrackedField) => (field.indicator2 === "0" ? "LCSH" : field.strippedText("2") || undefined);

function heading(field: TrackedField): string {
  const parts: string[] = [];
  for (const [code, value] of field.subfields("abcdfgklnpqtvxyz")) {
    const startsPart = "vxyz".includes(code) || parts.length === 0;
    parts.push(startsPart ? value : `${parts.pop()} ${value}`);
  }
  return parts.map(stripIsbdPunctuation).join(" -- ");
}

/** Undefined where all are general ones, which is what is assumed. */
function subdivisionsOf(field: TrackedField) {
  const kinds = field
    .subfields("abcdfgklnpqtvxyz")
    .slice(1)
    .flatMap(([code]) => subdivisionIn(code) ?? []);
  return kinds.some((kind) => kind !== "general") ? kinds : undefined;
}

export const subject: FieldReader = (field, { builder }) =>
  builder.addTerm("subject", heading(field), schemeOf(field), subdivisionsOf(field));

export const nameAsSubject: FieldReader = (field, context) => {
  const isDepicted = subfieldValues(field.field, "e4").some((role) => /^(depicted|dpc)/.test(role));
  if (isDepicted) addedEntry(field, context);
  else subject(field, context);
};

/** A place with subdivisions is a subject heading as well. */
export const place: FieldReader = (field, context) => {
  context.builder.addTerm("place", field.strippedText("a"), schemeOf(field));
  if (subfieldValues(field.field, "vxyz").length > 0) subject(field, context);
};

export const hierarchicalPlace: FieldReader = (field, { builder }) => {
  for (const name of field.values("abcdfg")) builder.addTerm("place", stripIsbdPunctuation(name));
};

export const keywords: FieldReader = (field, { builder }) => {
  for (const word of field.values("a"))
    builder.addTerm(field.indicator2 === "5" ? "place" : "subject", stripIsbdPunctuation(word));
};

export const genre: FieldReader = (field, { builder, isPicture, isFromFototeca }) => {
  builder.addTerm("classification", heading(field), schemeOf(field), subdivisionsOf(field));
  if (isPicture && !isFromFototeca) builder.inferTechnique(field.strippedText("a"));
};

export const languages: FieldReader = (field, { builder }) => {
  for (const code of field.text("a").match(/[a-z]{3}/g) ?? []) builder.addToList("languages", shortLanguageCode(code));
};

export const summary: FieldReader = (field, { builder }) => {
  const provenance = field.field.subfields.find(([code, text]) => code === "7" && text.startsWith(LANGUAGE_OF_FIELD));
  if (provenance) field.markUsed("7");
  builder.addDescription(field.text("abgrt"), provenance?.[1].slice(LANGUAGE_OF_FIELD.length));
};

export const markings: FieldReader = (field, { builder }) => {
  if (builder.isItem) builder.photograph.inscriptions = appendText(builder.photograph.inscriptions, field.text("a"));
};

/** With ISBD's marks between the parts, whether or not the record has them, and with its final full stop. */
function physicalFormatIn(field: TrackedField): string {
  const marks: Record<string, string> = { b: " : ", c: " ; " };
  return field
    .subfields("abcf")
    .map(([code, value], at) => (at === 0 ? "" : (marks[code] ?? " ")) + value.replace(/[\s:;+]+$/, ""))
    .join("");
}

/** Fototeca names here a process that field 300 does not give. */
export const medium: FieldReader = (field, { builder, isFromFototeca }) => {
  const process = isFromFototeca && builder.isItem ? field.text("d") : "";
  if (process) builder.photograph.process = processes.match(process) ?? { other: process };
};

/** A size may have been typed into $a. A second 300 is about another carrier, so it is kept whole. */
export const physicalDescription: FieldReader = (field, { builder, record, isFromFototeca, isPicture }) => {
  if (builder.isItem && dataFields(record, "300")[0] !== field.field) return;
  // Fototeca makes a 300 from the elements only if there is no physical format, and then writes no full stop.
  const isGenerated = isFromFototeca && field.strippedText("a") === "1 photograph" && !field.text("abc").endsWith(".");
  const words = [isGenerated ? "" : field.strippedText("af"), field.strippedText("b")].filter(Boolean);
  if (builder.isItem && isPicture && !isGenerated) builder.photograph.physicalFormat = physicalFormatIn(field);
  const description = words.join(" : ");
  const [, withoutSize = description, sizeInWords] = /^(.*?)[,;] (\d[\d./ ]*x.*)$/.exec(description) ?? [];
  const sizes = field.values("c").map(stripIsbdPunctuation);
  if (sizeInWords) sizes.unshift(sizeInWords);
  builder.addPhysicalDescription(withoutSize, sizes.join("; "));
};
