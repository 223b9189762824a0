import { elementsOnFullPath } from "../../../src/model/profiles/paths.ts";
import type { Profile } from "../../../src/model/profiles/profile.ts";
import { savedLink } from "../../form/typed-names.ts";
import { asText } from "../../form/values.ts";

/** The profile with each name that was typed as a default replaced by the id of its record. */
export async function withTypedDefaultsSaved(profile: Profile): Promise<Profile> {
  const defaults = { ...profile.defaults };
  for (const [path, value] of Object.entries(defaults)) {
    const element = elementsOnFullPath(path)?.at(-1);
    if (element?.type !== "link" || value === null) continue;
    const ids: string[] = [];
    for (const link of [value].flat()) ids.push(await savedLink(element, asText(link)));
    defaults[path] = Array.isArray(value) ? [...new Set(ids)] : (ids[0] ?? null);
  }
  return { ...profile, defaults };
}
