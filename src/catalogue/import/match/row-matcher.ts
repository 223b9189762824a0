// For one source: which record each row is, and where it goes.
import { parse, win32 } from "node:path";
import type { FieldProblem, ImportSource, RecordLevel, SourceRecord } from "../../../formats/import-source.ts";
import { isPhysicalKind, parentKinds } from "../../../model/elements/kinds.ts";
import { normaliseForMatching } from "../../../model/records/lookup-keys.ts";
import type { Change } from "../../../model/records/record.ts";
import { labelOf } from "../../../model/records/summary.ts";
import { Refusal } from "../../../problems/refusal.ts";
import type { ImportOptions } from "../options.ts";
import { ROW_MARKER } from "../origin.ts";
import { isScanSource } from "../read/scan-source.ts";
import type { ContainerResolver, ImportContainer } from "./container-resolver.ts";
import type { MatchCandidates, RecordMatch, RowIdentity } from "./match-candidates.ts";

/** A running number, or a row's content, means something only within one collection. */
export const isCollectionScopedKey = (key: string) => !/^(code|uri):/.test(key) || /^code:\d{1,5}(\n|$)/.test(key);

export class RowLocator {
  /** Where the rows that others may stand under have gone, by key. Undefined for one that was skipped. */
  readonly containersByKey = new Map<string, ImportContainer | undefined>();
  /** What is worth saying once for the whole source. */
  readonly notices = new Set<string>();

  constructor(
    private readonly source: ImportSource,
    private readonly containers: ContainerResolver,
    private readonly options: ImportOptions,
  ) {}

  private collectionTitleFor(row: SourceRecord): string {
    return (
      this.options.collection ??
      row.collection ??
      (isScanSource(this.source) ? this.source.name : parse(this.source.name).name)
    );
  }

  async match(
    row: SourceRecord,
    matches: MatchCandidates,
    identity: RowIdentity = row,
  ): Promise<RecordMatch | undefined> {
    const byId = matches.byId(identity === row ? row.exported?.id : identity.code, this.containers.instituteId);
    if (byId) return byId;
    const scan = identity === row && row.level === "digital-file" ? await this.matchScan(row, matches) : undefined;
    if (scan) return scan;
    const candidates = matches.candidates(
      identity,
      this.containers.instituteId,
      identity === row && isPhysicalKind(row.level),
    );
    const [firstCandidate] = candidates;
    if (!firstCandidate) return undefined;
    const parent = row.parent && this.containersByKey.get(row.parent.key);
    const targetCollection = parent?.collection ?? (await this.containers.findCollection(this.collectionTitleFor(row)));
    const isOwnRow = (match: RecordMatch) =>
      identity === row && row.level === "collection" && match.record.kind === "collection";
    const inTargetCollection = candidates.find((match) => match.collection.id === targetCollection || isOwnRow(match));
    if (inTargetCollection) return inTargetCollection;

    const elsewhere = `the collection "${labelOf(firstCandidate.collection)}"`;
    if (firstCandidate.inBin && !firstCandidate.merged) return undefined;
    if (!this.options.collection && !row.collection && !isCollectionScopedKey(identity.key)) {
      const which = isScanSource(this.source) ? "files that are" : "rows whose codes are";
      if (identity === row && !parent) this.notices.add(`${which} in ${elsewhere} are matched to its records`);
      return firstCandidate;
    }
    if (identity === row && row.code) {
      this.notices.add(`some of its codes are also in ${elsewhere}; to update those records, name that collection`);
    }
    return undefined;
  }

  /** Among its item's scans: the one that this row brought, or one that came with the item under the row's file name. */
  private async matchScan(row: SourceRecord, matches: MatchCandidates): Promise<RecordMatch | undefined> {
    const { children = [] } = (row.parent && (await this.match(row, matches, row.parent))) ?? {};
    // A cell may part its folders by either kind of slash.
    const name = normaliseForMatching(win32.basename(row.files[0] ?? ""));
    const isNamed = ({ document, origin }: Change) =>
      "stored" in document &&
      !origin?.digests[ROW_MARKER] &&
      normaliseForMatching(document.stored?.name ?? "") === name;
    const scan = children.find(({ origin }) => origin?.digests[ROW_MARKER] === row.key) ?? children.find(isNamed);
    return scan && matches.toMatch(scan, this.containers.instituteId);
  }

  /** Refuses a row that cannot stand where it says. */
  async resolveParent(
    row: SourceRecord,
    level: RecordLevel,
    matches: MatchCandidates,
    remarks: FieldProblem[],
  ): Promise<ImportContainer> {
    let container = row.parent ? await this.resolveNamedParent(row, row.parent, level, matches, remarks) : undefined;
    if (!container && isPhysicalKind(level))
      throw new Refusal("a physical image needs the code of its item as its parent");
    container ??= await this.containers.ensureCollection(this.collectionTitleFor(row));
    if (!parentKinds[level].includes(container.kind)) {
      throw new Refusal(
        `its parent "${row.parent?.code}" is of the level ${container.kind}, which cannot hold the level ${level}`,
      );
    }
    for (const title of isPhysicalKind(level) ? [] : (row.groupings ?? []))
      container = await this.containers.ensureGrouping(container, { title });
    return container;
  }

  private async resolveNamedParent(
    row: SourceRecord,
    parent: RowIdentity,
    level: RecordLevel,
    matches: MatchCandidates,
    remarks: FieldProblem[],
  ) {
    const known = this.containersByKey.get(parent.key);
    if (known) return known;
    if (this.containersByKey.has(parent.key))
      throw new Refusal(`its parent "${parent.code ?? parent.key}" was not imported`);
    const match = await this.match(row, matches, parent);
    if (match?.inBin) throw new Refusal(`its parent "${parent.code ?? parent.key}" is in the bin`);
    if (match) return toContainer(match);
    if (isPhysicalKind(level) || !parent.code) return undefined;

    remarks.push({
      field: null,
      message: `no row or record has its parent's code "${parent.code}"; a grouping is made for it`,
    });
    const created = await this.containers.ensureGrouping(
      await this.containers.ensureCollection(this.collectionTitleFor(row)),
      { code: parent.code },
    );
    this.containersByKey.set(parent.key, created);
    return created;
  }
}

export const toContainer = ({ record, collection }: RecordMatch): ImportContainer => ({
  id: record.id,
  kind: record.kind,
  collection: collection.id,
});
