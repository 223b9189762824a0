import { recordsApi } from "../../src/api/records.ts";
import { isSharedKind } from "../../src/model/accounts/roles.ts";
import { callApi } from "../api/client.ts";
import { publishRecords } from "../api/publish-records.ts";
import { runUndoable } from "../api/undoable.ts";
import { Button } from "../design/button.tsx";
import { nounFor, pluralise } from "../design/format.ts";
import type { ActionProps } from "./action-props.ts";

/** Publishes or withdraws the selected records. A name or term is only approved: it shows where a public record uses it. */
export function ApproveAction({ selection, kind, done }: ActionProps) {
  if (kind === "acquisition") return null;
  async function run(write: Promise<{ batch: string | null; count: number }>, pastTense: string) {
    if (await runUndoable(write, ({ count }) => `${pluralise(count, nounFor(kind))} ${pastTense}.`)) done();
  }
  async function publish() {
    if (await publishRecords(selection, (count) => `${pluralise(count, nounFor(kind))} published.`)) done();
  }
  return (
    <>
      {isSharedKind(kind) ? (
        <Button onPress={() => run(callApi(recordsApi.approve, { selection }), "approved")}>Approve</Button>
      ) : (
        <Button onPress={publish}>Publish</Button>
      )}
      <Button onPress={() => run(callApi(recordsApi.approve, { selection, approved: false }), "withdrawn")}>
        Withdraw
      </Button>
    </>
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
