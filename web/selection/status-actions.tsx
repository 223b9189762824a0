import { recordsApi } from "../../src/api/records.ts";
import { callApi } from "../api/client.ts";
import { runUndoable } from "../api/undoable.ts";
import { Button } from "../design/button.tsx";
import { nounFor, pluralise } from "../design/format.ts";
import type { ActionProps } from "./action-props.ts";

/** Approves or withdraws the selected records. */
export function ApproveAction({ selection, kind, done }: ActionProps) {
  const setApproved = async (approved: boolean) => {
    const describe = ({ count }: { count: number }) =>
      `${pluralise(count, nounFor(kind))} ${approved ? "approved" : "withdrawn"}.`;
    if (await runUndoable(callApi(recordsApi.approve, { selection, approved }), describe)) done();
  };
  return (
    kind !== "acquisition" && (
      <>
        <Button onPress={() => setApproved(true)}>Approve</Button>
        <Button onPress={() => setApproved(false)}>Withdraw</Button>
      </>
    )
  );
}

/** Moves the selected records to the bin. */
export function RemoveAction({ selection, kind, done }: ActionProps) {
  const remove = async () => {
    const describe = ({ count }: { count: number }) => `${pluralise(count, nounFor(kind))} put in the bin.`;
    if (await runUndoable(callApi(recordsApi.remove, { selection }), describe)) done();
  };
  return <Button onPress={remove}>Remove</Button>;
}
