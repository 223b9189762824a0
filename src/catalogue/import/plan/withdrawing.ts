// A later import that closes a row withdraws its record. A person who approves it after that has the last word.
import type { FieldProblem, Hold } from "../../../formats/import-source.ts";
import type { Change } from "../../../model/records/record.ts";
import { APPROVED_MARKER } from "../origin.ts";
import { quoted } from "./holds.ts";
import type { RowPlan } from "./row-plan.ts";
import { valueDigest } from "./three-way-merge.ts";

/** Noted in a record's origin: the digest of what held its row back at the last import. */
const HELD = "(held)";

const digestOfHolds = (holds: readonly Hold[]) =>
  holds.length > 0 ? valueDigest(holds.map(({ column, value }) => [column, value])) : undefined;

function withNote(record: Change, name: string, note: string | undefined): Change {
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

const reasonIn = ({ column, value }: Hold) =>
  column === null ? "the file holds it back" : `${quoted(value)} holds it back`;

/** The record loses the note of its approval too, so that an import which opens the row approves it again. */
function withdrawn(plan: RowPlan, hold: Hold): RowPlan {
  const record = { ...withNote(plan.record, APPROVED_MARKER, undefined), approved: false };
  return withRecord(plan, record, [{ field: hold.column, message: `${reasonIn(hold)}; the record is withdrawn` }]);
}

/** The plan of a row, with what holds it back noted, and its record withdrawn if that is new. */
export function underHolds(plan: RowPlan, holds: readonly Hold[], overwrite: boolean): RowPlan {
  const [hold] = holds;
  const digest = digestOfHolds(holds);
  const notes = plan.record.origin?.digests ?? {};
  const record = withNote(plan.record, HELD, digest);
  const noted = record === plan.record ? plan : withRecord(plan, record);
  // The note alone is no reason for a revision.
  const kept = isChanged(plan) ? noted : plan;
  if (!hold || !record.approved) return kept;

  // With no note, a row that changes nothing was already closed when a person approved its record.
  const isNew = notes[HELD] ? notes[HELD] !== digest : isChanged(plan) || APPROVED_MARKER in notes;
  if (isNew || overwrite) return withdrawn(noted, hold);
  const message = `${reasonIn(hold)}, but it was approved in the catalogue and stays so (--overwrite withdraws it)`;
  return { ...kept, remarks: [...kept.remarks, { field: hold.column, message }] };
}

/** A row of the catalogue's own export repeats what the record holds, so only an edited cell withdraws it. */
export function underEditedHolds(plan: RowPlan, holds: readonly Hold[], editedColumns: readonly string[]): RowPlan {
  const hold = holds.find(({ column }) => column !== null && editedColumns.includes(column));
  return hold && plan.record.approved && plan.changes.length > 0 ? withdrawn(plan, hold) : plan;
}
