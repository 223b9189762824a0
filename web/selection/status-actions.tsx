import { recordsApi } from "../../src/api/records.ts";
import { isSharedKind } from "../../src/model/accounts/roles.ts";
import { callApi } from "../api/client.ts";
import { publishRecords } from "../api/publish-records.ts";
import { runUndoable } from "../api/undoable.ts";
import { Button } from "../design/button.tsx";
import { countOf } from "../design/kind-words.ts";
import { t } from "../language/words.ts";
import type { ActionProps } from "./action-props.ts";

/** Publishes or withdraws the selected records. A name or term is only approved: it shows where a public record uses it. */
export function ApproveAction({ selection, kind, done }: ActionProps) {
  if (kind === "acquisition") return null;
  async function setApproved(approved: boolean) {
    const describe = ({ count }: { count: number }) =>
      approved
        ? t("{records} approved.", { records: countOf(kind, count) })
        : t("{records} withdrawn.", { records: countOf(kind, count) });
    if (await runUndoable(callApi(recordsApi.approve, { selection, approved }), describe)) done();
  }
  async function publish() {
    if (await publishRecords(selection, (count) => t("{records} published.", { records: countOf(kind, count) })))
      done();
  }
  return (
    <>
      {isSharedKind(kind) ? (
        <Button onPress={() => setApproved(true)}>{t("Approve")}</Button>
      ) : (
        <Button onPress={publish}>{t("Publish")}</Button>
      )}
      <Button onPress={() => setApproved(false)}>{t("Withdraw")}</Button>
    </>
  );
}

/** Moves the selected records to the bin. */
export function RemoveAction({ selection, kind, done }: ActionProps) {
  const remove = async () => {
    const describe = ({ count }: { count: number }) =>
      t("{records} put in the bin.", { records: countOf(kind, count) });
    if (await runUndoable(callApi(recordsApi.remove, { selection }), describe)) done();
  };
  return <Button onPress={remove}>{t("Remove")}</Button>;
}
