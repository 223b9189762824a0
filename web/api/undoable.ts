import { recordsApi, type SavedRecord } from "../../src/model/api/records.ts";
import { toast } from "../design/toasts.tsx";
import { asError, call } from "./client.ts";
import { noticeSignOut, refresh } from "./hooks.ts";

export function showFailure(error: unknown): void {
  noticeSignOut(error);
  toast({ message: asError(error).message, failed: true });
}

type Undo = (batch: string) => Promise<{ batch: string | null }>;

const undoBatch: Undo = (id) => call(recordsApi.undo, { id });

/** Says what was done, and offers to take it back. This stands in for "are you sure". A redo undoes the undo. */
export function announce(message: string, batch: string | null, { label = "Undo", undo = undoBatch } = {}): void {
  void refresh();
  if (!batch) {
    toast({ message: "Nothing had to change." });
    return;
  }
  const [said, next] = label === "Undo" ? ["Undone.", "Redo"] : ["Redone.", "Undo"];
  const run = () => undo(batch).then((undone) => announce(said, undone.batch, { label: next, undo }), showFailure);
  toast({ message, action: { label, run } });
}

const MOST_WARNINGS = 3;

/** `listed`: the fields whose lack the form shows already. */
export function announceSaved(message: string, { batch, warnings }: SavedRecord, listed: string[] = []): void {
  const lines = warnings.filter(({ field }) => !listed.includes(field)).map((each) => `${each.field}: ${each.message}`);
  const more = lines.length > MOST_WARNINGS ? [`And ${lines.length - MOST_WARNINGS} more.`] : [];
  if (batch) announce([message, ...lines.slice(0, MOST_WARNINGS), ...more].join("\n"), batch);
}

/** Awaits a write, then shows its undo or its refusal. Gives whether it went through. */
export async function undoable<Written extends { batch: string | null }>(
  write: Promise<Written>,
  say: (written: Written) => string,
) {
  try {
    const written = await write;
    announce(say(written), written.batch);
    return true;
  } catch (error) {
    showFailure(error);
    return false;
  }
}
