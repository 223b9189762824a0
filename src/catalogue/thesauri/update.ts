// What a file's concept makes of the catalogue's.
import { hash } from "node:crypto";
import type { Document } from "../../model/elements/by-kind.ts";
import { uriLookup } from "../../model/records/lookup.ts";
import type { Change, Origin } from "../../model/records/record.ts";
import { same, validDocument } from "../../model/records/validate.ts";
import { absorbConcept } from "../authorities/absorb.ts";
import { digestsOf, mergeDocument } from "../import/merge.ts";

type Concept = Document<"concept">;

export interface Arrival {
  uri: string;
  /** Valid, with ids in its links. */
  document: Concept;
  source: string;
  batch: string;
  overwrite: boolean;
}

const SOURCE = "(source)";
const LANGUAGES = "(languages)";

const languagesOf = ({ labels = [] }: Concept) =>
  labels.flatMap(({ kind, language = "" }) => (kind === "preferred" ? [language] : []));

const notesOn = ({ source, document }: Arrival) => ({ [SOURCE]: source, [LANGUAGES]: languagesOf(document).join() });

const originOf = (arrival: Arrival): Origin => ({
  key: uriLookup(arrival.uri),
  batch: arrival.batch,
  digests: { ...digestsOf("concept", arrival.document), ...notesOn(arrival) },
});

/** A plain concept that is adopted keeps its id, its word and whatever else people gave it. */
export function created(id: string, arrival: Arrival, plain: Change<"concept"> | undefined): Change<"concept"> {
  const { document } = arrival;
  const origin = originOf(arrival);
  if (!plain)
    return { id, kind: "concept", parent: null, approved: true, removed: false, revision: 0, document, origin };
  const adopted = absorbConcept({ ...document, label: plain.document.label }, plain.document);
  // One that was never approved may hold a draft's notes; a bare word has nothing to hide.
  const isBare = Object.keys(plain.document).every((name) => ["label", "type", "scheme"].includes(name));
  return { ...plain, approved: plain.approved || isBare, document: adopted, origin };
}

/** A file of translations or mappings says less than the thesaurus, and must not be taken for its next edition. */
function isSupplement({ origin, document }: Change<"concept">, arrival: Arrival): boolean {
  if (origin?.digests[SOURCE] === arrival.source) return false;
  const given = languagesOf(arrival.document);
  return (origin?.digests[LANGUAGES]?.split(",") ?? languagesOf(document)).some(
    (language) => !given.includes(language),
  );
}

/** No record where nothing changes. `conflicts` are the slots in which a person's edit was kept against the file's. */
export function updated(
  record: Change<"concept">,
  arrival: Arrival,
): { record?: Change<"concept">; conflicts: string[] } {
  const origin = record.origin ?? { key: uriLookup(arrival.uri), batch: arrival.batch, digests: {} };
  const result = (document: Concept, digests: Origin["digests"], conflicts: string[] = []) =>
    same(document, record.document)
      ? { conflicts }
      : { record: { ...record, document, origin: { ...origin, digests } }, conflicts };

  if (isSupplement(record, arrival)) {
    const [slot, digest] = [`(added from ${arrival.source})`, hash("sha1", JSON.stringify(arrival.document), "base64")];
    if (origin.digests[slot] === digest && !arrival.overwrite) return { conflicts: [] };
    return result(absorbConcept(record.document, arrival.document), { ...origin.digests, [slot]: digest });
  }
  const merged = mergeDocument("concept", record.document, arrival.document, origin.digests, {
    covers: (slot) => !slot.startsWith("("),
    resolve: (_, value) => value,
    overwrite: arrival.overwrite,
  });
  // Merging sorts the unmapped statements by property, which is no change.
  if (!merged.changed) return { conflicts: merged.conflicts };
  return result(
    validDocument("concept", merged.document),
    { ...merged.digests, ...notesOn(arrival) },
    merged.conflicts,
  );
}
