import { useEffect, useRef, useState } from "react";
import { formsApi, type StyleHint } from "../../src/api/forms.ts";
import type { Profile } from "../../src/model/profiles/profile.ts";
import { callApi } from "../api/client.ts";
import { useApiQuery } from "../api/hooks.ts";
import { showFailure, toastWithUndo } from "../api/undoable.ts";
import { cacheLabels } from "./label-cache.ts";
import { isProfiledKind } from "./layout.ts";
import type { EditTarget, RecordForm } from "./use-record-form.ts";
import { isSameFormValue, toApiDocument } from "./values.ts";

const DEBOUNCE_MS = 350;

export interface Advice {
  /** What the profile still needs for approval. */
  missing: string[];
  hints: StyleHint[];
  fix(hint: StyleHint): Promise<void>;
}

/** Asks, at each pause in the typing, what the profile makes of the form as it stands. */
export function useAdvice(subject: EditTarget, profile: Profile, { values, set }: RecordForm): Advice {
  const { kind } = subject;
  const identity = "id" in subject ? { id: subject.id } : { parent: subject.parent ?? undefined };
  const [debounced, setDebounced] = useState(values);
  const latest = useRef(values);
  latest.current = values;
  const serialised = JSON.stringify(values);
  useEffect(() => {
    const timer = setTimeout(() => setDebounced(JSON.parse(serialised)), DEBOUNCE_MS);
    return () => clearTimeout(timer);
  }, [serialised]);
  const enabled = isProfiledKind(kind) && profile.name !== "sepiades";
  const { data } = useApiQuery(
    formsApi.advise,
    { kind, ...identity, document: toApiDocument(kind, debounced) },
    { enabled },
  );
  // Half a number is refused. The last advice stands meanwhile.
  const [last, setLast] = useState(data);
  if (data && data !== last) setLast(data);

  async function fix(hint: StyleHint) {
    const sent = latest.current;
    const { changes, linked, batch } = await callApi(formsApi.fix, {
      kind,
      ...identity,
      document: toApiDocument(kind, sent),
      hint,
    });
    cacheLabels(linked);
    if (Object.keys(changes).some((name) => !isSameFormValue(sent[name], latest.current[name])))
      throw new Error("The fix was not applied, because you typed on. Try it again.");
    for (const [name, value] of Object.entries(changes)) set(name, value ?? undefined);
    if (batch) toastWithUndo(`Saved “${hint.fix}” among the names and terms.`, batch);
  }
  return { missing: [], hints: [], ...(enabled && last), fix: (hint) => fix(hint).catch(showFailure) };
}
