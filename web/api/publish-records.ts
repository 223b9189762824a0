import { recordsApi } from "../../src/api/records.ts";
import type { RecordSelection } from "../../src/api/schemas.ts";
import { toast } from "../design/toasts.tsx";
import { t } from "../language/words.ts";
import { callApi } from "./client.ts";
import { republishQuestions } from "./publishing.ts";
import { showFailure, toastWithUndo } from "./undoable.ts";

const heldBackNote = (count: number) =>
  t(
    "Not published: {count, plural, one {# record} other {# records}} that an import held back. Open each to publish it.",
    { count },
  );

const leftOutNote = (count: number) =>
  count > 1
    ? t("Left out: {count} withdrawn scans or originals.", { count })
    : t("Left out: 1 withdrawn scan or original.");

/** Publishes the records, and says what was done and what stays a draft. Returns whether the write succeeded. */
export async function publishRecords(selection: RecordSelection, describe: (count: number) => string) {
  try {
    const withdrawn = await callApi(recordsApi.withdrawnImages, { selection });
    const republish = withdrawn.length > 0 ? await republishQuestions.ask(withdrawn) : [];
    if (!republish) return false;
    const { batch, count, heldBack, leftOut } = await callApi(recordsApi.publish, { selection, republish });
    const notes = [...(heldBack > 0 ? [heldBackNote(heldBack)] : []), ...(leftOut > 0 ? [leftOutNote(leftOut)] : [])];
    if (batch || notes.length === 0) toastWithUndo([describe(count), ...notes].join("\n"), batch);
    else toast({ message: notes.join("\n") });
    return true;
  } catch (error) {
    showFailure(error);
    return false;
  }
}
