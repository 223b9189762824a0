import { recordsApi } from "../../src/model/api/records.ts";
import { call } from "../api/client.ts";
import { undoable } from "../api/undoable.ts";
import { Button } from "../design/button.tsx";
import { counted, nounFor } from "../design/words.ts";
import type { ActionProps } from "./action.ts";

export function RemoveAction({ selection, kind, done }: ActionProps) {
  const remove = async () => {
    const say = ({ count }: { count: number }) => `${counted(count, nounFor(kind))} put in the bin.`;
    if (await undoable(call(recordsApi.remove, { selection }), say)) done();
  };
  return <Button onPress={remove}>Remove</Button>;
}
