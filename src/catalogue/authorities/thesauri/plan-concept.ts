// Plans the change to one concept that a thesaurus file brings.
import { hash } from "node:crypto";
import type { Document } from "../../../model/elements/by-kind.ts";
import { uriLookupKey } from "../../../model/records/lookup-keys.ts";
import type { Change, ImportOrigin } from "../../../model/records/record.ts";
import { isSameJson, validateDocument } from "../../../model/records/validate.ts";
import { slotDigests, threeWayMerge } from "../../import/plan/three-way-merge.ts";
import { mergeConceptDocuments } from "../merge-documents.ts";

type Concept = Document<"concept">;

export interface IncomingConcept {
  uri: string;
  /** Valid, with ids in its links. */
  document: Concept;
  source: string;
  batch: string;
  overwrite: boolean;
}

const SOURCE_MARKER = "(source)";
const LANGUAGES_MARKER = "(languages)";

const languagesOf = ({ labels = [] }: Concept) =>
  labels.flatMap(({ kind, language = "" }) => (kind === "preferred" ? [language] : []));

const originMarkers = ({ source, document }: IncomingConcept) => ({
  [SOURCE_MARKER]: source,
  [LANGUAGES_MARKER]: languagesOf(document).join(),
});

const originOf = (incoming: IncomingConcept): ImportOrigin => ({
  key: uriLookupKey(incoming.uri),
  batch: incoming.batch,
  digests: { ...slotDigests("concept", incoming.document), ...originMarkers(incoming) },
});

/** A plain concept that is adopted keeps its id, its word and whatever else people gave it. */
export function planNewConcept(
  id: string,
  incoming: IncomingConcept,
  plain: Change<"concept"> | undefined,
): Change<"concept"> {
  const { document } = incoming;
  const origin = originOf(incoming);
  if (!plain)
    return { id, kind: "concept", parent: null, approved: true, removed: false, revision: 0, document, origin };
  const adopted = mergeConceptDocuments({ ...document, label: plain.document.label }, plain.document);
  // One that was never approved may hold a draft's notes; a bare word has nothing to hide.
  const isBare = Object.keys(plain.document).every((name) => ["label", "type", "scheme"].includes(name));
  return { ...plain, approved: plain.approved || isBare, document: adopted, origin };
}

/** A file of translations or mappings says less than the thesaurus, and must not be taken for its next edition. */
function isSupplement({ origin, document }: Change<"concept">, incoming: IncomingConcept): boolean {
  if (origin?.digests[SOURCE_MARKER] === incoming.source) return false;
  const given = languagesOf(incoming.document);
  return (origin?.digests[LANGUAGES_MARKER]?.split(",") ?? languagesOf(document)).some(
    (language) => !given.includes(language),
  );
}

/** No record where nothing changes. `conflicts` are the slots in which a person's edit was kept against the file's. */
export function planConceptUpdate(
  record: Change<"concept">,
  incoming: IncomingConcept,
): { record?: Change<"concept">; conflicts: string[] } {
  const origin = record.origin ?? { key: uriLookupKey(incoming.uri), batch: incoming.batch, digests: {} };
  const result = (document: Concept, digests: ImportOrigin["digests"], conflicts: string[] = []) =>
    isSameJson(document, record.document)
      ? { conflicts }
      : { record: { ...record, document, origin: { ...origin, digests } }, conflicts };

  if (isSupplement(record, incoming)) {
    const slot = `(added from ${incoming.source})`;
    const digest = hash("sha1", JSON.stringify(incoming.document), "base64");
    if (origin.digests[slot] === digest && !incoming.overwrite) return { conflicts: [] };
    return result(mergeConceptDocuments(record.document, incoming.document), { ...origin.digests, [slot]: digest });
  }
  const merged = threeWayMerge("concept", record.document, incoming.document, origin.digests, {
    covers: (slot) => !slot.startsWith("("),
    resolve: (_, value) => value,
    overwrite: incoming.overwrite,
  });
  // Merging sorts the unmapped statements by property, which is no change.
  if (!merged.changed) return { conflicts: merged.conflicts };
  return result(
    validateDocument("concept", merged.document),
    { ...merged.digests, ...originMarkers(incoming) },
    merged.conflicts,
  );
}
