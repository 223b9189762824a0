import type { RecordBuilder } from "../../common/record-builder.ts";
import type { DataField, MarcRecord, Subfield } from "../record.ts";
import { stripIsbdPunctuation } from "./punctuation.ts";

/** A field that remembers which subfields have been used, so that the rest can be kept. */
export class TrackedField {
  readonly tag: string;
  readonly indicator1: string;
  readonly indicator2: string;
  private readonly used = new Set<string>();

  constructor(readonly field: DataField) {
    this.tag = field.tag;
    [this.indicator1 = " ", this.indicator2 = " "] = field.indicators;
  }

  subfields(codes: string): Subfield[] {
    this.markUsed(codes);
    return this.field.subfields.filter(([code, value]) => codes.includes(code) && value !== "");
  }

  values(codes: string): string[] {
    return this.subfields(codes).map(([, value]) => value);
  }

  /** The values of these subfields, joined by spaces, with their ISBD punctuation. */
  text(codes: string): string {
    return this.values(codes).join(" ");
  }

  /** As `text`, without the punctuation at its end. */
  strippedText(codes: string): string {
    return stripIsbdPunctuation(this.text(codes));
  }

  /** Counts subfields as used whose content reaches the record in another way. */
  markUsed(codes: string): void {
    for (const code of codes) this.used.add(code);
  }

  get isFullyUsed(): boolean {
    return this.field.subfields.every(([code, value]) => this.used.has(code) || value === "");
  }

  get rawText(): string {
    return this.field.subfields.map(([code, value]) => `$${code} ${value}`).join(" ");
  }
}

export interface MarcReadContext {
  record: MarcRecord;
  builder: RecordBuilder;
  /** Leader/06 says that it is a picture. */
  isPicture: boolean;
  /** Fototeca exported it, so its values carry no ISBD punctuation that has to be removed. */
  isFromFototeca: boolean;
  /** The record that its 773 names is in the same file, and becomes its parent. */
  hasHost: boolean;
}

export type FieldReader = (field: TrackedField, context: MarcReadContext) => void;
