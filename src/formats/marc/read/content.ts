// What the picture is and shows: titles, names, subjects, dates and notes.
import { processes } from "../../../model/lists/processes.ts";
import { readName } from "../../../model/names/read.ts";
import { shortCode } from "../../exchange/languages.ts";
import { addName, type Name } from "../../exchange/names.ts";
import { joined } from "../../table/mapping/row.ts";
import { controlValue, dataFields, type MarcRecord, valuesIn } from "../record.ts";
import { subdivisionIn } from "../subdivisions.ts";
import type { Context, FieldInUse, Mapping } from "./field.ts";
import { balanced, bare } from "./punctuation.ts";

/** The mark before $b may stand behind a $h, or be left out. */
function titleIn(field: FieldInUse): string {
  let title = "";
  for (const [code, value] of field.subfields("abhknp")) {
    if (code === "h") title += /\s[:;=]$/.exec(value)?.[0] ?? "";
    else title += !title ? value : code === "b" && !/[:;=.,?!]$/.test(title) ? ` : ${value}` : ` ${value}`;
  }
  return bare(title);
}

/** 008/06-14, as a wording. */
export function codedDate(record: MarcRecord): string | undefined {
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

function addDate(field: FieldInUse, codes: string, kind: "exposure" | "publication" | "creation", context: Context) {
  for (const text of field.values(codes).map((value) => balanced(bare(value)))) {
    // In a publication statement "c1901" is a copyright date, not "circa".
    const as = context.isOwn ? text : text.replace(/\bc(?=\d{4})/g, "©");
    const coded = context.draft.item.dates ? undefined : codedDate(context.record);
    context.draft.date(field.tag, text, kind, { as, coded });
  }
}

export const madeKind = ({ isPicture }: Context) => (isPicture ? "exposure" : "creation");

export const title: Mapping = (field, context) => {
  // This program adds the full stop that MARC asks for, and nothing else.
  const text = context.isOwn ? field.text("a").replace(/(?<!\.\.)\.$/, "") : titleIn(field);
  const whole = context.isOwn && bare(`${text}.`) === `${text}.` ? `${text}.` : text;
  if (whole && whole !== "[Untitled]") context.draft.title(whole);
  addDate(field, "f", madeKind(context), context);
};

export const translatedTitle: Mapping = (field, { draft, isOwn }) =>
  draft.otherTitle(isOwn ? field.text("a") : titleIn(field), field.bare("y"));

export const variantTitle: Mapping = (field, { draft, isOwn }) =>
  draft.otherTitle(isOwn ? field.text("a") : titleIn(field), undefined, field.bare("i"));

/** Of the fields in another script, the title is taken. */
export const otherScript: Mapping = (field, { draft }) => {
  if (field.text("6").startsWith("245")) draft.otherTitle(titleIn(field), undefined, "In the original script");
};

/** Appendix C takes 260 $c for the date of the photograph. */
export const publication: Mapping = (field, context) =>
  addDate(field, "c", context.isPicture ? "exposure" : "publication", context);

/** The second indicator: 0 production, 1 publication. The dates of manufacture and copyright serve only for want of those. */
export const production: Mapping = (field, context) => {
  const isMain = ({ indicators }: { indicators: string }) => /[01 ]$/.test(indicators);
  const hasMain = dataFields(context.record, "264").some((each) => isMain(each) && valuesIn(each, "c").length > 0);
  if (isMain(field.field) || !hasMain)
    addDate(field, "c", /[0 ]/.test(field.second) ? madeKind(context) : "publication", context);
};

function nameOf(field: FieldInUse, isOwn: boolean): Name | undefined {
  const isMeeting = field.tag.endsWith("11");
  const isPerson = field.tag.endsWith("00");
  const roles = field.values(isMeeting ? "j4" : "e4");
  const written = field.bare(isPerson ? "abcq" : isMeeting ? "acdenq" : "abcdn");
  const read = readName(written);
  if (read.unknown) return undefined;
  const lifeDates = isPerson ? field.bare("d") : "";
  // Older records run the relator into the name.
  if (read.note && /donor/i.test(read.note)) return { ...read, roles: [...roles, "donor"], note: undefined };
  const note = isOwn ? field.text("g").replace(/,$/, "") : undefined;
  return { name: written, type: isPerson ? "person" : "corporation", lifeDates: lifeDates || undefined, roles, note };
}

/** Appendix C takes the main entry for the photographer. That of a whole collection is often its collector. */
export const mainEntry: Mapping = (field, { draft, isPicture, isOwn, record }) => {
  const name = nameOf(field, isOwn);
  if (name) addName(draft, name, isPicture && record.leader[7] !== "c" ? "photographer" : "creator");
  else draft.keep(field.tag, field.whole);
};

/** With a $t the field names another work. */
export const addedEntry: Mapping = (field, { draft, isOwn }) => {
  if (valuesIn(field.field, "t").length > 0) return;
  const name = nameOf(field, isOwn);
  const isCreator = isOwn && name?.roles?.includes("cre");
  if (name && isCreator) addName(draft, { ...name, roles: field.values("e") }, "creator");
  else if (name) addName(draft, name, "related");
  else draft.keep(field.tag, field.whole);
};

const schemeOf = (field: FieldInUse) => (field.second === "0" ? "LCSH" : field.bare("2") || undefined);

function heading(field: FieldInUse): string {
  const parts: string[] = [];
  for (const [code, value] of field.subfields("abcdfgklnpqtvxyz"))
    parts.push("vxyz".includes(code) || parts.length === 0 ? value : `${parts.pop()} ${value}`);
  return parts.map(bare).join(" -- ");
}

/** Undefined where all are general ones, which is what is assumed. */
function subdivisionsOf(field: FieldInUse) {
  const kinds = field
    .subfields("abcdfgklnpqtvxyz")
    .slice(1)
    .flatMap(([code]) => subdivisionIn(code) ?? []);
  return kinds.some((kind) => kind !== "general") ? kinds : undefined;
}

export const subject: Mapping = (field, { draft }) =>
  draft.term("subject", heading(field), schemeOf(field), subdivisionsOf(field));

export const nameAsSubject: Mapping = (field, context) => {
  const isDepicted = valuesIn(field.field, "e4").some((role) => /^(depicted|dpc)/.test(role));
  (isDepicted ? addedEntry : subject)(field, context);
};

/** A place with subdivisions is a subject heading as well. */
export const place: Mapping = (field, context) => {
  context.draft.term("place", field.bare("a"), schemeOf(field));
  if (valuesIn(field.field, "vxyz").length > 0) subject(field, context);
};

export const hierarchicalPlace: Mapping = (field, { draft }) => {
  for (const name of field.values("abcdfg")) draft.term("place", bare(name));
};

export const keywords: Mapping = (field, { draft }) => {
  for (const word of field.values("a")) draft.term(field.second === "5" ? "place" : "subject", bare(word));
};

export const genre: Mapping = (field, { draft, isPicture, isOwn }) => {
  draft.term("classification", heading(field), schemeOf(field), subdivisionsOf(field));
  if (isPicture && !isOwn) draft.technique(field.bare("a"));
};

export const languages: Mapping = (field, { draft }) => {
  for (const code of field.text("a").match(/[a-z]{3}/g) ?? []) draft.list("languages", shortCode(code));
};

export const summary: Mapping = (field, { draft }) => draft.describe(field.text("abgrt"));

export const markings: Mapping = (field, { draft }) => {
  if (draft.isItem) draft.photograph.inscriptions = joined(draft.photograph.inscriptions, field.text("a"));
};

/** With ISBD's marks between the parts, whether or not the record has them, and with its final full stop. */
function physicalFormatIn(field: FieldInUse): string {
  const marks: Record<string, string> = { b: " : ", c: " ; " };
  return field
    .subfields("abcf")
    .map(([code, value], at) => (at === 0 ? "" : (marks[code] ?? " ")) + value.replace(/[\s:;+]+$/, ""))
    .join("");
}

/** This program names here a process that field 300 does not give. */
export const medium: Mapping = (field, { draft, isOwn }) => {
  const process = isOwn && draft.isItem ? field.text("d") : "";
  if (process) draft.photograph.process = processes.match(process) ?? { other: process };
};

/** A size may have been typed into $a. A second 300 is about another carrier, so it is kept whole. */
export const physicalDescription: Mapping = (field, { draft, record, isOwn, isPicture }) => {
  if (draft.isItem && dataFields(record, "300")[0] !== field.field) return;
  // This program makes a 300 from the elements only for want of a physical format, and ends that with no full stop.
  const isGenerated = isOwn && field.bare("a") === "1 photograph" && !field.text("abc").endsWith(".");
  const words = [isGenerated ? "" : field.bare("af"), field.bare("b")].filter(Boolean);
  if (draft.isItem && isPicture && !isGenerated) draft.photograph.physicalFormat = physicalFormatIn(field);
  const [, rest = words.join(" : "), typed] = /^(.*?)[,;] (\d[\d./ ]*x.*)$/.exec(words.join(" : ")) ?? [];
  draft.physical(rest, [typed ?? [], field.values("c").map(bare)].flat().join("; "));
};
