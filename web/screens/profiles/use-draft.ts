import { useState } from "react";
import type { Profile } from "../../../src/model/profiles/profile.ts";
import { useSession } from "../../app/session.ts";

/** `revision` is the one that the changes were made on. */
type ProfileDraft = { profile: Profile; revision: number };

/** Unsaved changes to a profile, which the tab keeps through a reload. */
export function useProfileDraft(name: string) {
  const key = `fototeca-profile:${useSession().user.id}:${name}`;
  const [draft, setDraft] = useState<ProfileDraft | null>(() => JSON.parse(sessionStorage.getItem(key) ?? "null"));
  function storeDraft(next: ProfileDraft | null) {
    setDraft(next);
    sessionStorage.setItem(key, JSON.stringify(next));
  }
  return [draft, storeDraft] as const;
}
