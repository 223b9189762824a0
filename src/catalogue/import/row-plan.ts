// What one row changes.
import type { Description, Incoming, Level, Remark, Source } from "../../formats/incoming.ts";
import type { Document } from "../../model/elements/by-kind.ts";
import { newId } from "../../model/records/id.ts";
import { codeLookup, lookupOf } from "../../model/records/lookup.ts";
import type { Change } from "../../model/records/record.ts";
import { pathOfSlot, slotsOf } from "../../model/records/slots.ts";
import type { Authorities } from "./authorities.ts";
import type { Match } from "./matches.ts";
import { digestOf, firstVersion, labelOfSlot, mergeDocument, mergeSlots } from "./merge.ts";
import type { ImportOptions } from "./options.ts";
import { APPROVED, approvedOnce, imported } from "./origin.ts";
import type { Ties } from "./ties.ts";

export interface Planning {
  source: Source;
  batch: string;
  authorities: Authorities;
  options: ImportOptions;
  /** Only where some source of the import has ties. */
  ties?: Ties;
}

export interface RowPlan {
  /** The row's record and, for an item, its photograph, as they will be. */
  record: Change;
  photograph: Change | undefined;
  changes: Change[];
  remarks: Remark[];
}

const PARENT = "(parent)";
const CONFLICT = "was edited in the catalogue and differs in the file; the edit is kept (--overwrite takes the file's)";

/** A record that the catalogue does not have yet. There is nothing to merge with. */
function create(kind: Level, incoming: Document, parent: string, key: string, row: Incoming, planning: Planning) {
  const { batch, authorities, options } = planning;
  const { document, digests } = firstVersion(slotsOf(kind, incoming), (slot, value) =>
    authorities.resolve(kind, slot, value, true),
  );
  const approved = Boolean(options.approve) && row.publishable !== false;
  // The file says where a row stands; the photograph of an item's row only follows it.
  if (key === row.key) digests[PARENT] = digestOf(parent);
  if (approved) digests[APPROVED] = "yes";
  const origin = { key, batch, digests };
  const record = { kind, document, id: newId(), parent, approved, removed: false, revision: 0, origin } as Change;
  return { record, changed: true, remarks: [] };
}

/** A new collection has its profile before the file speaks, so its row is merged. */
function blankCollection(parent: string, key: string, { batch, options }: Planning): Change<Level> {
  return imported({ kind: "collection", document: { profile: options.profile } }, parent, key, batch);
}

/** `parent` is undefined where the file does not say. */
function update(
  base: Change<Level>,
  incoming: Document,
  parent: string | undefined,
  row: Incoming,
  planning: Planning,
) {
  const { source, batch, authorities, options } = planning;
  const overwrite = options.overwrite ?? false;
  const origin = base.origin ?? { key: row.key, batch, digests: {} };
  const content = mergeDocument(base.kind, base.document, incoming, origin.digests, {
    covers: (slot) => !slot.startsWith("(") && !source.tieSlots?.includes(slot) && source.covers(base.kind, slot),
    resolve: (slot, value, create) => authorities.resolve(base.kind, slot, value, create),
    overwrite,
  });
  const was = new Map([[PARENT, base.revision === 0 ? undefined : base.parent]]);
  const place = mergeSlots(was, new Map(parent ? [[PARENT, parent]] : []), content.digests, {
    covers: () => false,
    resolve: (_slot, value) => value,
    overwrite,
  });
  const moved = parent !== undefined && place.changed;
  const merged = {
    ...base,
    document: content.document,
    parent: moved ? parent : base.parent,
    origin: { ...origin, digests: place.digests },
  } as Change;
  const approved = options.approve && row.publishable !== false ? approvedOnce(merged, overwrite) : undefined;
  const fields = [
    ...content.conflicts.map((slot) => labelOfSlot(base.kind, slot)),
    ...place.conflicts.map(() => "Parent"),
  ];
  return {
    record: approved ?? merged,
    changed: base.revision === 0 || content.changed || moved || approved !== undefined,
    remarks: fields.map((field) => ({ field, message: CONFLICT })),
  };
}

/** A record with some of its slots merged, apart from the rest of its row. It comes back itself if nothing changes. */
export function mergeInto(
  record: Change,
  values: Document,
  slots: readonly string[],
  planning: Omit<Planning, "source">,
) {
  const { batch, authorities, options } = planning;
  const origin = record.origin ?? { key: `id:${record.id}`, batch, digests: {} };
  const { document, digests, changed, conflicts } = mergeDocument(
    record.kind,
    record.document,
    values,
    origin.digests,
    {
      covers: (slot) => slots.includes(slot) || slots.includes(pathOfSlot(slot)),
      resolve: (slot, value, create) => authorities.resolve(record.kind, slot, value, create),
      // What a scan that has just come in says of itself is nobody's edit.
      overwrite: Boolean(options.overwrite) || (record.kind === "digital-file" && record.origin?.batch === batch),
    },
  );
  return {
    record: changed ? ({ ...record, document, origin: { ...origin, digests } } as Change) : record,
    remarks: conflicts.map((slot): Remark => ({ field: labelOfSlot(record.kind, slot), message: CONFLICT })),
  };
}

/** The physical image that an item's row describes: the one made from that row, or with its code, or the first. */
function photographOf({ children }: Match, row: Incoming) {
  const photographs = children.filter((child) => child.kind === "photograph");
  return (
    photographs.find((child) => child.origin?.key === `${row.key}\nphotograph`) ??
    photographs.find((child) => !child.removed && row.code && lookupOf(child) === codeLookup(row.code)) ??
    photographs.find((child) => !child.removed)
  );
}

export function planRow(
  row: Incoming,
  description: Description,
  at: { match: Match | undefined; parent: string | undefined },
  planning: Planning,
): RowPlan {
  const parent = at.parent ?? "";
  const base = at.match?.record ?? (row.level === "collection" && blankCollection(parent, row.key, planning));
  const own = base
    ? update(base, description.document, at.parent, row, planning)
    : create(row.level, description.document, parent, row.key, row, planning);
  const parts = [own];

  const stored = at.match && photographOf(at.match, row);
  if (description.photograph && !stored?.removed) {
    const key = `${row.key}\nphotograph`;
    parts.push(
      stored
        ? update(stored, description.photograph, undefined, { ...row, key }, planning)
        : create("photograph", description.photograph, own.record.id, key, row, planning),
    );
  }
  return {
    record: own.record,
    photograph: parts[1]?.record,
    changes: parts.filter((part) => part.changed).map((part) => part.record),
    remarks: [...own.remarks, ...(parts[1]?.remarks ?? [])],
  };
}
