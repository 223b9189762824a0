import { recordsApi } from "../../src/api/records.ts";
import { callApi } from "../api/client.ts";
import { runUndoable } from "../api/undoable.ts";
import { Button } from "../design/button.tsx";
import { nounFor, pluralise } from "../design/format.ts";
import type { ActionProps } from "./action.ts";

export function RemoveAction({ selection, kind, done }: ActionProps) {
  const remove = async () => {
    const describe = ({ count }: { count: number }) => `${pluralise(count, nounFor(kind))} put in the bin.`;
    if (await runUndoable(callApi(recordsApi.remove, { selection }), describe)) done();
  };
  return <Button onPress={remove}>Remove</Button>;
}
