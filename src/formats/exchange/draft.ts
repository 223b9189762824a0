// One record while a reader describes it. The same calls serve an item with its photograph, and a grouping.
import { isApproximate } from "../../model/dates/bounds.ts";
import { readDate, readDates } from "../../model/dates/read.ts";
import { type Document, elementsOf } from "../../model/elements/by-kind.ts";
import { isWebAddress, TEXT_LIMIT } from "../../model/elements/declare.ts";
import { readMeasures } from "../../model/measures/read.ts";
import { datingOf } from "../../model/records/dating.ts";
import { unreadDateWarning } from "../../model/records/warnings.ts";
import { type Description, type Level, mention, type Remark } from "../incoming.ts";
import { added, joined } from "../table/mapping/row.ts";
import { readTechnique } from "../table/mapping/technique.ts";
import { shortCode } from "./languages.ts";
import { saysOpen } from "./restrictions.ts";

type Item = Document<"item">;
type DateKind = NonNullable<Item["dates"]>[number]["kind"];
export type Restriction = NonNullable<Item["restrictions"]>[number];

export const UNLABELLED_ADDRESS = "Web address";

const LICENCE = /^https?:\/\/(www\.)?(creativecommons\.org|rightsstatements\.org)\/\S+$/;

export class Draft {
  readonly item: Item = {};
  readonly photograph: Document<"photograph"> = {};
  /** What only a collection or grouping has. */
  readonly aggregate: Document<"grouping"> = {};
  readonly acquisitions: Document<"acquisition">[] = [];
  readonly remarks: Remark[] = [];
  /** Whether a record above this one is restricted. */
  underRestriction = false;
  private readonly addresses: { code: string; note: string }[] = [];

  constructor(readonly level: Level) {}

  get isItem(): boolean {
    return this.level === "item";
  }

  /** Keeps a value that has no element, staff-only. */
  keep(column: string, value: string): void {
    this.item.unmapped ??= [];
    for (let at = 0; at < value.length; at += TEXT_LIMIT)
      this.item.unmapped.push({ column, value: value.slice(at, at + TEXT_LIMIT) });
  }

  /** The first is the title, and further ones are other titles. */
  title(title: string, language?: string): void {
    const isFirst = !this.item.title;
    if (isFirst) this.item.title = title;
    // The title has no language of its own, so a marked one is listed among the other titles too.
    if (!isFirst || shortCode(language)) this.otherTitle(title, language);
  }

  otherTitle(title: string, language?: string, note?: string): void {
    if (title) this.item.otherTitles = added(this.item.otherTitles, { title, language: shortCode(language), note });
  }

  describe(text: string): void {
    if (text) this.item.description = joined(this.item.description, text);
  }

  history(text: string): void {
    if (text) this.photograph.history = joined(this.photograph.history, text);
  }

  location(text: string): void {
    if (text) this.photograph.permanentLocation = joined(this.photograph.permanentLocation, text, ", ");
  }

  list(name: "references" | "relatedElsewhere" | "languages" | "partOf" | "origin", text: string | undefined): void {
    const home = name in elementsOf[this.level] ? name : "relatedElsewhere";
    if (text && !this.item[home]?.includes(text)) this.item[home] = added(this.item[home], text);
  }

  otherCode(code: string, note?: string): void {
    const isKnown = code === this.photograph.code || this.photograph.otherCodes?.some((each) => each.code === code);
    if (code && !isKnown) this.photograph.otherCodes = added(this.photograph.otherCodes, { code, note });
  }

  /** The address of the picture, or of its page, at the source. */
  online(address: string, label?: string): void {
    this.addresses.push({ code: address, note: label || UNLABELLED_ADDRESS });
  }

