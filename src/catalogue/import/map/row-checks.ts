// What a record cannot hold is refused while its row is planned. That costs one row, and the report can name it.
import { decodeAuthorityRef, type SourceRecord } from "../../../formats/import-source.ts";
import { MAX_TEXT_LENGTH } from "../../../model/elements/declare.ts";
import type { Kind } from "../../../model/elements/kinds.ts";
import { linksOf, rewriteDocument } from "../../../model/elements/walk.ts";
import type { Change } from "../../../model/records/record.ts";
import { validateDocument } from "../../../model/records/validate.ts";
import { Refusal } from "../../../problems/refusal.ts";
import { checkRecordSize } from "../../records/write/check-size.ts";

export function checkChange(change: Change): void {
  validateDocument(change.kind, change.document);
  checkRecordSize(change);
}

/** For a record that is made on the way. `where` goes before the cause. */
export function checkDocument(where: string, kind: Kind, document: unknown): void {
  try {
    validateDocument(kind, document);
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(`${where}: ${error.message}`) : error;
  }
}

/** The actors, concepts and acquisitions that a row names, and those that they name in turn. */
export function checkMentions(links: readonly string[]): void {
  for (const { kind, document } of links.flatMap((link) => decodeAuthorityRef(link) ?? [])) {
    const withoutLinks = rewriteDocument(kind, document, (value, element) =>
      element.type === "link" ? undefined : value,
    );
    checkDocument(`its ${kind}`, kind, withoutLinks);
    checkMentions(linksOf(kind, document).map((link) => link.value));
  }
}

/** The collection and groupings that would be made for a row. Only their length can be wrong. */
export function checkAncestorNames({ collection = "", groupings = [], parent }: SourceRecord): void {
  const title = [collection, ...groupings, parent?.code ?? ""].find((name) => name.length > MAX_TEXT_LENGTH);
  if (title) checkDocument("its collection or grouping", "grouping", { title });
}
