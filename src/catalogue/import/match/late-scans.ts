// Scans that are imported without a table go to the items that were described before them.

import type { SourceRecord } from "../../../formats/import-source.ts";
import { labelOf } from "../../../model/records/summary.ts";
import { problem } from "../../../problems/problem.ts";
import { recordById } from "../../../store/records.ts";
import type { Catalogue } from "../../catalogue.ts";
import { stemOf } from "../../scans/folder.ts";
import { ItemFinder, type ItemForScan } from "../../scans/item-finder.ts";
import type { ScanSource } from "../read/scan-source.ts";
import type { DistinctProblems } from "../report.ts";
import type { ContainerResolver } from "./container-resolver.ts";

const MAX_LABELS = 5;
/** "12" or "12 verso", but not "1992.0489". */
const RUNNING_NUMBER = /^\d{1,5}(\D*$|[_ -]\d$)/;

export class LateScans {
  private constructor(
    private readonly source: ScanSource,
    private readonly finder: ItemFinder,
    /** The collection that the scans go into, if it exists. */
    private readonly target: string | undefined,
    private readonly notices: DistinctProblems,
  ) {}

  /** Searches the collection that was named, or else the institute. Undefined where that does not exist yet. */
  static async load(
    catalogue: Catalogue,
    source: ScanSource,
    { containers, collection }: { containers: ContainerResolver; collection: string | undefined },
    notices: DistinctProblems,
  ): Promise<LateScans | undefined> {
    const target = await containers.findCollection(collection ?? source.name);
    const within = collection === undefined ? containers.instituteId : target;
    const holder = within && (await recordById(catalogue.store.db, within));
    return holder ? new LateScans(source, new ItemFinder(catalogue, holder.id), target, notices) : undefined;
  }

  /** The rows, each with the item that its scan belongs to, if there is just one. */
  async assign(rows: SourceRecord[]): Promise<SourceRecord[]> {
    const assigned: SourceRecord[] = [];
    for (const row of rows) assigned.push({ ...row, scanOf: await this.itemFor(row) });
    return assigned;
  }

  private async itemFor({ key }: SourceRecord): Promise<string | undefined> {
    const file = this.source.scans.get(key)?.displayName.replaceAll("\\", "/");
    if (!file) return undefined;
    const found = await this.finder.itemsFor(file);
    const inTarget = found.filter(({ ancestors }) => ancestors.some(({ id }) => id === this.target));
    const fitting = inTarget.length > 0 ? inTarget : found.filter((each) => this.mayMatchElsewhere(file, each));
    const [only, second] = fitting;
    if (second) {
      const labels = fitting.slice(0, MAX_LABELS).map(({ item }) => labelOf(item));
      this.notices.add(problem("scan-fits-several-records", { file, labels }));
      return undefined;
    }
    const collection = only?.ancestors.find(({ kind }) => kind === "collection");
    if (collection && inTarget.length === 0)
      this.notices.add(problem("scans-matched-to-records", { collection: labelOf(collection) }));
    return only?.item.id;
  }

  /** In a collection that nobody named: not by a running number, and only an item that has no other scans than these. */
  private mayMatchElsewhere(file: string, { images }: ItemForScan): boolean {
    const isRunningNumber = RUNNING_NUMBER.test(stemOf(file));
    const hasOtherScan = images.some(
      ({ document }) => "stored" in document && !this.source.fileNames.has(document.stored?.name ?? ""),
    );
    return !isRunningNumber && !hasOtherScan;
  }
}
