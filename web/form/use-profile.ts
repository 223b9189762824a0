import { useMemo, useState } from "react";
import { profilesApi } from "../../src/model/api/profiles.ts";
import type { Depth } from "../../src/model/profiles/form.ts";
import { isBuiltIn } from "../../src/model/profiles/in-force.ts";
import { builtInProfiles, resolved } from "../../src/standards/profiles.ts";
import { useApi } from "../api/hooks.ts";
import { learnNames } from "./names.ts";

/** The resolved profile of this name. An institute's own is missing until `query` has answered. */
export function useProfile(name: string) {
  const query = useApi(profilesApi.list, {}, { enabled: !isBuiltIn(name) });
  const profile = useMemo(() => {
    if (isBuiltIn(name)) return builtInProfiles[name];
    const entry = query.data?.find((each) => each.profile.name === name);
    learnNames(entry?.linked ?? []);
    return query.data && resolved({ standard: entry?.profile.extends ?? "sepiades", own: entry?.profile });
  }, [name, query.data]);
  return { profile, query };
}

/** The profile that holds for a record; SEPIADES without one, and until it is known. */
export function useProfileAt(id: string | undefined) {
  const name = useApi(profilesApi.inForce, { id: id ?? "" }, { enabled: id !== undefined }).data?.name;
  return useProfile(name ?? "sepiades").profile ?? builtInProfiles.sepiades;
}

let lastDepth: Depth = "full";

/** The choice holds from one record to the next. */
export function useDepth() {
  const [depth, setDepth] = useState(lastDepth);
  const choose = (next: Depth) => {
    lastDepth = next;
    setDepth(next);
  };
  return [depth, choose] as const;
}
