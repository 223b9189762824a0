// Plain concepts and starter terms that tables and forms made before their thesaurus was loaded.
import type { Document } from "../../../model/elements/by-kind.ts";
import { alternativeLookupKeysOf, nameLookupKey } from "../../../model/records/lookup-keys.ts";
import { isStarterTerm } from "../../../standards/thesauri/starters.ts";
import { recordsBy, type StoredRecord } from "../../../store/records.ts";
import type { Db } from "../../../store/tables.ts";
import { bestConceptMatches } from "./match-concept.ts";

type Concept = Document<"concept">;

export interface LocalConceptMatches {
  /** For a URI of the file, the plain concepts that mean it, oldest first. */
  plain: Map<string, StoredRecord<"concept">[]>;
  /** The labels of those that could mean several of its concepts. */
  ambiguous: string[];
}

/** `own` holds the ids of the records that the file's URIs name already. */
export async function matchLocalConcepts(
  db: Db,
  documents: Map<string, Concept>,
  own: ReadonlySet<string>,
): Promise<LocalConceptMatches> {
  const stored = (await recordsBy(db, "kind", ["concept"]))
    .filter((record) => record.kind === "concept")
    .filter(({ id, removed, document }) => !removed && !document.structure && !own.has(id));
  const plain = stored.filter(({ document }) => !document.uri || isStarterTerm(document));
  const keyOf = ({ label = "" }: Concept) => nameLookupKey("concept", label);
  const candidates = new Map(
    plain.map(({ document }): [string, { uri?: string; document: Concept }[]] => [keyOf(document), []]),
  );
  const addCandidate = (document: Concept, uri?: string) => {
    for (const name of alternativeLookupKeysOf({ kind: "concept", document }))
      candidates.get(name)?.push({ uri, document });
  };
  for (const [uri, document] of plain.length > 0 ? documents : []) addCandidate({ ...document, uri }, uri);
  for (const { document } of stored) if (document.uri && !isStarterTerm(document)) addCandidate(document);

  const found: LocalConceptMatches = { plain: new Map(), ambiguous: [] };
  for (const record of plain) {
    const matches = bestConceptMatches(record.document, candidates.get(keyOf(record.document)) ?? []);
    const uri = matches.find((each) => each.uri)?.uri;
    if (!uri) continue;
    if (matches.length > 1) found.ambiguous.push(record.document.label ?? "");
    else found.plain.set(uri, [...(found.plain.get(uri) ?? []), record]);
  }
  return found;
}

/**
 * Only the institute that added a term may merge it away, so other institutes' terms are taken out of the matches.
 * One may still be adopted, which keeps its id, if the concept has no record yet and we have no term for it.
 */
export function keepForeignDuplicates(
  { plain }: LocalConceptMatches,
  foreign: ReadonlySet<string>,
  hasRecord: (uri: string) => boolean,
): void {
  for (const [uri, terms] of plain) {
    const ours = terms.filter(({ id }) => !foreign.has(id));
    const mayAdoptForeign = ours.length === 0 && !hasRecord(uri);
    plain.set(uri, mayAdoptForeign ? terms.slice(0, 1) : ours);
  }
}
