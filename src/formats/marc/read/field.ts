import type { Draft } from "../../exchange/draft.ts";
import type { DataField, MarcRecord, Subfield } from "../record.ts";
import { bare } from "./punctuation.ts";

/** A field that remembers which subfields have been used, so that the rest can be kept. */
export class FieldInUse {
  readonly tag: string;
  readonly first: string;
  readonly second: string;
  private readonly used = new Set<string>();

  constructor(readonly field: DataField) {
    this.tag = field.tag;
    [this.first = " ", this.second = " "] = field.indicators;
  }

  subfields(codes: string): Subfield[] {
    for (const code of codes) this.used.add(code);
    return this.field.subfields.filter(([code, value]) => codes.includes(code) && value !== "");
  }

  values(codes: string): string[] {
    return this.subfields(codes).map(([, value]) => value);
  }

  /** The subfields in a row, with the punctuation between them. */
  text(codes: string): string {
    return this.values(codes).join(" ");
  }

  /** The same, less the punctuation at its end. */
  bare(codes: string): string {
    return bare(this.text(codes));
  }

  get isUsedUp(): boolean {
    return this.field.subfields.every(([code, value]) => this.used.has(code) || value === "");
  }

  get whole(): string {
    return this.field.subfields.map(([code, value]) => `$${code} ${value}`).join(" ");
  }
}

export interface Context {
  record: MarcRecord;
  draft: Draft;
  /** Leader/06 says that it is a picture. */
  isPicture: boolean;
  /** This program wrote it. */
  isOwn: boolean;
  /** It stands under the record that its 773 names. */
  hasHost: boolean;
}

export type Mapping = (field: FieldInUse, context: Context) => void;
