import { recordsApi } from "../../src/model/api/records.ts";
import { toast } from "../design/toasts.tsx";
import { call } from "./client.ts";
import { noticeSignOut, refresh } from "./hooks.ts";

export function showFailure(error: unknown): void {
  noticeSignOut(error);
  toast({ message: error instanceof Error ? error.message : String(error), failed: true });
}

/** Says what was done, and offers to take it back. This stands in for "are you sure". */
export function announce(message: string, batch: string | null, undo = "Undo"): void {
  void refresh();
  if (!batch) {
    toast({ message: "Nothing had to change." });
    return;
  }
  const run = () =>
    call(recordsApi.undo, { id: batch }).then(
      (undone) => (undo === "Undo" ? announce("Undone.", undone.batch, "Redo") : announce("Redone.", undone.batch)),
      showFailure,
    );
  toast({ message, action: { label: undo, run } });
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
