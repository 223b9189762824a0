// Plain concepts and starter terms that tables and forms made before their thesaurus was loaded.
import type { Document } from "../../model/elements/by-kind.ts";
import { exactNamesOf, nameLookup } from "../../model/records/lookup.ts";
import { isStarter } from "../../standards/thesauri/starters.ts";
import { recordsBy, type Stored } from "../../store/records.ts";
import type { Db } from "../../store/tables.ts";
import { meanings } from "./choose.ts";

type Concept = Document<"concept">;

export interface Adoptions {
  /** For a URI of the file, the plain concepts that mean it, oldest first. */
  plain: Map<string, Stored<"concept">[]>;
  /** The labels of those that could mean several of its concepts. */
  ambiguous: string[];
}

/** `own` holds the ids of the records that the file's URIs name already. */
export async function adoptions(db: Db, documents: Map<string, Concept>, own: ReadonlySet<string>): Promise<Adoptions> {
  const stored = (await recordsBy(db, "kind", ["concept"]))
    .filter((record) => record.kind === "concept")
    .filter(({ id, removed, document }) => !removed && !document.structure && !own.has(id));
  const plain = stored.filter(({ document }) => !document.uri || isStarter(document));
  const keyOf = ({ label = "" }: Concept) => nameLookup("concept", label);
  const candidates = new Map(
    plain.map(({ document }): [string, { uri?: string; document: Concept }[]] => [keyOf(document), []]),
  );
  const offer = (document: Concept, uri?: string) => {
    for (const name of exactNamesOf({ kind: "concept", document })) candidates.get(name)?.push({ uri, document });
  };
  for (const [uri, document] of plain.length > 0 ? documents : []) offer({ ...document, uri }, uri);
  for (const { document } of stored) if (document.uri && !isStarter(document)) offer(document);

  const found: Adoptions = { plain: new Map(), ambiguous: [] };
  for (const record of plain) {
    const meant = meanings(record.document, candidates.get(keyOf(record.document)) ?? []);
    const uri = meant.find((each) => each.uri)?.uri;
    if (!uri) continue;
    if (meant.length > 1) found.ambiguous.push(record.document.label ?? "");
    else found.plain.set(uri, [...(found.plain.get(uri) ?? []), record]);
  }
  return found;
}
