// What one row changes.

import type {
  FieldProblem,
  ImportSource,
  MappedDocuments,
  RecordLevel,
  SourceRecord,
} from "../../../formats/import-source.ts";
import type { Document } from "../../../model/elements/by-kind.ts";
import { newId } from "../../../model/records/id.ts";
import { codeLookupKey, lookupKeyOf } from "../../../model/records/lookup-keys.ts";
import type { Change } from "../../../model/records/record.ts";
import { pathOfSlot, toSlots } from "../../../model/records/slots.ts";
import { problem } from "../../../problems/problem.ts";
import type { AuthorityResolver } from "../match/authority-resolver.ts";
import { newCollectionSettings } from "../match/container-resolver.ts";
import type { LinkTargetResolver } from "../match/link-target-resolver.ts";
import type { RecordMatch } from "../match/match-candidates.ts";
import type { ImportOptions } from "../options.ts";
import { APPROVED_MARKER, approveUnlessWithdrawn, newImportedRecord } from "../origin.ts";
import { createFromSlots, labelOfSlot, mergeSlots, threeWayMerge, valueDigest } from "./three-way-merge.ts";

export interface MergeContext {
  /** The id of the import's batch. */
  batch: string;
  authorities: AuthorityResolver;
  options: Pick<
    ImportOptions,
    "approve" | "overwrite" | "profile" | "mapping" | "columnChoices" | "skipEmbedded" | "takeEmbeddedRights"
  >;
}

export interface PlanContext extends MergeContext {
  source: ImportSource;
  /** Only where some source of the import has deferred links. */
  linkTargets?: LinkTargetResolver;
}

export interface RowPlan {
  /** The row's record and, for an item, its photograph, as they will be. */
  record: Change;
  photograph: Change | undefined;
  changes: Change[];
  remarks: FieldProblem[];
}

const PARENT_SLOT = "(parent)";

/** An origin's digests also hold notes that are not about a slot. Their names are in brackets. */
const isMarker = (name: string) => name.startsWith("(");

const conflictIn = (field: string): FieldProblem => ({ field, ...problem("catalogue-edit-kept") });

/** A record that the catalogue does not have yet. There is nothing to merge with. */
function planCreation(
  kind: RecordLevel,
  incoming: Document,
  parent: string,
  key: string,
  row: SourceRecord,
  context: PlanContext,
) {
  const { batch, authorities, options } = context;
  const { document, digests } = createFromSlots(toSlots(kind, incoming), (slot, value) =>
    authorities.resolve(kind, slot, value, true),
  );
  const approved = Boolean(options.approve) && row.publishable !== false;
  // The parent is merged like a value on later imports. An item's photograph has no parent in the file.
  if (key === row.key) digests[PARENT_SLOT] = valueDigest(parent);
  if (approved) digests[APPROVED_MARKER] = "yes";
  const origin = { key, batch, digests };
  const record = { kind, document, id: newId(), parent, approved, removed: false, revision: 0, origin } as Change;
  return { record, changed: true, remarks: [] };
}

/** A new collection starts with the chosen profile and language, and its row is then merged into that. */
function blankCollection(parent: string, key: string, { batch, options }: PlanContext): Change<RecordLevel> {
  return newImportedRecord({ kind: "collection", document: newCollectionSettings(options) }, parent, key, batch);
}

