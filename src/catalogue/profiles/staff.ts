import { Readable } from "node:stream";
import type { ProfileEntry } from "../../api/profiles.ts";
import { decodeAll } from "../../formats/text/decode-all.ts";
import { detectEncoding } from "../../formats/text/encoding.ts";
import { hasRoleAtLeast, roleToChange } from "../../model/accounts/roles.ts";
import { MAX_TEXT_LENGTH } from "../../model/elements/declare.ts";
import { referenceTo } from "../../model/gate/obstacles.ts";
import { elementsOnFullPath } from "../../model/profiles/paths.ts";
import type { Profile } from "../../model/profiles/profile.ts";
import { parseProfile, validateProfile } from "../../model/profiles/validate.ts";
import { Forbidden } from "../../problems/access-refusals.ts";
import { problem } from "../../problems/problem.ts";
import { NotFound, Refusal } from "../../problems/refusal.ts";
import { childrenOfKind, recordsBy } from "../../store/records.ts";
import { filterReadable, requireReadable } from "../access/read-access.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { writingAs } from "../access/staff-writes.ts";
import { getProfileForRecord, listProfiles, saveProfile } from "./profiles.ts";

const defaultLinksOf = ({ defaults }: Profile) =>
  Object.entries(defaults).flatMap(([path, value]) =>
    elementsOnFullPath(path)?.at(-1)?.type === "link"
      ? [value ?? []].flat().map((id) => ({ path, id: String(id) }))
      : [],
  );

async function loadDefaultReferences(staff: StaffContext, profile: Profile) {
  const ids = defaultLinksOf(profile).map(({ id }) => id);
  return (await filterReadable(staff, await recordsBy(staff.catalogue.store.db, "id", ids), "name")).map(referenceTo);
}

export async function listProfilesAsStaff(staff: StaffContext): Promise<ProfileEntry[]> {
  const { catalogue, user } = staff;
  const collections = await childrenOfKind(catalogue.store.db, user.institute, "collection");
  const collectionsUsing = (name: string) =>
    collections.filter(
      (each) => each.kind === "collection" && !each.removed && (each.document.profile ?? "sepiades") === name,
    );
  return Promise.all(
    (await listProfiles(catalogue, user.institute)).map(async (listed) => ({
      ...listed,
      usedBy: collectionsUsing(listed.profile.name).map(referenceTo),
      linked: await loadDefaultReferences(staff, listed.profile),
    })),
  );
}

export async function getProfileName(staff: StaffContext, { id }: { id: string }) {
  await requireReadable(staff, [id], "name");
  return { name: (await getProfileForRecord(staff.catalogue, id)).name };
}

async function findOwnProfile({ catalogue, user }: StaffContext, name: string) {
  return (await listProfiles(catalogue, user.institute)).find(({ profile, record }) => record && profile.name === name);
}

/** Without a revision, a profile of the same name is replaced. */
export async function saveProfileAsStaff(
  staff: StaffContext,
  { revision, ...given }: { profile: unknown; revision?: number },
) {
  const { user } = staff;
  if (!hasRoleAtLeast(user.role, roleToChange("profile")))
    throw new Forbidden(problem("only-administrator-changes-profile"));
  const profile = validateProfile(given.profile);
  const { name } = profile;
  if (revision === 0 && (await findOwnProfile(staff, name))) throw new Refusal(problem("profile-exists", { name }));
  const known = await loadDefaultReferences(staff, profile);
  const invalidDefault = defaultLinksOf(profile).find(({ id }) => !known.some((each) => each.id === id));
  if (invalidDefault) throw new Refusal(problem("profile-default-not-a-record", { path: invalidDefault.path }));
  const { batch } = await saveProfile(writingAs(staff), user.institute, profile, { revision });
  return { batch, name };
}

export async function importProfileAsStaff(staff: StaffContext, file: string, content: AsyncIterable<Uint8Array>) {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of content) {
    size += chunk.length;
    if (size <= MAX_TEXT_LENGTH) chunks.push(chunk);
  }
  if (size > MAX_TEXT_LENGTH) throw new Refusal(problem("profile-file-too-large", { file }));
  const bytes = Buffer.concat(chunks);
  const { note } = await detectEncoding(() => [bytes], { source: file });
  const saved = await saveProfileAsStaff(staff, { profile: parseProfile(await decodeAll(bytes, file), file) });
  return { ...saved, isGuessed: note !== undefined };
}

export async function exportProfile(staff: StaffContext, { name }: { name: string }) {
  const own = await findOwnProfile(staff, name);
  if (!own) throw new NotFound(problem("no-such-own-profile", { name }));
  const json = `${JSON.stringify(own.profile, null, 2)}\n`;
  return { mediaType: "application/json", name: `${name}.json`, open: () => Readable.from([Buffer.from(json)]) };
}
