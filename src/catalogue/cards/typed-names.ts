// Finds the records for names that were typed into links, and makes those that the catalogue lacks.

import type { Document } from "../../model/elements/by-kind.ts";
import type { Element } from "../../model/elements/declare.ts";
import type { Kind } from "../../model/elements/kinds.ts";
import { rewriteDocument } from "../../model/elements/walk.ts";
import { readName } from "../../model/names/read.ts";
import { lookupKeyOf } from "../../model/records/lookup-keys.ts";
import type { Change } from "../../model/records/record.ts";
import type { TypedDocument } from "../../model/records/summary.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { conceptFilterOf, typedNameOf } from "../../standards/card/card.ts";
import { type AccessRule, authorise } from "../access/authorise.ts";
import { findAuthority } from "../authorities/find-authority.ts";
import { StarterTermResolver } from "../authorities/thesauri/starters.ts";
import type { Catalogue } from "../catalogue.ts";
import { withPickedPosition } from "../places/complete.ts";
import { buildRecord } from "../records/write/edit.ts";

type LinkElement = Element & { type: "link" };
type Named = TypedDocument<"actor" | "concept" | "work">;

/** Life dates are set apart, since they tell namesakes apart. A text with any other remark stays whole. */
function actorNamed(text: string): Document<"actor"> {
  const { name, type, lifeDates, note } = readName(text);
  return lifeDates && !note ? { name, type, lifeDates } : { name: text, type };
}

function recordNamed(element: LinkElement, name: string): Named {
  if (element.to.includes("actor")) return { kind: "actor", document: actorNamed(name) };
  if (element.to.includes("work")) return { kind: "work", document: { title: name } };
  if (element.to.includes("concept"))
    return { kind: "concept", document: { label: name, ...conceptFilterOf(element) } };
  throw new Refusal(problem("card-name-unknown", { field: element.label, name }));
}

/** The usual rule, except that anyone may add a starter term approved: its words are not theirs. */
export const authoriseWithStarterTerms =
  (newNames: readonly Change[]): AccessRule =>
  (staff, changes, pending) => {
    const ids = new Set(newNames.map(({ id }) => id));
    const asDrafts = changes.map((change) => (ids.has(change.id) ? { ...change, approved: false } : change));
    return authorise(staff, asDrafts, pending);
  };

export class TypedNameResolver {
  /** The new names and terms, to be written in the same batch. They are drafts; only starter terms come approved. */
  readonly made: Change[] = [];
  private readonly ids = new Map<string, string>();
  private readonly starters: StarterTermResolver;

  constructor(
    private readonly catalogue: Catalogue,
    private readonly institute: string,
    batch: string,
  ) {
    this.starters = new StarterTermResolver(catalogue.store.db, batch, this.made);
  }

  /** The document with ids in place of its typed names. */
  async resolve<K extends Kind>(kind: K, document: Document<K>): Promise<Document<K>> {
    const typed: { element: LinkElement; path: string; name: string }[] = [];
    rewriteDocument(kind, document, (value, element, path) => {
      const name = element.type === "link" && typeof value === "string" ? typedNameOf(value) : undefined;
      if (name !== undefined && element.type === "link") typed.push({ element, path, name });
      return value;
    });
    if (typed.length === 0) return document;
    const ids = new Map<string, string>();
    for (const { element, path, name } of typed) ids.set(`${path} ${name}`, await this.idFor(element, name));
    return rewriteDocument(kind, document, (value, element, path) =>
      element.type === "link" && typeof value === "string"
        ? (ids.get(`${path} ${typedNameOf(value)}`) ?? value)
        : value,
    );
  }

  private async idFor(element: LinkElement, name: string): Promise<string> {
    const record = recordNamed(element, name);
    const lookupKey = lookupKeyOf(record);
    if (!lookupKey) throw new Refusal(problem("term-needs-label"));
    const key = record.kind === "actor" ? `${lookupKey} ${record.document.lifeDates}` : lookupKey;
    const id = this.ids.get(key) ?? (await this.findOrMake(record, lookupKey, name));
    this.ids.set(key, id);
    return id;
  }

  private async findOrMake(record: Named, lookupKey: string, name: string): Promise<string> {
    const { id, ambiguous } = await findAuthority(this.catalogue.store.db, record, lookupKey, this.institute);
    if (id) return id;
    const isNewNamesake = record.kind === "actor" && record.document.lifeDates !== undefined;
    if (ambiguous && !isNewNamesake) throw new Refusal(problem("card-name-ambiguous", { name }));
    if (record.kind === "concept") {
      await this.starters.preload(record.document);
      const starter = this.starters.idFor(record.document, true);
      if (starter) return starter;
    }
    const document =
      record.kind === "concept" ? await withPickedPosition(this.catalogue, record.document) : record.document;
    const made = buildRecord<Kind>({ kind: record.kind, document });
    this.made.push(made);
    return made.id;
  }
}
