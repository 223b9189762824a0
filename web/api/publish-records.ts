import { recordsApi } from "../../src/api/records.ts";
import type { RecordSelection } from "../../src/api/schemas.ts";
import { pluralise } from "../design/format.ts";
import { toast } from "../design/toasts.tsx";
import { callApi } from "./client.ts";
import { showFailure, toastWithUndo } from "./undoable.ts";

const heldBackNote = (count: number) =>
  `Not published: ${pluralise(count, "record")} that an import held back. Open each to publish it.`;

/** Publishes the records, and says what was done and what stays a draft. Returns whether the write succeeded. */
export async function publishRecords(selection: RecordSelection, describe: (count: number) => string) {
  try {
    const { batch, count, heldBack } = await callApi(recordsApi.publish, { selection });
    if (heldBack === 0) toastWithUndo(describe(count), batch);
    else if (batch) toastWithUndo(`${describe(count)}\n${heldBackNote(heldBack)}`, batch);
    else toast({ message: heldBackNote(heldBack) });
    return true;
  } catch (error) {
    showFailure(error);
    return false;
  }
}
