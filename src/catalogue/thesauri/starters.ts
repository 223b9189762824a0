// A starter term becomes a record only when it is first used, or is asked for.
import type { Document } from "../../model/elements/by-kind.ts";
import type { Scheme } from "../../model/lists/schemes.ts";
import { lookupOf, uriLookup } from "../../model/records/lookup.ts";
import type { Change } from "../../model/records/record.ts";
import { Refusal } from "../../model/refusal.ts";
import { type StarterTerm, starterFor, starterSchemes, starterTerms } from "../../standards/thesauri/starters.ts";
import type { Db } from "../../store/tables.ts";
import { recognise, standingFor } from "../authorities/recognise.ts";
import type { Catalogue } from "../catalogue.ts";
import { imported } from "../import/origin.ts";
import { type Authored, Batch } from "../write/batch.ts";
import { draftOf } from "../write/edit.ts";
import { conceptsByUri } from "./by-uri.ts";

export class Starters {
  /** The terms that have been looked up, with their ids where they are records. */
  private readonly ids = new Map<StarterTerm, string | undefined>();

  /** New records are added to `unwritten`. */
  constructor(
    private readonly db: Db,
    private readonly batch: string,
    private readonly unwritten: Change[],
  ) {}

  /** Looks up the term that a word names and its broader ones, so that `idFor` needs no query. */
  async learn(word: Document<"concept">): Promise<void> {
    for (let term = starterFor(word); term && !this.ids.has(term); term = term.broader) {
      const found = (await conceptsByUri(this.db, [term.document.uri])).get(term.document.uri);
      this.ids.set(term, found && (await standingFor(this.db, found))?.id);
    }
  }

  /** The wording that first brings a term in stays the catalogue's own word for it. */
  idFor(word: Document<"concept">, create: boolean): string | undefined {
    const term = starterFor(word);
    if (!term || !this.ids.has(term)) return undefined;
    return create ? this.make(term, word.label) : this.ids.get(term);
  }

  private make(term: StarterTerm, label = term.document.label): string {
    const known = this.ids.get(term);
    if (known) return known;
    const document = { ...term.document, label, broader: term.broader && [this.make(term.broader)] };
    const made = imported({ kind: "concept", document }, null, uriLookup(document.uri), this.batch, true);
    this.unwritten.push(made);
    this.ids.set(term, made.id);
    return made.id;
  }
}

/** Makes records of all the terms of these schemes that are none yet. */
export async function installStarterThesauri(
  catalogue: Catalogue,
  schemes: readonly Scheme[] = starterSchemes,
  by: Authored = {},
): Promise<{ batch: string | null; created: number }> {
  const batch = new Batch(catalogue, { kind: "import", label: "Installed starter thesauri", ...by });
  const made: Change[] = [];
  const starters = new Starters(catalogue.store.db, batch.id, made);
  for (const { document } of schemes.flatMap(starterTerms)) {
    await starters.learn(document);
    starters.idFor(document, true);
  }
  return { batch: await batch.finish(made), created: made.length };
}

type Word = Pick<Document<"concept">, "label" | "type" | "scheme">;

/** The catalogue's concept for a word, else the starter term, else a new plain concept; with what the batch must add. */
export async function planConcept(db: Db, word: Word, batch: string, approved: boolean) {
  const plain = draftOf({ kind: "concept", approved, document: word });
  const key = lookupOf(plain);
  if (!key) throw new Refusal("A term needs a label.");
  const made: Change[] = [];
  const { id: known, ambiguous } = await recognise(db, plain, key);
  if (known) return { id: known, made };

  const starters = new Starters(db, batch, made);
  if (!ambiguous) await starters.learn(word);
  const starter = starters.idFor(word, true);
  return { id: starter ?? plain.id, made: starter ? made : [plain] };
}

/** For a word typed into a form. */
export async function conceptFor(
  catalogue: Catalogue,
  word: Word,
  { approved = true, author }: Authored & { approved?: boolean } = {},
): Promise<{ id: string; batch: string | null }> {
  const batch = new Batch(catalogue, { kind: "save", label: `Added ${word.label}`, author });
  const { id, made } = await planConcept(catalogue.store.db, word, batch.id, approved);
  return { id, batch: await batch.finish(made) };
}
