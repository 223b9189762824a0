import { useEffect, useRef, useState } from "react";
import { formsApi, type Hint } from "../../src/model/api/forms.ts";
import type { Profile } from "../../src/model/profiles/profile.ts";
import { call } from "../api/client.ts";
import { useApi } from "../api/hooks.ts";
import { announce, showFailure } from "../api/undoable.ts";
import { isProfiled } from "./layout.ts";
import { learnNames } from "./names.ts";
import type { Editing, Subject } from "./use-editing.ts";
import { alike, forSaving } from "./values.ts";

const PAUSE = 350;

export interface Advice {
  /** What the profile still needs for approval. */
  missing: string[];
  hints: Hint[];
  fix(hint: Hint): Promise<void>;
}

/** Asks, at each pause in the typing, what the profile makes of the form as it stands. */
export function useAdvice(subject: Subject, profile: Profile, { values, set }: Editing): Advice {
  const { kind } = subject;
  const place = "id" in subject ? { id: subject.id } : { parent: subject.parent ?? undefined };
  const [paused, setPaused] = useState(values);
  const latest = useRef(values);
  latest.current = values;
  const written = JSON.stringify(values);
  useEffect(() => {
    const timer = setTimeout(() => setPaused(JSON.parse(written)), PAUSE);
    return () => clearTimeout(timer);
  }, [written]);
  const enabled = isProfiled(kind) && profile.name !== "sepiades";
  const { data } = useApi(formsApi.advise, { kind, ...place, document: forSaving(kind, paused) }, { enabled });
  // Half a number is refused. The last advice stands meanwhile.
  const [last, setLast] = useState(data);
  if (data && data !== last) setLast(data);

  async function fix(hint: Hint) {
    const sent = latest.current;
    const { changes, linked, batch } = await call(formsApi.fix, {
      kind,
      ...place,
      document: forSaving(kind, sent),
      hint,
    });
    learnNames(linked);
    if (Object.keys(changes).some((name) => !alike(sent[name], latest.current[name])))
      throw new Error("The fix was not applied, because you typed on. Try it again.");
    for (const [name, value] of Object.entries(changes)) set(name, value ?? undefined);
    if (batch) announce(`Saved “${hint.fix}” among the names and terms.`, batch);
  }
  return { missing: [], hints: [], ...(enabled && last), fix: (hint) => fix(hint).catch(showFailure) };
}
