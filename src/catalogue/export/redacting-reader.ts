import { isAuthorityKind, isInternalKind } from "../../model/elements/kinds.ts";
import { omitValues } from "../../model/elements/walk.ts";
import { assembleView } from "../../model/gate/assemble-view.ts";
import { type AudienceContext, createAudienceContext, type LinkedNameCache } from "../../model/gate/audience.ts";
import type { RecordGraph } from "../../model/gate/graph.ts";
import { effectiveAccess, obstaclesTo } from "../../model/gate/obstacles.ts";
import type { View } from "../../model/gate/view.ts";
import { isPrivateActor, withholdPredicateFor } from "../../model/gate/withholding.ts";
import { memoize } from "../../model/memoize.ts";
import { effectiveProfile } from "../../model/profiles/effective-profile.ts";
import type { CatalogueRecord } from "../../model/records/record.ts";
import { type StoredRecord, timestampedRecordsBy } from "../../store/records.ts";
import type { Catalogue } from "../catalogue.ts";
import { loadGraph } from "../records/read/graph.ts";
import { Reader } from "../records/read/reader.ts";

const linkedNames: LinkedNameCache = new WeakMap();

function redactingContext(graph: RecordGraph, today: string): AudienceContext {
  const isExportable = (record: CatalogueRecord | undefined) =>
    record !== undefined && !record.removed && !isInternalKind(record.kind) && !isPrivateActor(record);
  const accessTo = memoize((record: CatalogueRecord) =>
    effectiveAccess(isAuthorityKind(record.kind) ? [] : obstaclesTo(record, graph, today)),
  );
  const redact = memoize((record: CatalogueRecord) => {
    if (!isExportable(record)) return undefined;
    const { own } = effectiveProfile(record, graph);
    const withheld = withholdPredicateFor({ ...record, approved: true }, own, (id) => !isExportable(graph.get(id)));
    return { ...record, document: omitValues(record.kind, record.document, withheld) } as CatalogueRecord;
  });
  return createAudienceContext(
    { graph, redact, accessTo, showsImagesOf: (record) => accessTo(record).images },
    linkedNames,
  );
}

/**
 * Reads for staff exports in formats that cannot mark a value as private. It includes drafts and restricted records,
 * but omits private actors and every value that its declaration or a profile makes staff-only.
 */
export class RedactingReader extends Reader<View> {
  constructor(private readonly catalogue: Catalogue) {
    super(catalogue, "staff", () => undefined);
  }

  override async viewsBy<Key extends "n" | "id">(key: Key, values: readonly StoredRecord[Key][]): Promise<View[]> {
    const { db } = this.catalogue.store;
    const records = await timestampedRecordsBy(db, key, values);
    const context = redactingContext(await loadGraph(db, records, this.catalogue.recordCache), this.catalogue.today());
    const views = new Map<string | number, View | undefined>(
      records.map((each) => [each[key], assembleView(each, context)]),
    );
    return values.flatMap((value) => views.get(value) ?? []);
  }
}
