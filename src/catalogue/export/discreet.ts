import { isAuthority, isInternal } from "../../model/elements/kinds.ts";
import { without } from "../../model/elements/walk.ts";
import { assemble } from "../../model/gate/assemble.ts";
import type { Graph } from "../../model/gate/graph.ts";
import { type Lens, lensOf, type Names } from "../../model/gate/lens.ts";
import { accessDespite, obstaclesTo } from "../../model/gate/obstacles.ts";
import { remembered } from "../../model/gate/remembered.ts";
import type { View } from "../../model/gate/view.ts";
import { isClosed, withheldFrom } from "../../model/gate/withholding.ts";
import { profileInForce } from "../../model/profiles/in-force.ts";
import type { CatalogueRecord } from "../../model/records/record.ts";
import { recordsToView, type Stored } from "../../store/records.ts";
import type { Catalogue } from "../catalogue.ts";
import { loadGraph } from "../read/graph.ts";
import { Reader } from "../read/reader.ts";

const names: Names = new WeakMap();

function lensOn(graph: Graph, today: string): Lens {
  const isKept = (record: CatalogueRecord | undefined) =>
    record !== undefined && !record.removed && !isInternal(record.kind) && !isClosed(record);
  const accessTo = remembered((record: CatalogueRecord) =>
    accessDespite(isAuthority(record.kind) ? [] : obstaclesTo(record, graph, today)),
  );
  const see = remembered((record: CatalogueRecord) => {
    if (!isKept(record)) return undefined;
    const { own } = profileInForce(record, graph);
    const withheld = withheldFrom({ ...record, approved: true }, own, (id) => !isKept(graph.get(id)));
    return { ...record, document: without(record.kind, record.document, withheld) } as CatalogueRecord;
  });
  return lensOf({ graph, see, accessTo, showsImagesOf: (record) => accessTo(record).images }, names);
}

/**
 * For staff's exports to formats that cannot mark a value as private: drafts and restricted records are there, but
 * not what is staff-only by its declaration or by a profile, nor the actors that are closed to the public.
 */
export class DiscreetReader extends Reader<View> {
  constructor(private readonly catalogue: Catalogue) {
    super(catalogue, "staff", () => undefined);
  }

  override async viewsBy<Key extends "n" | "id">(key: Key, values: readonly Stored[Key][]): Promise<View[]> {
    const { db } = this.catalogue.store;
    const records = await recordsToView(db, key, values);
    const lens = lensOn(await loadGraph(db, records, this.catalogue.shared), this.catalogue.today());
    const views = new Map<string | number, View | undefined>(records.map((each) => [each[key], assemble(each, lens)]));
    return values.flatMap((value) => views.get(value) ?? []);
  }
}
