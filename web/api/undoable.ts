import { recordsApi, type SavedRecord } from "../../src/api/records.ts";
import { toast } from "../design/toasts.tsx";
import { asError, callApi } from "./client.ts";
import { detectSignOut, refetchAll } from "./hooks.ts";

export function showFailure(error: unknown): void {
  detectSignOut(error);
  toast({ message: asError(error).message, failed: true });
}

type Undo = (batch: string) => Promise<{ batch: string | null }>;

const undoBatch: Undo = (id) => callApi(recordsApi.undo, { id });

/** Says what was done, and offers to take it back. This stands in for "are you sure". A redo undoes the undo. */
export function toastWithUndo(message: string, batch: string | null, { label = "Undo", undo = undoBatch } = {}): void {
  void refetchAll();
  if (!batch) {
    toast({ message: "Nothing had to change." });
    return;
  }
  const [doneMessage, next] = label === "Undo" ? ["Undone.", "Redo"] : ["Redone.", "Undo"];
  const run = () =>
    undo(batch).then((undone) => toastWithUndo(doneMessage, undone.batch, { label: next, undo }), showFailure);
  toast({ message, action: { label, run } });
}

const MAX_WARNINGS = 3;

/** `listed`: the fields whose lack the form shows already. */
export function toastSaved(message: string, { batch, warnings }: SavedRecord, listed: string[] = []): void {
  const lines = warnings.filter(({ field }) => !listed.includes(field)).map((each) => `${each.field}: ${each.message}`);
  const more = lines.length > MAX_WARNINGS ? [`And ${lines.length - MAX_WARNINGS} more.`] : [];
  if (batch) toastWithUndo([message, ...lines.slice(0, MAX_WARNINGS), ...more].join("\n"), batch);
}

/** Awaits a write, then shows its undo or its refusal. Gives whether it went through. */
export async function runUndoable<Written extends { batch: string | null }>(
  write: Promise<Written>,
  describe: (written: Written) => string,
) {
  try {
    const written = await write;
    toastWithUndo(describe(written), written.batch);
    return true;
  } catch (error) {
    showFailure(error);
    return false;
  }
}
