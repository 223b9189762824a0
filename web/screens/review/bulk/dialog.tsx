import { useState } from "react";
import { ToggleButton } from "react-aria-components";
import type { BulkEdit } from "../../../../src/api/bulk.ts";
import { link } from "../../../../src/model/elements/declare.ts";
import { type Kind, parentKinds, physicalKinds } from "../../../../src/model/elements/kinds.ts";
import { showFailure } from "../../../api/undoable.ts";
import { useSession } from "../../../app/session.ts";
import { Button } from "../../../design/button.tsx";
import { Dialog, DialogButton } from "../../../design/dialog.tsx";
import { Select } from "../../../design/inputs.tsx";
import { countOf } from "../../../design/kind-words.ts";
import { Field } from "../../../form/fields/field.tsx";
import { flushPendingInputs } from "../../../form/pending-inputs.ts";
import { KeepsTypedNames } from "../../../form/typed-names.ts";
import { asText } from "../../../form/values.ts";
import { t } from "../../../language/words.ts";
import type { ActionProps } from "../../../selection/action-props.ts";
import { BulkCard, type BulkCardEdits, cardValuesOf } from "./card.tsx";
import { editsFrom } from "./field-edits.ts";
import { BulkForm, type BulkFormState, emptyBulkForm } from "./form.tsx";
import { BulkPreviewStep } from "./preview.tsx";

/** Find-and-replace goes first, so that it does not alter values that the same bulk edit sets. */
function editsOf(of: Kind, formState: BulkFormState = emptyBulkForm): BulkEdit[] {
  const fieldEdits = Object.values(formState.fieldEdits).flatMap(editsFrom);
  if (!formState.find) return fieldEdits;
  const path = formState.within || undefined;
  return [{ op: "replace", of, path, find: formState.find, with: formState.with }, ...fieldEdits];
}

const itemTabs = [
  { of: "card", label: t("Card") },
  { of: "item", label: t("All fields, find and replace") },
  { of: "photograph", label: t("Their originals") },
  { of: "digital-file", label: t("Their scans") },
] as const;

function BulkDialog({ selection, kind, count, done, onClose }: ActionProps & { onClose(): void }) {
  const { can } = useSession();
  const kinds: Kind[] = kind === "item" ? [kind, ...physicalKinds] : [kind];
  const [of, setOf] = useState<Kind | "card">(kind === "item" ? "card" : kind);
  const [cardEdits, setCardEdits] = useState<BulkCardEdits>({});
  const card = cardValuesOf(cardEdits);
  const [formState, setFormState] = useState<Partial<Record<Kind, BulkFormState>>>({});
  const [parent, setParent] = useState("");
  const [status, setStatus] = useState("");
  const [isPreviewing, setPreviewing] = useState(false);
  const parentOptions = parentKinds[kind].filter((each) => each !== "institute");
  /** Commits any half-typed name before its field is unmounted. */
  const afterPendingInputs = (go: () => void) => flushPendingInputs().then(go, showFailure);
  const request = {
    selection,
    edits: kinds.flatMap((each) => editsOf(each, formState[each])),
    card,
    parent: parent || undefined,
    approved: status ? status === "approve" : undefined,
    keepWithdrawn: true,
  };
  function finish() {
    onClose();
    done();
  }
  return (
    <Dialog wide title={t("Edit {records}", { records: countOf(kind, count) })} onClose={onClose}>
      {isPreviewing ? (
        <BulkPreviewStep request={request} onBack={() => setPreviewing(false)} onDone={finish} />
      ) : (
        <>
          {kinds.length > 1 && (
            <div className="row">
              {itemTabs.map(({ of: each, label }) => (
                <ToggleButton
                  key={each}
                  className="button"
                  isSelected={each === of}
                  onChange={() => afterPendingInputs(() => setOf(each))}
                >
                  {label}
                  {(each === "card" ? card : editsOf(each, formState[each]).length > 0) && (
                    <span className="badge good">{t("edited")}</span>
                  )}
                </ToggleButton>
              ))}
            </div>
          )}
          <div className="bulk-body" key={of}>
            {of === "card" ? (
              <BulkCard selection={selection} edits={cardEdits} onChange={setCardEdits} />
            ) : (
              <KeepsTypedNames value>
                <BulkForm
                  selection={selection}
                  of={of}
                  formState={formState[of] ?? emptyBulkForm}
                  onChange={(change) => setFormState((now) => ({ ...now, [of]: change(now[of] ?? emptyBulkForm) }))}
                />
              </KeepsTypedNames>
            )}
          </div>
          <div className="bulk-three-columns bulk-foot">
            {parentOptions.length > 0 && (
              <Field
                kind={kind}
                path="parent"
                element={link(parentOptions, { label: t("Move to"), help: "" })}
                value={parent}
                onChange={(id) => setParent(asText(id))}
              />
            )}
            {can("editor") && kind !== "acquisition" && (
              <Select label={t("Approval")} value={status} onChange={({ target }) => setStatus(target.value)}>
                <option value="">{t("Leave as it is")}</option>
                <option value="approve">{t("Approve")}</option>
                <option value="withdraw">{t("Withdraw")}</option>
              </Select>
            )}
            <Button tone="primary" onPress={() => afterPendingInputs(() => setPreviewing(true))}>
              {t("Preview the changes")}
            </Button>
          </div>
        </>
      )}
    </Dialog>
  );
}

export const BulkAction = (props: ActionProps) => (
  <DialogButton label={t("Edit…")}>{(close) => <BulkDialog {...props} onClose={close} />}</DialogButton>
);
