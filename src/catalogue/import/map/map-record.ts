// The map stage: a row's values in the catalogue's elements, and the names and terms among them.

import type { MappedDocuments, RecordLevel, SourceRecord } from "../../../formats/import-source.ts";
import { Refusal } from "../../../problems/refusal.ts";
import type { AuthorityLink } from "./links.ts";
import { authorityLinksIn } from "./links.ts";
import { checkAuthorityLinks } from "./row-checks.ts";

export interface MappedValues {
  documents: MappedDocuments;
  /** Those that the import has not looked up yet. */
  authorityLinks: AuthorityLink[];
}

export interface MappedRow {
  row: SourceRecord;
  /**
   * The values at the row's own level. Absent for a row of the catalogue's own export, of which only the edits may
   * count, and for one whose values are refused: the plan stage maps those, once it knows the row's match.
   */
  values?: MappedValues;
}

type IsKnown = (placeholder: string) => boolean;

/** Refuses a name or term that could not be stored. */
export function newAuthorityLinksIn(
  level: RecordLevel,
  { document, photograph, scan }: MappedDocuments,
  isKnown: IsKnown,
): AuthorityLink[] {
  const links = authorityLinksIn(level, document, isKnown);
  if (photograph) links.push(...authorityLinksIn("photograph", photograph, isKnown));
  if (scan) links.push(...authorityLinksIn("digital-file", scan, isKnown));
  checkAuthorityLinks(links);
  return links;
}

export function mapRecord(row: SourceRecord, isKnown: IsKnown): MappedRow {
  if (row.exported) return { row };
  try {
    const documents = row.toDocuments(row.level);
    return { row, values: { documents, authorityLinks: newAuthorityLinksIn(row.level, documents, isKnown) } };
  } catch (error) {
    if (error instanceof Refusal) return { row };
    throw error;
  }
}
