// Which record a code in a link's column means.

import type { Document } from "../../../model/elements/by-kind.ts";
import { isPhysicalKind, type Kind } from "../../../model/elements/kinds.ts";
import { rewriteDocument } from "../../../model/elements/walk.ts";
import { codeLookupKey, lookupKeyOf } from "../../../model/records/lookup-keys.ts";
import type { Change } from "../../../model/records/record.ts";
import type { Problem } from "../../../problems/problem.ts";
import { problem } from "../../../problems/problem.ts";
import type { Db } from "../../../store/tables.ts";
import type { LinkByCode } from "../map/links.ts";
import { linksByCodeIn } from "../map/links.ts";
import { MatchCandidates } from "./match-candidates.ts";
import { isCollectionScopedKey } from "./row-matcher.ts";

type Candidate = Pick<Change, "id" | "kind" | "parent">;
type StoredCandidate = Candidate & { collection: string };

/** Why a code leads to no single record. */
export interface BrokenLink {
  column: string;
  cause: Problem;
}

export class LinkTargetResolver {
  /** The records of this import's rows, by the lookups of their codes. A dry run has written none of them. */
  private readonly rows = new Map<string, (Candidate & { row: string })[]>();
  /** A table of every element names records by their ids in the catalogue that exported it. */
  private readonly byExportedId = new Map<string, Pick<Candidate, "id" | "kind">>();
  /** Stored records by code, kept because many rows may name the same box. */
  private readonly stored = new Map<string, StoredCandidate[]>();
  private readonly preferredCollections: ReadonlySet<string>[] = [];

  constructor(
    private readonly db: Db,
    private readonly institute: string,
  ) {}

  preferCollections(collections: ReadonlySet<string>): void {
    this.preferredCollections.push(collections);
  }

  /** `row` tells the row from all others. If its step is planned again, its new records get other ids. */
  registerRow(row: string, records: readonly Change[]): void {
    const isCurrent = (other: Candidate & { row: string }) =>
      other.row !== row || records.some(({ id }) => id === other.id);
    for (const record of records) {
      const { id, kind, parent } = record;
      const lookup = lookupKeyOf(record);
      if (lookup)
        this.rows.set(lookup, [...(this.rows.get(lookup) ?? []).filter(isCurrent), { id, kind, parent, row }]);
    }
  }

  registerExportedId(exportedId: string, { id, kind }: Change): void {
    this.byExportedId.set(exportedId, { id, kind });
  }

  /** The values with ids for their deferred links. A link that leads to no single record is left out. */
  async resolve(owner: Candidate, values: Document): Promise<{ document: Document; brokenLinks: BrokenLink[] }> {
    const ids = new Map<unknown, string | undefined>();
    const brokenLinks: BrokenLink[] = [];
    for (const link of linksByCodeIn(owner.kind, values)) {
      const found = await this.find(link.code, link.kinds, owner.kind);
      const cause = lookupProblem(found, link, owner);
      if (cause) brokenLinks.push({ column: link.field, cause });
      ids.set(link.placeholder, cause ? undefined : found[0]);
    }
    const document = rewriteDocument(owner.kind, values, (value) => (ids.has(value) ? ids.get(value) : value));
    return { document, brokenLinks };
  }

  /** Among the import's own rows, else in the collections that they went into, else in the whole institute. */
  private async find(code: string, kinds: readonly Kind[], owner: Kind): Promise<string[]> {
    const exported = this.byExportedId.get(code);
    if (exported && kinds.includes(exported.kind)) return [exported.id];
    // A code is usually on an item's photograph. A link from an item then means that item, and a link from a
    // physical image means the photograph.
    const targetIds = (records: Candidate[]) => {
      const ofWantedKind = records.filter(({ kind }) => kinds.includes(kind));
      const physical = ofWantedKind.filter(({ kind }) => isPhysicalKind(kind));
      if (isPhysicalKind(owner))
        return [...new Set((physical.length > 0 ? physical : ofWantedKind).map(({ id }) => id))];
      return [...new Set(ofWantedKind.map(({ id, kind, parent }) => (isPhysicalKind(kind) && parent) || id))];
    };
    const key = codeLookupKey(code);
    const own = targetIds(this.rows.get(key) ?? []);
    if (own.length > 0) return own;

    const all = this.stored.get(key) ?? (await this.load(code));
    this.stored.set(key, all);
    const inPreferred = all.filter(({ collection }) => this.preferredCollections.some((home) => home.has(collection)));
    const preferredIds = targetIds(inPreferred);
    return preferredIds.length > 0 || isCollectionScopedKey(key) ? preferredIds : targetIds(all);
  }

  /** By its id, or else all that have the code: physical images, and the items that they stand for. */
  private async load(code: string): Promise<StoredCandidate[]> {
    const named = { key: "", code };
    const matches = await MatchCandidates.load(this.db, [named]);
    const byId = matches.byId(code, this.institute);
    const all = byId
      ? [byId]
      : [true, false].flatMap((physical) => matches.candidates(named, this.institute, physical));
    return all
      .filter(({ inBin }) => !inBin)
      .map(({ record: { id, kind, parent }, collection }) => ({ id, kind, parent, collection: collection.id }));
  }
}

function lookupProblem(foundIds: string[], { code, kinds }: LinkByCode, owner: Candidate): Problem | undefined {
  if (foundIds.length > 1) return problem("link-code-ambiguous", { code });
  if (foundIds[0] === owner.id) return problem("link-code-is-own", { code });
  if (foundIds.length === 1) return undefined;
  const wanted = (["item", "grouping"] as const).find((kind) => kinds.includes(kind)) ?? "photograph";
  return problem("link-code-unknown", { wanted, code });
}
