import { recordsApi } from "../../src/model/api/records.ts";
import { call } from "../api/client.ts";
import { undoable } from "../api/undoable.ts";
import { Button } from "../design/button.tsx";
import { counted, nounFor } from "../design/words.ts";
import type { ActionProps } from "./action.ts";

export function ApproveAction({ selection, kind, done }: ActionProps) {
  const set = async (approved: boolean) => {
    const say = ({ count }: { count: number }) =>
      `${counted(count, nounFor(kind))} ${approved ? "approved" : "withdrawn"}.`;
    if (await undoable(call(recordsApi.approve, { selection, approved }), say)) done();
  };
  return (
    kind !== "acquisition" && (
      <>
        <Button onPress={() => set(true)}>Approve</Button>
        <Button onPress={() => set(false)}>Withdraw</Button>
      </>
    )
  );
}
