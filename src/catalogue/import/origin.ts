import type { Kind } from "../../model/elements/kinds.ts";
import { newId } from "../../model/records/id.ts";
import type { Change } from "../../model/records/record.ts";
import type { TypedDocument } from "../../model/records/summary.ts";

/** Noted in a record's origin, so that no later import approves again what a person has since withdrawn. */
export const APPROVED_MARKER = "(approved)";

/** Noted in a record's origin: the digest of what held its row back at the last import. */
export const HELD_MARKER = "(held)";

export const isHeldBackByImport = ({ origin }: Pick<Change, "origin">) => origin?.digests[HELD_MARKER] !== undefined;

/** In the origin of a scan that has a row of its own: the row's key. The origin's own key is the scan's checksum. */
export const ROW_MARKER = "(row)";

/** In the origin of a downloaded scan: a digest of its address, so that it is not downloaded again. */
export const ADDRESS_MARKER = "(address)";

/** A new record that an import makes. */
export const newImportedRecord = <K extends Kind>(
  record: TypedDocument<K>,
  parent: string | null,
  key: string,
  batch: string,
  approved = false,
) =>
  ({
    kind: record.kind,
    document: record.document,
    id: newId(),
    parent,
    approved,
    removed: false,
    revision: 0,
    origin: { key, batch, digests: approved ? { [APPROVED_MARKER]: "yes" } : {} },
  }) as Change<K> & Change;

/** The record, approved. Undefined if it already is, or if a person has withdrawn it since an import approved it. */
export function approveUnlessWithdrawn<Stored extends Change>(record: Stored, overwrite: boolean): Stored | undefined {
  if (record.approved || !record.origin || (record.origin.digests[APPROVED_MARKER] && !overwrite)) return undefined;
  return {
    ...record,
    approved: true,
    origin: { ...record.origin, digests: { ...record.origin.digests, [APPROVED_MARKER]: "yes" } },
  };
}
