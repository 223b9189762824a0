import { recordsApi } from "../../src/api/records.ts";
import { callApi } from "../api/client.ts";
import { runUndoable } from "../api/undoable.ts";
import { Button } from "../design/button.tsx";
import { nounFor, pluralise } from "../design/format.ts";
import type { ActionProps } from "./action.ts";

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
