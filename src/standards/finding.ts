import type { Document } from "../model/elements/by-kind.ts";
import type { TypedDocument } from "../model/records/summary.ts";
import type { Problem } from "../problems/problem.ts";

export type Severity = "error" | "warning";

/** A document to check, saved or not, with a way to read the names and terms that it links to. */
export type RuleInput = TypedDocument & { linked(id: string): TypedDocument | undefined };

/** A name or term that a fix links to. Whoever applies the fix finds or makes it. */
export interface RequiredAuthority {
  record: TypedDocument<"actor" | "concept">;
  /** The linked record of which it is the corrected form. */
  corrects?: string;
}

export interface Fix {
  /** The corrected text. */
  text: string;
  needs?: RequiredAuthority[];
  /** `ids` are those of the records in `needs`, in order. */
  apply(document: Document, ids: readonly string[]): Document;
  /** The other half of a fix that moves a value from a photograph to its item. Apply both or neither. */
  applyToItem?(document: Document<"item">): Document<"item">;
  /** It takes a creator away, so one that the record inherits would show in its place. */
  removesCreator?: boolean;
}

export interface Finding {
  /** The section of the standard. */
  rule: string;
  severity: Severity;
  message: string;
  problem: Pick<Problem, "code" | "params">;
  /** Such as `item.otherTitles.title`. */
  path: string;
  /** Which entry, where the record's element repeats. */
  index?: number;
  /** Null where only a person can tell what is right. */
  fix: Fix | null;
}

/** A problem as findings show it. It is nested because, in a report, `code` is the record's reference code. */
export const findingFields = ({ code, params, message }: Problem): Pick<Finding, "message" | "problem"> => ({
  message,
  problem: { code, params },
});

export type StyleRule = (input: RuleInput) => Finding[];

const nameOnlyElements = new Set(["name", "label", "type", "scheme", "lifeDates"]);

/** A name or term that holds nothing but its words, so that a record loses nothing by linking to another. */
export const hasOnlyName = ({ document }: TypedDocument) =>
  Object.keys(document).every((name) => nameOnlyElements.has(name));
