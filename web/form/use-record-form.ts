import { useRef, useState } from "react";
import { recordsApi, type SavedRecord } from "../../src/api/records.ts";
import type { Kind } from "../../src/model/elements/kinds.ts";
import type { StaffView } from "../../src/model/gate/view.ts";
import { asError, callApi, hasStatus } from "../api/client.ts";
import { apiQuery, detectSignOut, queryClient } from "../api/hooks.ts";
import { useSession } from "../app/session.ts";
import { conflictsIn, type Edits, readDraft, saveDraft, withEdits } from "./drafts.ts";
import { flushPendingInputs } from "./pending-inputs.ts";
import { withTypedNamesSaved } from "./typed-names.ts";
import { type FormValues, isSameFormValue, toApiDocument } from "./values.ts";

/** A stored record, or the kind and parent of a new one. */
export type EditTarget = StaffView | { kind: Kind; parent: string | null };

export type RecordForm = ReturnType<typeof useRecordForm>;

/**
 * The state of one form. `scope` keeps the draft of a table's cell apart from that of the whole record. A new record
 * starts with the `defaults`.
 */
export function useRecordForm(target: EditTarget, scope = "", defaults: FormValues = {}) {
  const { user } = useSession();
  const { kind } = target;
  const recordKey = "id" in target ? target.id : `${kind}:${target.parent}`;
  const key = ["fototeca-draft", user.id, recordKey, scope].join(":");
  const stored: FormValues = "id" in target ? target.document : defaults;
  const [edits, setEdits] = useState(() => readDraft(key));
  const [error, setError] = useState<Error>();
  const [isDraftStored, setDraftStored] = useState(true);
  const [saving, setSaving] = useState(false);
  const latest = useRef({ edits, saving: false });

  function replaceEdits(next: Edits) {
    latest.current.edits = next;
    setEdits(next);
    setDraftStored(saveDraft(key, next));
  }

  function setEdit(name: string, from: unknown, to: unknown) {
    replaceEdits({ ...latest.current.edits, [name]: { from, to } });
  }

  function set(name: string, value: unknown) {
    const edit = latest.current.edits[name];
    const isUnsaved = edit && !isSameFormValue(edit.from, edit.to) && !isSameFormValue(edit.to, stored[name]);
    // An unsaved edit keeps the value that it started from, so that a save by someone else shows as a conflict.
    setEdit(name, isUnsaved ? edit.from : stored[name], value);
  }

  /** If someone else saved first, applies the edits to their revision, unless both changed the same element. */
  async function update({ id, revision, document }: StaffView, sent: Edits): Promise<SavedRecord | undefined> {
    if (conflictsIn(document, sent).length > 0) return undefined;
    try {
      return await callApi(recordsApi.update, {
        id,
        revision,
        document: await withTypedNamesSaved(kind, toApiDocument(kind, withEdits(document, sent))),
      });
    } catch (error) {
      if (!hasStatus(error, 409)) throw error;
      const { view } = await queryClient.fetchQuery(apiQuery(recordsApi.get, { id }));
      if (view.revision === revision) throw error;
      return update(view, sent);
    }
  }

  /** Returns undefined if the record was not saved; `error` or `conflicts` then says why. */
  async function save(): Promise<SavedRecord | undefined> {
    if (latest.current.saving) return undefined;
    latest.current.saving = true;
    setSaving(true);
    setError(undefined);
    try {
      await flushPendingInputs();
      const sent = latest.current.edits;
      const saved = await ("id" in target
        ? update(target, sent)
        : callApi(recordsApi.create, {
            kind,
            parent: target.parent,
            document: await withTypedNamesSaved(kind, toApiDocument(kind, withEdits(stored, sent))),
          }));
      if (!saved) return undefined;
      queryClient.setQueryData(apiQuery(recordsApi.get, { id: saved.view.id }).queryKey, saved);
      const savedValues: FormValues = "id" in target ? saved.view.document : {};
      const editedDuringSave = Object.entries(latest.current.edits).filter(([name, edit]) => edit !== sent[name]);
      replaceEdits(
        Object.fromEntries(editedDuringSave.map(([name, { to }]) => [name, { from: savedValues[name], to }])),
      );
      return saved;
    } catch (error) {
      detectSignOut(error);
      setError(asError(error));
      return undefined;
    } finally {
      latest.current.saving = false;
      setSaving(false);
    }
  }

  const values = withEdits(stored, edits);
  return {
    stored,
    values,
    isDirty: !isSameFormValue(values, stored),
    conflicts: conflictsIn(stored, edits),
    isDraftStored,
    saving,
    error,
    save,
    set,
    /** Keeps `value`, and bases the edit on the value that is stored now, which ends the conflict. */
    resolveConflict: (name: string, value: unknown) => setEdit(name, stored[name], value),
    discard() {
      replaceEdits({});
      setError(undefined);
    },
  };
}
