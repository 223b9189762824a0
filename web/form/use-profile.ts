import { useMemo, useState } from "react";
import { profilesApi } from "../../src/api/profiles.ts";
import { isBuiltInProfile } from "../../src/model/profiles/effective-profile.ts";
import type { FormDepth } from "../../src/model/profiles/form.ts";
import { builtInProfiles, resolveProfile } from "../../src/standards/profiles.ts";
import { useApiQuery } from "../api/hooks.ts";
import { cacheLabels } from "./label-cache.ts";

/** Resolves a profile by name. An institute's own profile is undefined until `query` has loaded. */
export function useProfile(name: string) {
  const query = useApiQuery(profilesApi.list, {}, { enabled: !isBuiltInProfile(name) });
  const profile = useMemo(() => {
    if (isBuiltInProfile(name)) return builtInProfiles[name];
    const entry = query.data?.find((each) => each.profile.name === name);
    cacheLabels(entry?.linked ?? []);
    return query.data && resolveProfile({ standard: entry?.profile.extends ?? "sepiades", own: entry?.profile });
  }, [name, query.data]);
  return { profile, query };
}

/** The profile that applies to a record. It is SEPIADES while loading, and when there is no record. */
export function useProfileOfRecord(id: string | undefined) {
  const name = useApiQuery(profilesApi.inForce, { id: id ?? "" }, { enabled: id !== undefined }).data?.name;
  return useProfile(name ?? "sepiades").profile ?? builtInProfiles.sepiades;
}

let lastAuthorityProfile: string | undefined;

/**
 * Names, terms and works stand in no collection. Their forms follow one of the profiles that the institute's
 * collections use: the one last chosen, or else the commonest. `name` is undefined until `query` has loaded.
 */
export function useAuthorityProfile() {
  const query = useApiQuery(profilesApi.list, {});
  const [chosen, setChosen] = useState(lastAuthorityProfile);
  const inUse = (query.data ?? [])
    .filter(({ usedBy }) => usedBy.length > 0)
    .sort((a, b) => b.usedBy.length - a.usedBy.length)
    .map(({ profile }) => profile);
  const current = inUse.find(({ name }) => name === chosen) ?? inUse[0];
  function choose(name: string) {
    lastAuthorityProfile = name;
    setChosen(name);
  }
  return { name: query.data && (current?.name ?? "sepiades"), inUse, choose, query };
}

let lastDepth: FormDepth = "full";

/** The choice between the simple and the full form, which is remembered from one record to the next. */
export function useFormDepth() {
  const [depth, setDepth] = useState(lastDepth);
  const choose = (next: FormDepth) => {
    lastDepth = next;
    setDepth(next);
  };
  return [depth, choose] as const;
}
