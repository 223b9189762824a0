import { useEffect, useRef, useState } from "react";
import { formsApi, type StyleHint } from "../../src/api/forms.ts";
import type { Kind } from "../../src/model/elements/kinds.ts";
import type { Profile } from "../../src/model/profiles/profile.ts";
import { callApi } from "../api/client.ts";
import { useApiQuery } from "../api/hooks.ts";
import { showFailure, toastWithUndo } from "../api/undoable.ts";
import { t } from "../language/words.ts";
import { cacheLabels } from "./label-cache.ts";
import { isProfiledKind } from "./layout.ts";
import type { RecordForm } from "./use-record-form.ts";
import { isSameFormValue, toApiDocument } from "./values.ts";

const DEBOUNCE_MS = 350;

export interface ProfileAdvice {
  /** What the profile still needs for approval. */
  missing: string[];
  hints: StyleHint[];
  fix(hint: StyleHint): Promise<void>;
}

/** Whenever typing pauses, asks the server which required elements are missing and which style rules are broken. */
export function useProfileAdvice(
  target: { kind: Kind; id?: string; parent?: string | null },
  profile: Profile,
  { values, set }: Pick<RecordForm, "values" | "set">,
): ProfileAdvice {
  const { kind } = target;
  const identity = target.id ? { id: target.id } : { parent: target.parent ?? undefined };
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
  // The server refuses half-typed values, such as "3 1/". The last advice stays on screen meanwhile.
  const [lastAdvice, setLastAdvice] = useState(data);
  if (data && data !== lastAdvice) setLastAdvice(data);

  async function fix(hint: StyleHint) {
    const sent = latest.current;
    const { changes, linked, batch } = await callApi(formsApi.fix, {
      kind,
      ...identity,
      document: toApiDocument(kind, sent),
      hint,
    });
    cacheLabels(linked);
    const wasEditedMeanwhile = Object.keys(changes).some((name) => !isSameFormValue(sent[name], latest.current[name]));
    if (wasEditedMeanwhile) throw new Error(t("The fix was not applied, because you typed on. Try it again."));
    for (const [name, value] of Object.entries(changes)) set(name, value ?? undefined);
    if (batch) toastWithUndo(t("Saved “{fix}” among the names and terms.", { fix: hint.fix }), batch);
  }
  const advice = enabled ? lastAdvice : undefined;
  return { missing: advice?.missing ?? [], hints: advice?.hints ?? [], fix: (hint) => fix(hint).catch(showFailure) };
}
