// Finds the actors, concepts and acquisitions that a file names, and makes those that the catalogue lacks.
import { hash } from "node:crypto";
import { type AuthorityRef, decodeAuthorityRef } from "../../../formats/import-source.ts";
import type { Document } from "../../../model/elements/by-kind.ts";
import type { Kind } from "../../../model/elements/kinds.ts";
import { linksOf, replaceLinks, rewriteDocument } from "../../../model/elements/walk.ts";
import { lookupKeyOf } from "../../../model/records/lookup-keys.ts";
import type { Change } from "../../../model/records/record.ts";
import { namesOfSlot } from "../../../model/records/slots.ts";
import { labelOf } from "../../../model/records/summary.ts";
import type { Db } from "../../../store/tables.ts";
import { findAuthority } from "../../authorities/find-authority.ts";
import { StarterTermResolver } from "../../authorities/thesauri/starters.ts";
import { newImportedRecord } from "../origin.ts";
import { type ActorMention, Actors } from "./actors.ts";
import type { ContainerResolver } from "./container-resolver.ts";

/** An acquisition is one entry of the register only if all that the rows say of it agrees; so nothing is dropped. */
const authorityKey = (record: AuthorityRef, link: string) =>
  (record.kind === "acquisition" ? undefined : lookupKeyOf(record)) ??
  `acquisition:${hash("sha1", link.toLowerCase(), "base64")}`;

export class AuthorityResolver {
  /** Records made since the last step was written. */
  readonly pending: Change[] = [];
  /** Words that fit several records, by key. */
  private readonly ambiguousByKey = new Map<string, { record: AuthorityRef; reported: boolean }>();
  private readonly ids = new Map<string, string>();
  private readonly keys = new Map<string, string>();
  private readonly starters: StarterTermResolver;
  private readonly actors: Actors;

  constructor(
    private readonly db: Db,
    private readonly batch: string,
    private readonly containers: ContainerResolver,
  ) {
    this.starters = new StarterTermResolver(db, batch, this.pending);
    this.actors = new Actors(db, batch, this.pending);
  }

  isLoaded(link: string): boolean {
    return this.keys.has(link);
  }

  /** Looks up the links that are new to this import, so that `idFor` needs no query. */
  async preload(links: Iterable<string>): Promise<void> {
    const wanted = new Map<string, AuthorityRef>();
    const actors: ActorMention[] = [];
    const all = new Set(links);
    for (const link of all) {
      const record = this.keys.has(link) ? undefined : decodeAuthorityRef(link);
      if (!record) continue;
      const key = authorityKey(record, link);
      this.keys.set(link, key);
      if (record.kind === "actor") actors.push({ link, key, document: record.document });
      else if (!this.ids.has(key) && !wanted.has(key)) wanted.set(key, record);
      for (const inner of innerLinks(record)) all.add(inner);
    }
    await this.actors.learn(actors);
    for (const [key, record] of wanted) {
      const { id, ambiguous } = await findAuthority(this.db, record, key, this.containers.instituteId);
      if (id) this.ids.set(key, id);
      else if (ambiguous) this.ambiguousByKey.set(key, this.ambiguousByKey.get(key) ?? { record, reported: false });
      else if (record.kind === "concept") await this.starters.preload(record.document);
    }
  }

  /** One warning for each word that fits several records, the first time that it is asked for. */
  takeAmbiguityWarnings(): string[] {
    const unreported = [...this.ambiguousByKey.values()].filter(({ reported }) => !reported);
    for (const each of unreported) each.reported = true;
    const ofTerms = unreported.map(
      ({ record }) =>
        `"${labelOf(record)}" fits several terms, and none is guessed; it is a term of its own until you merge it with the right one`,
    );
    return [...this.actors.doubts(), ...ofTerms];
  }

  /** Known actors with the fuller life dates that the import has met. To be asked for once its steps are written. */
  actorsWithAddedDates(): Promise<Change[]> {
    return this.actors.withAddedDates();
  }

  /** The id for a link that has been learnt. Without `create`, one that the catalogue lacks comes back as it is. */
  idFor(link: string, create: boolean): string {
    if (this.actors.has(link)) return this.actors.idFor(link, create ? () => this.actorIn(link) : undefined) ?? link;
    const key = this.keys.get(link);
    const known = key === undefined ? link : this.ids.get(key);
    const record = known === undefined ? decodeAuthorityRef(link) : undefined;
    if (!record || key === undefined) return known ?? link;
    const starter = record.kind === "concept" ? this.starters.idFor(record.document, create) : undefined;
    if (starter) this.ids.set(key, starter);
    if (starter || !create) return starter ?? link;
    const document = this.withIds(record.kind, record.document);
    const parent = record.kind === "acquisition" ? this.containers.ensureInstitute() : null;
    const created = newImportedRecord({ ...record, document } as AuthorityRef, parent, key, this.batch, true);
    this.pending.push(created);
    this.ids.set(key, created.id);
    return created.id;
  }

  /** A slot's value with ids for its mentions. */
  resolve(kind: Kind, slot: string, value: unknown, create: boolean): unknown {
    return replaceLinks(kind, namesOfSlot(slot), value, (link) => this.idFor(link, create));
  }

  private actorIn(link: string): Document<"actor"> {
    const record = decodeAuthorityRef(link);
    return record?.kind === "actor" ? this.withIds("actor", record.document) : {};
  }

  private withIds<K extends Kind>(kind: K, document: Document<K>): Document<K> {
    return rewriteDocument(kind, document, (value, element) =>
      element.type === "link" && typeof value === "string" ? this.idFor(value, true) : value,
    );
  }
}

const innerLinks = ({ kind, document }: AuthorityRef) => linksOf(kind, document).map((link) => link.value);
