import { recordsApi, type SavedRecord } from "../../src/api/records.ts";
import { toast } from "../design/toasts.tsx";
import { t, terms } from "../language/words.ts";
import { asError, callApi } from "./client.ts";
import { detectSignOut, refetchAll } from "./hooks.ts";
import { problemText } from "./problems.ts";

export function showFailure(error: unknown): void {
  detectSignOut(error);
  toast({ message: asError(error).message, failed: true });
}

type Undo = (batch: string) => Promise<{ batch: string | null }>;

const undoBatch: Undo = (id) => callApi(recordsApi.undo, { id });

/** Shows what was done, with an Undo button in place of an "are you sure" prompt. Redo is an undo of the undo. */
export function toastWithUndo(
  message: string,
  batch: string | null,
  { label = t("Undo"), undo = undoBatch } = {},
): void {
  void refetchAll();
  if (!batch) {
    toast({ message: t("Nothing had to change.") });
    return;
  }
  const isUndo = label === "Undo";
  const doneMessage = isUndo ? t("Undone.") : t("Redone.");
  const nextLabel = isUndo ? t("Redo") : t("Undo");
  const run = () =>
    undo(batch).then((undone) => toastWithUndo(doneMessage, undone.batch, { label: nextLabel, undo }), showFailure);
  toast({ message, action: { label, run } });
}

const MAX_WARNINGS = 3;

/** Confirms a save and lists its warnings, except those for `missingFields`, which the form already shows. */
export function toastSaved(message: string, { batch, warnings }: SavedRecord, missingFields: string[] = []): void {
  const unlisted = warnings.filter(({ field }) => !missingFields.includes(field));
  const lines = unlisted.map((warning) => `${terms(warning.field)}: ${problemText(warning)}`);
  const more = lines.length > MAX_WARNINGS ? [t("And {number} more.", { number: lines.length - MAX_WARNINGS })] : [];
  if (batch) toastWithUndo([message, ...lines.slice(0, MAX_WARNINGS), ...more].join("\n"), batch);
}

/** Awaits a write, then shows a toast with Undo or with the error. Returns whether the write succeeded. */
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
