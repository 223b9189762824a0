// Values that cannot be stored are refused row by row, so that one row is lost and not its whole step.

import type { SourceRecord } from "../../../formats/import-source.ts";
import type { Document } from "../../../model/elements/by-kind.ts";
import { MAX_TEXT_LENGTH } from "../../../model/elements/declare.ts";
import type { Kind } from "../../../model/elements/kinds.ts";
import { rewriteDocument } from "../../../model/elements/walk.ts";
import type { Change } from "../../../model/records/record.ts";
import { validateDocument } from "../../../model/records/validate.ts";
import type { Problem } from "../../../problems/problem.ts";
import { problem } from "../../../problems/problem.ts";
import { Refusal } from "../../../problems/refusal.ts";
import { checkRecordSize } from "../../records/write/check-size.ts";
import type { AuthorityLink } from "./links.ts";

/** Gives the document in its stored form. */
export function checkChange(change: Change): Document {
  const document = validateDocument(change.kind, change.document);
  checkRecordSize(change);
  return document;
}

/** For a record that a row only names. `explain` adds to the cause which record that is. */
export function checkDocument(kind: Kind, document: unknown, explain: (cause: Problem) => Problem): void {
  try {
    validateDocument(kind, document);
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(explain(error.problem)) : error;
  }
}

export function checkAuthorityLinks(links: readonly AuthorityLink[]): void {
  for (const { target, inner } of links) {
    const { kind, document } = target;
    const withoutLinks = rewriteDocument(kind, document, (value, element) =>
      element.type === "link" ? undefined : value,
    );
    checkDocument(kind, withoutLinks, (cause) => problem("linked-record-invalid", { kind, cause }));
    checkAuthorityLinks(inner);
  }
}

/** The collection and groupings that would be made for a row. Only their length can be wrong. */
export function checkAncestorNames({ collection = "", groupings = [], parent }: SourceRecord): void {
  const title = [collection, ...groupings, parent?.code ?? ""].find((name) => name.length > MAX_TEXT_LENGTH);
  if (title) checkDocument("grouping", { title }, (cause) => problem("container-name-invalid", { cause }));
}