  term(
    type: "subject" | "classification" | "place",
    label: string,
    scheme?: string,
    subdivisions?: Document<"concept">["subdivisions"],
  ): void {
    if (!label) return;
    const link = mention({ kind: "concept", document: { label, type, scheme, subdivisions } });
    const name = type === "subject" ? "subjects" : "classification";
    if (type !== "place") this.item[name] = [...new Set(added(this.item[name], link))];
    else if (!this.item.places?.some(({ place }) => place === link))
      this.item.places = added(this.item.places, { place: link });
  }

  /** `as`: what to read in place of the wording. `coded`: the source's own reading, for a wording that gives none. */
  date(field: string, text: string, kind: DateKind, { as = text, coded }: { as?: string; coded?: string } = {}): void {
    if (!text || this.item.dates?.some(({ date }) => date?.text === text)) return;
    const { exposure, print } = readDates(as);
    const fallback = exposure.edtf || !coded ? undefined : readDate(coded);
    const reading = fallback?.edtf ? fallback : exposure;
    if (reading.problem) this.remarks.push({ field, message: unreadDateWarning(text, reading.problem) });
    const status = isApproximate(reading.edtf ?? "") ? "approximately" : undefined;
    this.item.dates = added(this.item.dates, { date: datingOf({ ...reading, text }), status, kind });
    if (print) this.photograph.made ??= { date: datingOf(print), kind: "processing" };
  }

  /** What it is made of, or how much there is of it, and its size. */
  physical(words: string, size = ""): void {
    if (!this.isItem) {
      const other = [words, size].filter(Boolean).join(" ; ");
      if (other) this.aggregate.contents = added(this.aggregate.contents, { type: { other } });
      return;
    }
    const { photograph } = this;
    const { measures, unread } = readMeasures(size);
    photograph.dimensions = added(photograph.dimensions, ...measures, ...unread.map((note) => ({ note })));
    if (!words) return;
    photograph.technique = joined(photograph.technique, words, "; ");
    this.technique(words);
  }

  /** Fills in what the value lists can tell from the words. Catalogues name types in the plural. */
  technique(words: string): void {
    for (const found of [readTechnique(words), readTechnique(words.replace(/(?<=[^s\s])s\b/g, ""))]) {
      this.photograph.process ??= found.process;
      this.photograph.base ??= found.base;
      this.photograph.polarity ??= found.polarity;
      this.photograph.colour ??= found.colour;
      this.photograph.standardFormat ??= found.standardFormat;
    }
  }

  /** A statement, or the address of a licence. */
  rights(text: string, isLicence = LICENCE.test(text)): void {
    if (!text) return;
    const copyright = this.item.copyright ?? {};
    if (isLicence && isWebAddress(text) && (copyright.licence ?? text) === text) copyright.licence = text;
    else copyright.statement = joined(copyright.statement, text);
    this.item.copyright = copyright;
  }

  restrict(restriction: Restriction): void {
    this.item.restrictions = added(this.item.restrictions, restriction);
  }

  /** Conditions of access in words. Unless they plainly say "open", they hide the images. */
  access(column: string, note: string): void {
    if (saysOpen(note)) this.keep(column, note);
    else if (note) this.restrict({ note });
  }

  finish(): Description {
    const { item, photograph, aggregate, level, remarks } = this;
    // A public link to the picture would undo a restriction.
    const isRestricted = this.underRestriction || item.restrictions !== undefined;
    for (const { code, note } of this.addresses) {
      if (isRestricted) this.keep("address of a restricted picture", code);
      else this.otherCode(code, note);
    }
    const stated = this.acquisitions.filter((each) => Object.values(each).flat().some(Boolean));
    item.acquisitions = [...new Set(stated.map((document) => mention({ kind: "acquisition", document })))];
    if (this.isItem) return { document: item, photograph, remarks };
    const dates = item.dates?.map(({ status, ...date }) => ({ ...date, fromStatus: status, toStatus: status }));
    const all = Object.entries({ ...item, ...photograph, ...aggregate, dates });
    return { document: Object.fromEntries(all.filter(([name]) => name in elementsOf[level])), remarks };
  }
}
