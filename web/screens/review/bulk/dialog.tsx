import { useState } from "react";
import { ToggleButton } from "react-aria-components";
import type { BulkEdit } from "../../../../src/model/api/bulk.ts";
import { link } from "../../../../src/model/elements/declare.ts";
import { type Kind, parentKinds, physicalKinds } from "../../../../src/model/elements/kinds.ts";
import { capitalised } from "../../../../src/model/wording.ts";
import { showFailure } from "../../../api/undoable.ts";
import { useSession } from "../../../app/session.ts";
import { Button } from "../../../design/button.tsx";
import { Dialog, DialogButton } from "../../../design/dialog.tsx";
import { Select } from "../../../design/inputs.tsx";
import { counted, nounFor } from "../../../design/words.ts";
import { Field } from "../../../form/fields/field.tsx";
import { settled } from "../../../form/pending.ts";
import { textOf } from "../../../form/values.ts";
import type { ActionProps } from "../../../selection/action.ts";
import { type Asked, BulkForm, nothingAsked } from "./form.tsx";
import { editsFrom } from "./intents.ts";
import { BulkPreview } from "./preview.tsx";

/** The replacement comes first, so that it does not reach into what the same edit sets. */
const editsOf = (of: Kind, asked: Asked = nothingAsked): BulkEdit[] => [
  ...(asked.find
    ? [{ op: "replace", of, path: asked.within || undefined, find: asked.find, with: asked.with } as const]
    : []),
  ...Object.values(asked.intents).flatMap(editsFrom),
];

function BulkDialog({ selection, kind, count, done, onClose }: ActionProps & { onClose(): void }) {
  const { can } = useSession();
  const kinds: Kind[] = kind === "item" ? [kind, ...physicalKinds] : [kind];
  const [of, setOf] = useState(kind);
  const [asked, setAsked] = useState<Partial<Record<Kind, Asked>>>({});
  const [parent, setParent] = useState("");
  const [status, setStatus] = useState("");
  const [isPreviewing, setPreviewing] = useState(false);
  const homes = parentKinds[kind].filter((each) => each !== "institute");
  /** A name that is half typed is taken in before its field goes. */
  const leaving = (go: () => void) => settled().then(go, showFailure);
  const request = {
    selection,
    edits: kinds.flatMap((each) => editsOf(each, asked[each])),
    parent: parent || undefined,
    approved: status ? status === "approve" : undefined,
  };
  function finish() {
    onClose();
    done();
  }
  return (
    <Dialog wide title={`Edit ${counted(count, nounFor(kind))}`} onClose={onClose}>
      {isPreviewing ? (
        <BulkPreview request={request} onBack={() => setPreviewing(false)} onDone={finish} />
      ) : (
        <>
          {kinds.length > 1 && (
            <div className="row">
              {kinds.map((each) => (
                <ToggleButton
                  key={each}
                  className="button"
                  isSelected={each === of}
                  onChange={() => leaving(() => setOf(each))}
                >
                  {each === kind ? capitalised(nounFor(each)) : `Their ${nounFor(each)}`}s
                  {editsOf(each, asked[each]).length > 0 && <span className="badge good">edited</span>}
                </ToggleButton>
              ))}
            </div>
          )}
          <div className="bulk-body" key={of}>
            <BulkForm
              selection={selection}
              of={of}
              asked={asked[of] ?? nothingAsked}
              onChange={(change) => setAsked((now) => ({ ...now, [of]: change(now[of] ?? nothingAsked) }))}
            />
          </div>
          <div className="bulk-trio bulk-foot">
            {homes.length > 0 && (
              <Field
                kind={kind}
                path="parent"
                element={link(homes, { label: "Move to", help: "" })}
                value={parent}
                onChange={(id) => setParent(textOf(id))}
              />
            )}
            {can("editor") && kind !== "acquisition" && (
              <Select label="Approval" value={status} onChange={({ target }) => setStatus(target.value)}>
                <option value="">Leave as it is</option>
                <option value="approve">Approve</option>
                <option value="withdraw">Withdraw</option>
              </Select>
            )}
            <Button tone="primary" onPress={() => leaving(() => setPreviewing(true))}>
              Preview the changes
            </Button>
          </div>
        </>
      )}
    </Dialog>
  );
}

export const BulkAction = (props: ActionProps) => (
  <DialogButton label="Edit…">{(close) => <BulkDialog {...props} onClose={close} />}</DialogButton>
);