/** `parent` is undefined where the file does not say. */
function planUpdate(
  base: Change<RecordLevel>,
  incoming: Document,
  parent: string | undefined,
  row: SourceRecord,
  context: PlanContext,
) {
  const { source, batch, authorities, options } = context;
  const overwrite = options.overwrite ?? false;
  const origin = base.origin ?? { key: row.key, batch, digests: {} };
  const content = threeWayMerge(base.kind, base.document, incoming, origin.digests, {
    covers: (slot) =>
      !isMarker(slot) && !source.deferredLinkSlots?.includes(slot) && source.coversSlot(base.kind, slot),
    resolve: (slot, value, create) => authorities.resolve(base.kind, slot, value, create),
    overwrite,
  });
  const currentParent = new Map([[PARENT_SLOT, base.revision === 0 ? undefined : base.parent]]);
  const parentMerge = mergeSlots(currentParent, new Map(parent ? [[PARENT_SLOT, parent]] : []), content.digests, {
    covers: () => false,
    resolve: (_slot, value) => value,
    overwrite,
  });
  const moved = parent !== undefined && parentMerge.changed;
  const merged = {
    ...base,
    document: content.document,
    parent: moved ? parent : base.parent,
    origin: { ...origin, digests: parentMerge.digests },
  } as Change;
  const approved = options.approve && row.publishable !== false ? approveUnlessWithdrawn(merged, overwrite) : undefined;
  const fields = [
    ...content.conflicts.map((slot) => labelOfSlot(base.kind, slot)),
    ...parentMerge.conflicts.map(() => "Parent"),
  ];
  return {
    record: approved ?? merged,
    changed: base.revision === 0 || content.changed || moved || approved !== undefined,
    remarks: fields.map(conflictIn),
  };
}

/** A record with some of its slots merged, apart from the rest of its row. It comes back itself if nothing changes. */
export function mergeSlotsIntoRecord(
  record: Change,
  values: Document,
  slots: readonly string[],
  context: MergeContext,
) {
  const { batch, authorities, options } = context;
  const origin = record.origin ?? { key: `id:${record.id}`, batch, digests: {} };
  const { document, digests, changed, conflicts } = threeWayMerge(
    record.kind,
    record.document,
    values,
    origin.digests,
    {
      covers: (slot) => slots.includes(slot) || slots.includes(pathOfSlot(slot)),
      resolve: (slot, value, create) => authorities.resolve(record.kind, slot, value, create),
      // The values of a scan that this import attached came from the scan, so they are no person's edit.
      overwrite: Boolean(options.overwrite) || (record.kind === "digital-file" && record.origin?.batch === batch),
    },
  );
  return {
    record: changed ? ({ ...record, document, origin: { ...origin, digests } } as Change) : record,
    remarks: conflicts.map((slot) => conflictIn(labelOfSlot(record.kind, slot))),
  };
}

/** The physical image that an item's row describes: the one made from that row, or with its code, or the first. */
function findRowPhotograph({ children }: RecordMatch, row: SourceRecord) {
  const photographs = children.filter((child) => child.kind === "photograph");
  return (
    photographs.find((child) => child.origin?.key === `${row.key}\nphotograph`) ??
    photographs.find((child) => !child.removed && row.code && lookupKeyOf(child) === codeLookupKey(row.code)) ??
    photographs.find((child) => !child.removed)
  );
}

export function planRow(
  row: SourceRecord,
  documents: MappedDocuments,
  placement: { match: RecordMatch | undefined; parent: string | undefined },
  context: PlanContext,
): RowPlan {
  const parent = placement.parent ?? "";
  const base = placement.match?.record ?? (row.level === "collection" && blankCollection(parent, row.key, context));
  const own = base
    ? planUpdate(base, documents.document, placement.parent, row, context)
    : planCreation(row.level, documents.document, parent, row.key, row, context);
  const parts = [own];

  const stored = placement.match && findRowPhotograph(placement.match, row);
  if (documents.photograph && !stored?.removed) {
    const key = `${row.key}\nphotograph`;
    parts.push(
      stored
        ? planUpdate(stored, documents.photograph, undefined, { ...row, key }, context)
        : planCreation("photograph", documents.photograph, own.record.id, key, row, context),
    );
  }
  return {
    record: own.record,
    photograph: parts[1]?.record,
    changes: parts.filter((part) => part.changed).map((part) => part.record),
    remarks: [...own.remarks, ...(parts[1]?.remarks ?? [])],
  };
}
