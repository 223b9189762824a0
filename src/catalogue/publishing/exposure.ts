// Asks the gate about records as they stand, or as they would stand after some changes.
import { isAuthority } from "../../model/elements/kinds.ts";
import { linksOf } from "../../model/elements/walk.ts";
import { gateOver } from "../../model/gate/gate.ts";
import type { Graph } from "../../model/gate/graph.ts";
import { obstaclesTo, obstaclesToName } from "../../model/gate/obstacles.ts";
import type { Exposure } from "../../model/gate/revealed.ts";
import { disclosureOf } from "../../model/gate/withholding.ts";
import { ownProfilesAmong, profileInForce } from "../../model/profiles/in-force.ts";
import { recordsBy, type Stored } from "../../store/records.ts";
import type { Catalogue } from "../catalogue.ts";
import { profileRecords } from "../read/context.ts";
import { loadLineage } from "../read/graph.ts";

export interface StoredExposure extends Exposure {
  record: Stored;
  /** What its profile keeps back and lets out. */
  disclosure: ReturnType<typeof disclosureOf>;
}

/** The catalogue with `changes` laid over it. With none, it is the catalogue as it stands. */
export class Scenario {
  constructor(
    private readonly catalogue: Catalogue,
    private readonly changes: ReadonlyMap<string, Stored> = new Map(),
  ) {}

  /** By id. `inPublicUse` says which of the names among them to treat as used by a public record. */
  async exposuresOf(ids: string[], inPublicUse: ReadonlySet<string>): Promise<Map<string, StoredExposure>> {
    const today = this.catalogue.today();
    const records = await this.recordsOf(ids);
    const graph = await this.graphAround(records);
    const gate = gateOver(graph, today, inPublicUse);
    const exposureOf = (record: Stored): StoredExposure => ({
      record,
      view: gate.publicView(record),
      obstacles: isAuthority(record.kind) ? obstaclesToName(record, true) : obstaclesTo(record, graph, today),
      disclosure: disclosureOf(profileInForce(record, graph).own),
    });
    return new Map(records.map((record) => [record.id, exposureOf(record)]));
  }

  private async recordsOf(ids: string[]): Promise<Stored[]> {
    const unchanged = ids.filter((id) => !this.changes.has(id));
    const changed = [...new Set(ids)].flatMap((id) => this.changes.get(id) ?? []);
    return changed.concat(await recordsBy(this.catalogue.store.db, "id", unchanged));
  }

  /** Each record is judged by itself, so the graph needs neither an item's physical images nor any times. */
  private async graphAround(records: Stored[]): Promise<Graph> {
    const { db } = this.catalogue.store;
    const links = records.flatMap(({ kind, document }) => linksOf(kind, document));
    const linked = await this.recordsOf(links.map(({ value }) => value));
    const known = await loadLineage(db, [...linked, ...records], (ids) => this.recordsOf(ids));
    const changedProfiles = [...this.changes.values()].filter(({ kind }) => kind === "profile");
    return {
      get: (id) => known.get(id),
      physicalImagesOf: () => [],
      ownProfile: ownProfilesAmong(await profileRecords(db, changedProfiles)),
      timesOf: () => ({ created: "", modified: "" }),
    };
  }
}
