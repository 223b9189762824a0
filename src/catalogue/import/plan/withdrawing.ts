// When a later import holds a row back, its record is withdrawn. If a person then approves it, it stays approved.

import type { FieldProblem, Hold } from "../../../formats/import-source.ts";
import type { Change } from "../../../model/records/record.ts";
import { problem } from "../../../problems/problem.ts";
import { APPROVED_MARKER, HELD_MARKER } from "../origin.ts";
import { quoteCell } from "./holds.ts";
import type { RowPlan } from "./row-plan.ts";
import { valueDigest } from "./three-way-merge.ts";

const digestOfHolds = (holds: readonly Hold[]) =>
  holds.length > 0 ? valueDigest(holds.map(({ column, value }) => [column, value])) : undefined;

function withMarker(record: Change, name: string, note: string | undefined): Change {
  if (!record.origin || record.origin.digests[name] === note) return record;
  const { [name]: _, ...others } = record.origin.digests;
  return {
    ...record,
    origin: { ...record.origin, digests: note === undefined ? others : { ...others, [name]: note } },
  };
}

function withRecord(plan: RowPlan, record: Change, remarks: FieldProblem[] = []): RowPlan {
  const others = plan.changes.filter(({ id }) => id !== record.id);
  return { ...plan, record, changes: [record, ...others], remarks: [...plan.remarks, ...remarks] };
}

const isChanged = (plan: RowPlan) => plan.changes.includes(plan.record);

const causeOf = ({ column, value }: Hold) =>
  column === null ? problem("held-back-by-file") : problem("held-back-by-cell", { cell: quoteCell(value) });

/** The record loses the note of its approval too, so that an import which no longer holds the row back approves it again. */
function withdraw(plan: RowPlan, hold: Hold): RowPlan {
  const record = { ...withMarker(plan.record, APPROVED_MARKER, undefined), approved: false };
  return withRecord(plan, record, [
    { field: hold.column, ...problem("held-record-withdrawn", { cause: causeOf(hold) }) },
  ]);
}

/** The plan of a row, with what holds it back noted, and its record withdrawn if that is new. */
export function applyHolds(plan: RowPlan, holds: readonly Hold[], overwrite: boolean): RowPlan {
  const [hold] = holds;
  const digest = digestOfHolds(holds);
  const notes = plan.record.origin?.digests ?? {};
  const record = withMarker(plan.record, HELD_MARKER, digest);
  const noted = record === plan.record ? plan : withRecord(plan, record);
  // The note alone is no reason for a revision.
  const kept = isChanged(plan) ? noted : plan;
  if (!hold || !record.approved) return kept;

  // With no note, a row that changes nothing was already held back when a person approved its record.
  const isNew = notes[HELD_MARKER] ? notes[HELD_MARKER] !== digest : isChanged(plan) || APPROVED_MARKER in notes;
  if (isNew || overwrite) return withdraw(noted, hold);
  const remark = { field: hold.column, ...problem("held-record-stays-approved", { cause: causeOf(hold) }) };
  return { ...kept, remarks: [...kept.remarks, remark] };
}

/** A row of the catalogue's own export repeats what the record holds, so only an edited cell withdraws it. */
export function applyEditedHolds(plan: RowPlan, holds: readonly Hold[], editedColumns: readonly string[]): RowPlan {
  const hold = holds.find(({ column }) => column !== null && editedColumns.includes(column));
  const takesEffect = plan.changes.length > 0 || hold?.column === "publish";
  return hold && plan.record.approved && takesEffect ? withdraw(plan, hold) : plan;
}
