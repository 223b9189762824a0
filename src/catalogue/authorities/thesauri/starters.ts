// A starter term becomes a record only when it is first used, or is asked for.
import type { Document } from "../../../model/elements/by-kind.ts";
import type { Scheme } from "../../../model/lists/schemes.ts";
import { lookupKeyOf, uriLookupKey } from "../../../model/records/lookup-keys.ts";
import type { Change } from "../../../model/records/record.ts";
import { problem } from "../../../problems/problem.ts";
import { Refusal } from "../../../problems/refusal.ts";
import {
  findStarterTerm,
  type StarterTerm,
  starterSchemes,
  starterTerms,
} from "../../../standards/thesauri/starters.ts";
import type { Db } from "../../../store/tables.ts";
import type { Catalogue } from "../../catalogue.ts";
import { newImportedRecord } from "../../import/origin.ts";
import { type AuthorOptions, Batch } from "../../records/write/batch.ts";
import { buildRecord } from "../../records/write/edit.ts";
import { findAuthority, followMerges } from "../find-authority.ts";
import { loadConceptsByUri } from "./by-uri.ts";

export class StarterTermResolver {
  /** The terms that have been looked up, with their ids where they are records. */
  private readonly ids = new Map<StarterTerm, string | undefined>();

  /** New records are added to `pending`. */
  constructor(
    private readonly db: Db,
    private readonly batch: string,
    private readonly pending: Change[],
  ) {}

  /** Looks up the term that a word names and its broader ones, so that `idFor` needs no query. */
  async preload(word: Document<"concept">): Promise<void> {
    for (let term = findStarterTerm(word); term && !this.ids.has(term); term = term.broader) {
      const found = (await loadConceptsByUri(this.db, [term.document.uri])).get(term.document.uri);
      this.ids.set(term, found && (await followMerges(this.db, found))?.id);
    }
  }

  /** The wording that first brings a term in stays the catalogue's own word for it. */
  idFor(word: Document<"concept">, create: boolean): string | undefined {
    const term = findStarterTerm(word);
    if (!term || !this.ids.has(term)) return undefined;
    return create ? this.createRecord(term, word.label) : this.ids.get(term);
  }

  private createRecord(term: StarterTerm, label = term.document.label): string {
    const known = this.ids.get(term);
    if (known) return known;
    const document = { ...term.document, label, broader: term.broader && [this.createRecord(term.broader)] };
    const made = newImportedRecord({ kind: "concept", document }, null, uriLookupKey(document.uri), this.batch, true);
    this.pending.push(made);
    this.ids.set(term, made.id);
    return made.id;
  }
}

/** Makes records of all the terms of these schemes that are none yet. */
export async function installStarterThesauri(
  catalogue: Catalogue,
  schemes: readonly Scheme[] = starterSchemes,
  by: AuthorOptions = {},
): Promise<{ batch: string | null; created: number }> {
  const batch = new Batch(catalogue, { kind: "import", label: "Installed starter thesauri", ...by });
  const made: Change[] = [];
  const starters = new StarterTermResolver(catalogue.store.db, batch.id, made);
  for (const { document } of schemes.flatMap(starterTerms)) {
    await starters.preload(document);
    starters.idFor(document, true);
  }
  return { batch: await batch.finish(made), created: made.length };
}

type TermInput = Pick<Document<"concept">, "label" | "type" | "scheme">;

/** The catalogue's concept for a word, else the starter term, else a new plain concept; with what the batch must add. */
export async function planConcept(db: Db, word: TermInput, batch: string, approved: boolean) {
  const plain = buildRecord({ kind: "concept", approved, document: word });
  const key = lookupKeyOf(plain);
  if (!key) throw new Refusal(problem("term-needs-label"));
  const made: Change[] = [];
  const { id: known, ambiguous } = await findAuthority(db, plain, key);
  if (known) return { id: known, made };

  const starters = new StarterTermResolver(db, batch, made);
  if (!ambiguous) await starters.preload(word);
  const starter = starters.idFor(word, true);
  return { id: starter ?? plain.id, made: starter ? made : [plain] };
}

/** For a word typed into a form. */
export async function findOrCreateConcept(
  catalogue: Catalogue,
  word: TermInput,
  { approved = true, author }: AuthorOptions & { approved?: boolean } = {},
): Promise<{ id: string; batch: string | null }> {
  const batch = new Batch(catalogue, { kind: "save", label: `Added ${word.label}`, author });
  const { id, made } = await planConcept(catalogue.store.db, word, batch.id, approved);
  return { id, batch: await batch.finish(made) };
}
