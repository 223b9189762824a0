import { effectiveProfile, isBuiltInProfile } from "../../model/profiles/effective-profile.ts";
import type { Profile } from "../../model/profiles/profile.ts";
import { profileFromDocument, profileToDocument, validateProfile } from "../../model/profiles/validate.ts";
import { problem } from "../../problems/problem.ts";
import { NotFound } from "../../problems/refusal.ts";
import { builtInProfiles, resolveProfile } from "../../standards/profiles.ts";
import type { Catalogue } from "../catalogue.ts";
import { loadProfileContext, loadProfileRecords } from "../records/read/profile-context.ts";
import { requireRecords } from "../records/read/records.ts";
import type { AuthorOptions } from "../records/write/batch.ts";
import { createRecord, type Saved, updateRecord } from "../records/write/edit.ts";

export interface ListedProfile {
  /** As it was saved: this is what to edit and to export. */
  profile: Profile;
  /** Null for one that is built in. */
  record: { id: string; revision: number } | null;
}

/** The built-in profiles, then the institute's own. */
export async function listProfiles({ store }: Catalogue, institute?: string): Promise<ListedProfile[]> {
  const own = (await loadProfileRecords(store.db)).filter(({ parent }) => parent === institute);
  return [
    ...Object.values(builtInProfiles).map((profile) => ({ profile, record: null })),
    ...own.map(({ id, revision, document }) => ({ profile: profileFromDocument(document), record: { id, revision } })),
  ];
}

/** A profile with all that it takes from its standard, as `formFor` needs it. */
export async function getProfile(catalogue: Catalogue, name: string, institute?: string): Promise<Profile> {
  if (isBuiltInProfile(name)) return builtInProfiles[name];
  const all = (await listProfiles(catalogue, institute)).map(({ profile }) => profile);
  const own = all.find((profile) => profile.name === name);
  if (!own) throw new NotFound(problem("no-such-profile", { name, names: all.map((each) => each.name) }));
  return resolveProfile({ standard: own.extends, own });
}

/** The resolved profile in force for a record, and so for a new one below it. */
export async function getProfileForRecord(catalogue: Catalogue, id: string): Promise<Profile> {
  const [record] = await requireRecords(catalogue, [id]);
  return resolveProfile(effectiveProfile(record, await loadProfileContext(catalogue.store.db, [record])));
}

export interface SaveProfileOptions extends AuthorOptions {
  /** The revision that the edit was made on. Without it, a profile of the same name is replaced. */
  revision?: number;
}

export async function saveProfile(
  catalogue: Catalogue,
  institute: string,
  input: unknown,
  { revision, author }: SaveProfileOptions = {},
): Promise<Saved> {
  const document = profileToDocument(validateProfile(input));
  const record = (await listProfiles(catalogue, institute)).find(
    ({ profile }) => profile.name === document.name,
  )?.record;
  if (!record)
    return createRecord(catalogue, { kind: "profile", parent: institute, approved: true, document }, { author });
  return updateRecord(catalogue, { id: record.id, revision: revision ?? record.revision, document }, { author });
}
