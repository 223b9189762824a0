import { useRef, useState } from "react";
import { recordsApi, type SavedRecord } from "../../src/api/records.ts";
import type { Kind } from "../../src/model/elements/kinds.ts";
import type { StaffView } from "../../src/model/gate/view.ts";
import { asError, callApi, hasStatus } from "../api/client.ts";
import { apiQuery, detectSignOut, queryClient } from "../api/hooks.ts";
import { useSession } from "../app/session.ts";
import { conflictsIn, type Edits, readDraft, saveDraft, withEdits } from "./drafts.ts";
import { flushPendingInputs } from "./pending-inputs.ts";
import { type FormValues, isSameFormValue, toApiDocument } from "./values.ts";

/** A stored record, or the kind and place of a new one. */
export type EditTarget = StaffView | { kind: Kind; parent: string | null };

export type RecordForm = ReturnType<typeof useRecordForm>;

/**
 * The state of one form. `scope` keeps the draft of a table's cell apart from that of the whole record. A new record
 * starts with the `defaults`.
 */
export function useRecordForm(subject: EditTarget, scope = "", defaults: FormValues = {}) {
  const { user } = useSession();
  const { kind } = subject;
  const key = ["fototeca-draft", user.id, "id" in subject ? subject.id : `${kind}:${subject.parent}`, scope].join(":");
  const stored: FormValues = "id" in subject ? subject.document : defaults;
  const [edits, setEdits] = useState(() => readDraft(key));
  const [error, setError] = useState<Error>();
  const [isDraftStored, setDraftStored] = useState(true);
  const [saving, setSaving] = useState(false);
  const latest = useRef({ edits, saving: false });

  function change(next: Edits) {
    latest.current.edits = next;
    setEdits(next);
    setDraftStored(saveDraft(key, next));
  }

  function set(name: string, to: unknown, from?: { value: unknown }) {
    const old = latest.current.edits[name];
    const since =
      old && !isSameFormValue(old.from, old.to) && !isSameFormValue(old.to, stored[name]) ? old.from : stored[name];
    change({ ...latest.current.edits, [name]: { from: from ? from.value : since, to } });
  }

  /** Where others changed only other elements, both changes are kept. */
  async function update({ id, revision, document }: StaffView, sent: Edits): Promise<SavedRecord | undefined> {
    if (conflictsIn(document, sent).length > 0) return undefined;
    try {
      return await callApi(recordsApi.update, {
        id,
        revision,
        document: toApiDocument(kind, withEdits(document, sent)),
      });
    } catch (error) {
      if (!hasStatus(error, 409)) throw error;
      const { view } = await queryClient.fetchQuery(apiQuery(recordsApi.get, { id }));
      if (view.revision === revision) throw error;
      return update(view, sent);
    }
  }

  /** Gives nothing if it was not saved; `error` or `clashes` then says why. */
  async function save(): Promise<SavedRecord | undefined> {
    if (latest.current.saving) return undefined;
    latest.current.saving = true;
    setSaving(true);
    setError(undefined);
    try {
      await flushPendingInputs();
      const sent = latest.current.edits;
      const saved = await ("id" in subject
        ? update(subject, sent)
        : callApi(recordsApi.create, {
            kind,
            parent: subject.parent,
            document: toApiDocument(kind, withEdits(stored, sent)),
          }));
      if (!saved) return undefined;
      queryClient.setQueryData(apiQuery(recordsApi.get, { id: saved.view.id }).queryKey, saved);
      const now: FormValues = "id" in subject ? saved.view.document : {};
      const typedSince = Object.entries(latest.current.edits).filter(([name, edit]) => edit !== sent[name]);
      change(Object.fromEntries(typedSince.map(([name, { to }]) => [name, { from: now[name], to }])));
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
    isKept: isDraftStored,
    saving,
    error,
    save,
    set: (name: string, value: unknown) => set(name, value),
    /** Ends a clash with the value to keep. */
    resolveConflict: (name: string, value: unknown) => set(name, value, { value: stored[name] }),
    discard() {
      change({});
      setError(undefined);
    },
  };
}
