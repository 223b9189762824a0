// Which stored record a row stands for.
import type { Level } from "../../formats/incoming.ts";
import { isDescribed, isPhysical } from "../../model/elements/kinds.ts";
import { ancestorsOf } from "../../model/gate/graph.ts";
import { addTo } from "../../model/multimap.ts";
import { isId } from "../../model/records/id.ts";
import { codeLookup, lookupOf } from "../../model/records/lookup.ts";
import type { CatalogueRecord } from "../../model/records/record.ts";
import { recordsBy, type Stored } from "../../store/records.ts";
import type { Db } from "../../store/tables.ts";
import { loadLineage } from "../read/graph.ts";

export interface Named {
  key: string;
  code?: string;
  exported?: { id: string };
}

export interface Match {
  record: Stored<Level>;
  /** The institute first. */
  ancestors: CatalogueRecord[];
  collection: CatalogueRecord;
  /** An item's physical images, those in the bin too. */
  children: Stored[];
  inBin: boolean;
  /** An item that was merged into another. It still answers for its row, which must not be taken for the other's. */
  merged: boolean;
}

/** The records that a step's rows and their parents could be, loaded together. */
export class Matches {
  private readonly byKey = new Map<string, Stored[]>();
  private readonly children = new Map<string | null, Stored[]>();
  private lineage = new Map<string, Stored>();

  static async of(db: Db, names: readonly Named[]): Promise<Matches> {
    const matches = new Matches();
    const byOrigin = await recordsBy(
      db,
      "import_key",
      names.map(({ key }) => key),
    );
    const byCode = await recordsBy(
      db,
      "lookup",
      names.flatMap(({ code }) => (code ? [codeLookup(code)] : [])),
    );
    const byId = await recordsBy(db, "id", names.map(({ exported, code = "" }) => exported?.id ?? code).filter(isId));
    for (const record of byOrigin) addTo(matches.byKey, `origin ${record.origin?.key}`, record);
    for (const record of byCode) addTo(matches.byKey, `code ${lookupOf(record)}`, record);
    matches.lineage = await loadLineage(db, [...byOrigin, ...byCode, ...byId]);
    const items = [...matches.lineage.values()].flatMap((record) => (record.kind === "item" ? [record.n] : []));
    for (const child of await recordsBy(db, "parent", items)) addTo(matches.children, child.parent, child);
    return matches;
  }

  /**
   * Those that an import made from this key, then those that have this code. Unless a physical image is asked for,
   * one stands for its item.
   */
  candidates({ key, code }: Named, institute: string, physical = false): Match[] {
    const found = [
      ...(this.byKey.get(`origin ${key}`) ?? []),
      ...((code && this.byKey.get(`code ${codeLookup(code)}`)) || []),
    ];
    return found
      .flatMap((record) => {
        if (physical) return isPhysical(record.kind) ? [record] : [];
        return (isPhysical(record.kind) ? this.lineage.get(record.parent ?? "") : record) ?? [];
      })
      .flatMap((record) => this.matchOf(record, institute) ?? [])
      .sort((a, b) => Number(a.inBin && !a.merged) - Number(b.inBin && !b.merged));
  }

  byId(id: string | undefined, institute: string): Match | undefined {
    const record = this.lineage.get(id ?? "");
    return record && this.matchOf(record, institute);
  }

  /** Whether the id is that of a record which stands under another institute. */
  isOfOtherInstitute(id: string | undefined, institute: string): boolean {
    const record = this.lineage.get(id ?? "");
    const [holder] = record ? ancestorsOf(record, this.lineage) : [];
    return holder !== undefined && holder.id !== institute;
  }

  matchOf(record: Stored, institute: string): Match | undefined {
    const ancestors = ancestorsOf(record, this.lineage);
    const collection = [...ancestors, record].find(({ kind }) => kind === "collection");
    if (!collection || ancestors[0]?.id !== institute || !isLevel(record)) return undefined;
    const inBin = [...ancestors, record].some(({ removed }) => removed);
    const merged = "mergedInto" in record.document;
    return { record, ancestors, collection, children: this.children.get(record.id) ?? [], inBin, merged };
  }
}

const isLevel = (record: Stored): record is Stored<Level> => isDescribed(record.kind) || isPhysical(record.kind);
