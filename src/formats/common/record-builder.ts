// One record while a reader describes it. The same calls serve an item with its photograph, and a grouping.

import { isApproximate } from "../../model/dates/calendar.ts";
import { isDatePlaceholder, readDate, readExposureAndPrintDates } from "../../model/dates/read.ts";
import { type Document, elementsOf } from "../../model/elements/by-kind.ts";
import { isWebAddress, MAX_TEXT_LENGTH } from "../../model/elements/declare.ts";
import { readMeasures } from "../../model/measures/read.ts";
import type { TaggedText } from "../../model/parallel-texts.ts";
import { toDateValue } from "../../model/records/date-values.ts";
import { problem } from "../../problems/problem.ts";
import { encodeAuthorityRef, type FieldProblem, type MappedDocuments, type RecordLevel } from "../import-source.ts";
import { appendText, appendValues } from "./append.ts";
import { shortLanguageCode } from "./languages.ts";
import { isLicenceAddress, withRights } from "./licences.ts";
import { type RestrictionEntry, statesOpenAccess } from "./restrictions.ts";
import { addTaggedTexts } from "./tagged-texts.ts";
import { fillTechnique } from "./technique.ts";
import { termRefOf } from "./terms.ts";

type Item = Document<"item">;
type DateKind = NonNullable<Item["dates"]>[number]["kind"];

export const UNLABELLED_ADDRESS = "Web address";

export class RecordBuilder {
  readonly item: Item = {};
  readonly photograph: Document<"photograph"> = {};
  /** What only a collection or grouping has. */
  readonly aggregate: Document<"grouping"> = {};
  readonly acquisitions: Document<"acquisition">[] = [];
  readonly remarks: FieldProblem[] = [];
  /** Whether a record above this one is restricted. */
  hasRestrictedAncestor = false;
  private readonly webAddresses: { code: string; note: string }[] = [];
  private readonly descriptions: TaggedText[] = [];
  private titleLanguage: string | undefined;

  constructor(readonly level: RecordLevel) {}

  get isItem(): boolean {
    return this.level === "item";
  }

  /** Keeps a value that has no element, staff-only. */
  keepUnmapped(column: string, value: string): void {
    this.item.unmapped ??= [];
    for (let index = 0; index < value.length; index += MAX_TEXT_LENGTH)
      this.item.unmapped.push({ column, value: value.slice(index, index + MAX_TEXT_LENGTH) });
  }

  /** The first is the title, and further ones are other titles. */
  addTitle(text: string, language?: string): void {
    if (this.item.title) {
      this.addOtherTitle(text, language);
      return;
    }
    this.item.title = text || undefined;
    this.titleLanguage = language;
  }

  addOtherTitle(text: string, language?: string, note?: string): void {
    if (text)
      this.item.otherTitles = appendValues(this.item.otherTitles, {
        title: text,
        language: shortLanguageCode(language),
        note,
      });
  }

  addDescription(text: string, language?: string): void {
    if (text) this.descriptions.push({ text, language });
  }

  hasInDescription(words: string): boolean {
    return this.descriptions.some(({ text }) => text.includes(words));
  }

  addHistory(text: string): void {
    if (text) this.photograph.history = appendText(this.photograph.history, text);
  }

  addLocation(text: string): void {
    if (text) this.photograph.permanentLocation = appendText(this.photograph.permanentLocation, text, ", ");
  }

  addToList(
    name: "references" | "relatedElsewhere" | "languages" | "partOf" | "origin",
    text: string | undefined,
  ): void {
    const element = name in elementsOf[this.level] ? name : "relatedElsewhere";
    if (text && !this.item[element]?.includes(text)) this.item[element] = appendValues(this.item[element], text);
  }

  addOtherCode(code: string, note?: string): void {
    const isKnown = code === this.photograph.code || this.photograph.otherCodes?.some((each) => each.code === code);
    if (code && !isKnown) this.photograph.otherCodes = appendValues(this.photograph.otherCodes, { code, note });
  }

  /** The address of the picture, or of its page, at the source. */
  addWebAddress(address: string, label?: string): void {
    this.webAddresses.push({ code: address, note: label || UNLABELLED_ADDRESS });
  }

