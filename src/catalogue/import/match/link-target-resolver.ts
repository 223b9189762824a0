// Which record a code in a link's column means.
import { decodeDeferredLink, type FieldProblem } from "../../../formats/import-source.ts";
import type { Document } from "../../../model/elements/by-kind.ts";
import { isPhysicalKind, type Kind } from "../../../model/elements/kinds.ts";
import { linksOf, rewriteDocument } from "../../../model/elements/walk.ts";
import { codeLookupKey, lookupKeyOf } from "../../../model/records/lookup-keys.ts";
import type { Change } from "../../../model/records/record.ts";
import type { Db } from "../../../store/tables.ts";
import { MatchCandidates } from "./match-candidates.ts";
import { isCollectionScopedKey } from "./row-matcher.ts";

type Candidate = Pick<Change, "id" | "kind" | "parent">;
type StoredCandidate = Candidate & { collection: string };

export class LinkTargetResolver {
  /** The records of this import's rows, by the lookups of their codes. A dry run has written none of them. */
  private readonly rows = new Map<string, (Candidate & { row: string })[]>();
  /** Many rows may name one box. */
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

  /** The values with ids for their ties. One that leads to no single record is left out, with a fault. */
  async resolve(owner: Candidate, values: Document): Promise<{ document: Document; faults: FieldProblem[] }> {
    const [ids, faults]: [Map<unknown, string | undefined>, FieldProblem[]] = [new Map(), []];
    for (const { value, element } of linksOf(owner.kind, values)) {
      const { code, field } = decodeDeferredLink(value) ?? {};
      if (!code || !field) continue;
      const found = await this.find(code, element.to, owner.kind);
      const fault = describeLookupProblem(found, code, element.to, owner);
      if (fault) faults.push({ field, message: fault });
      ids.set(value, fault ? undefined : found[0]);
    }
    return {
      document: rewriteDocument(owner.kind, values, (value) => (ids.has(value) ? ids.get(value) : value)),
      faults,
    };
  }

  /** Among the import's own rows, else in the collections that they went into, else in the whole institute. */
  private async find(code: string, kinds: readonly Kind[], owner: Kind): Promise<string[]> {
    // An item's code is mostly its photograph's. Another item means the item by it, and a physical image the photograph.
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

function describeLookupProblem(
  [only, second]: string[],
  code: string,
  kinds: readonly Kind[],
  owner: Candidate,
): string | undefined {
  if (second) return `several records have the code "${code}", so it names no one of them`;
  if (only === owner.id) return `"${code}" is the record's own code`;
  const wanted = kinds.includes("item")
    ? "record"
    : kinds.includes("grouping")
      ? "collection or grouping"
      : "physical image";
  return only ? undefined : `no ${wanted} has the code "${code}"`;
}
