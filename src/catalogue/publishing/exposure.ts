// Asks the gate about records as they stand, or as they would stand after some changes.
import { isAuthorityKind } from "../../model/elements/kinds.ts";
import { linksOf } from "../../model/elements/walk.ts";
import { createGate } from "../../model/gate/gate.ts";
import type { RecordGraph } from "../../model/gate/graph.ts";
import { obstaclesTo, obstaclesToAuthority } from "../../model/gate/obstacles.ts";
import type { Exposure } from "../../model/gate/revealed.ts";
import { visibilitySettingsOf } from "../../model/gate/withholding.ts";
import { effectiveProfile, ownProfileLookup } from "../../model/profiles/effective-profile.ts";
import { recordsBy, type StoredRecord } from "../../store/records.ts";
import type { Catalogue } from "../catalogue.ts";
import { loadAncestry } from "../records/read/graph.ts";
import { loadProfileRecords } from "../records/read/profile-context.ts";

export interface StoredExposure extends Exposure {
  record: StoredRecord;
  /** Which elements its profile makes staff-only or public. */
  disclosure: ReturnType<typeof visibilitySettingsOf>;
}

/** The catalogue with `changes` laid over it. With none, it is the catalogue as it stands. */
export class Scenario {
  constructor(
    private readonly catalogue: Catalogue,
    private readonly changes: ReadonlyMap<string, StoredRecord> = new Map(),
  ) {}

  /** By id. `inPublicUse` says which of the names among them to treat as used by a public record. */
  async exposuresOf(ids: string[], inPublicUse: ReadonlySet<string>): Promise<Map<string, StoredExposure>> {
    const today = this.catalogue.today();
    const records = await this.recordsOf(ids);
    const graph = await this.graphAround(records);
    const gate = createGate(graph, today, inPublicUse);
    const exposureOf = (record: StoredRecord): StoredExposure => ({
      record,
      view: gate.publicView(record),
      obstacles: isAuthorityKind(record.kind) ? obstaclesToAuthority(record, true) : obstaclesTo(record, graph, today),
      disclosure: visibilitySettingsOf(effectiveProfile(record, graph).own),
    });
    return new Map(records.map((record) => [record.id, exposureOf(record)]));
  }

  private async recordsOf(ids: string[]): Promise<StoredRecord[]> {
    const unchanged = ids.filter((id) => !this.changes.has(id));
    const changed = [...new Set(ids)].flatMap((id) => this.changes.get(id) ?? []);
    return changed.concat(await recordsBy(this.catalogue.store.db, "id", unchanged));
  }

  /** Each record is judged by itself, so the graph needs neither an item's physical images nor any times. */
  private async graphAround(records: StoredRecord[]): Promise<RecordGraph> {
    const { db } = this.catalogue.store;
    const links = records.flatMap(({ kind, document }) => linksOf(kind, document));
    const linked = await this.recordsOf(links.map(({ value }) => value));
    const known = await loadAncestry(db, [...linked, ...records], (ids) => this.recordsOf(ids));
    const changedProfiles = [...this.changes.values()].filter(({ kind }) => kind === "profile");
    return {
      get: (id) => known.get(id),
      physicalImagesOf: () => [],
      ownProfile: ownProfileLookup(await loadProfileRecords(db, changedProfiles)),
      timesOf: () => ({ created: "", modified: "" }),
    };
  }
}
