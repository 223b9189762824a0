// What a record cannot hold is refused while its row is planned. That costs one row, and the report can name it.
import { type Incoming, mentioned } from "../../formats/incoming.ts";
import { TEXT_LIMIT } from "../../model/elements/declare.ts";
import type { Kind } from "../../model/elements/kinds.ts";
import { linksOf, rewrite } from "../../model/elements/walk.ts";
import type { Change } from "../../model/records/record.ts";
import { validDocument } from "../../model/records/validate.ts";
import { Refusal } from "../../model/refusal.ts";
import { checkSize } from "../write/size.ts";

export function checkChange(change: Change): void {
  validDocument(change.kind, change.document);
  checkSize(change);
}

/** For a record that is made on the way. `where` goes before the cause. */
export function checkDocument(where: string, kind: Kind, document: unknown): void {
  try {
    validDocument(kind, document);
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(`${where}: ${error.message}`) : error;
  }
}

/** The actors, concepts and acquisitions that a row names, and those that they name in turn. */
export function checkMentions(links: readonly string[]): void {
  for (const { kind, document } of links.flatMap((link) => mentioned(link) ?? [])) {
    const withoutLinks = rewrite(kind, document, (value, element) => (element.type === "link" ? undefined : value));
    checkDocument(`its ${kind}`, kind, withoutLinks);
    checkMentions(linksOf(kind, document).map((link) => link.value));
  }
}

/** The collection and groupings that would be made for a row. Only their length can be wrong. */
export function checkAncestorNames({ collection = "", groupings = [], parent }: Incoming): void {
  const title = [collection, ...groupings, parent?.code ?? ""].find((name) => name.length > TEXT_LIMIT);
  if (title) checkDocument("its collection or grouping", "grouping", { title });
}