  addTerm(
    type: "subject" | "classification" | "place",
    label: string,
    scheme?: string,
    subdivisions?: Document<"concept">["subdivisions"],
  ): void {
    if (!label) return;
    const link = termRefOf({ label, type, scheme, subdivisions });
    if (!link) {
      this.keepUnmapped(type, label);
      return;
    }
    const name = type === "subject" ? "subjects" : "classification";
    if (type !== "place") this.item[name] = [...new Set(appendValues(this.item[name], link))];
    else if (!this.item.places?.some(({ place }) => place === link))
      this.item.places = appendValues(this.item.places, { place: link });
  }

  /** `as`: what to read in place of the wording. `coded`: the source's own reading, for a wording that gives none. */
  addDate(
    field: string,
    text: string,
    kind: DateKind,
    { as = text, coded }: { as?: string; coded?: string } = {},
  ): void {
    if (isDatePlaceholder(text) && !coded) return;
    if (!text || this.item.dates?.some(({ date: existing }) => existing?.text === text)) return;
    const { exposure, print, publication } = readExposureAndPrintDates(as);
    const fallback = exposure.edtf || !coded ? undefined : readDate(coded);
    const reading = fallback?.edtf ? fallback : exposure;
    if (reading.reason) this.remarks.push({ field, ...problem("date-kept-as-text", { text, cause: reading.reason }) });
    const status = isApproximate(reading.edtf ?? "") ? "approximately" : undefined;
    this.item.dates = appendValues(this.item.dates, { date: toDateValue({ ...reading, text }), status, kind });
    if (publication)
      this.item.dates = appendValues(this.item.dates, { date: toDateValue(publication), kind: "publication" as const });
    if (print) this.photograph.made ??= { date: toDateValue(print), kind: "processing" };
  }

  /** What it is made of, or how much there is of it, and its size. */
  addPhysicalDescription(words: string, size = ""): void {
    if (!this.isItem) {
      const other = [words, size].filter(Boolean).join(" ; ");
      if (other) this.aggregate.contents = appendValues(this.aggregate.contents, { type: { other } });
      return;
    }
    const { photograph } = this;
    const { measures, unread } = readMeasures(size);
    photograph.dimensions = appendValues(photograph.dimensions, ...measures, ...unread.map((note) => ({ note })));
    if (!words) return;
    photograph.technique = appendText(photograph.technique, words, "; ");
    this.inferTechnique(words);
  }

  /** Fills in what the value lists can tell from the words. */
  inferTechnique(words: string): void {
    fillTechnique(this.photograph, words);
  }

  /** A statement, or the address of a licence. */
  addRights(text: string, isLicence = isLicenceAddress(text)): void {
    if (text) this.item.copyright = withRights(this.item.copyright, text, isLicence && isWebAddress(text));
  }

  addRestriction(restriction: RestrictionEntry): void {
    this.item.restrictions = appendValues(this.item.restrictions, restriction);
  }

  /** Conditions of access in words. Unless they plainly say "open", they hide the images. */
  addAccessNote(column: string, note: string): void {
    if (statesOpenAccess(note)) this.keepUnmapped(column, note);
    else if (note) this.addRestriction({ note });
  }

  build(): MappedDocuments {
    const { item, photograph, aggregate, level, remarks } = this;
    addTaggedTexts(item, this.titleLanguage, this.descriptions.splice(0), level !== "grouping");
    // A public link to the picture would undo a restriction.
    const isRestricted = this.hasRestrictedAncestor || item.restrictions !== undefined;
    for (const { code, note } of this.webAddresses) {
      if (isRestricted) this.keepUnmapped("address of a restricted picture", code);
      else this.addOtherCode(code, note);
    }
    const stated = this.acquisitions.filter((each) => Object.values(each).flat().some(Boolean));
    item.acquisitions = [...new Set(stated.map((document) => encodeAuthorityRef({ kind: "acquisition", document })))];
    if (this.isItem) return { document: item, photograph, remarks };
    const dates = item.dates?.map(({ status, ...rest }) => ({ ...rest, fromStatus: status, toStatus: status }));
    const all = Object.entries({ ...item, ...photograph, ...aggregate, dates });
    return { document: Object.fromEntries(all.filter(([name]) => name in elementsOf[level])), remarks };
  }
}
