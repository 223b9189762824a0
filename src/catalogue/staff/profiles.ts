import { Readable } from "node:stream";
import { decodeAll } from "../../formats/text/decode-all.ts";
import { detectEncoding } from "../../formats/text/encoding.ts";
import { Forbidden } from "../../model/accounts/refusals.ts";
import { atLeast, roleToChange } from "../../model/accounts/roles.ts";
import type { ProfileEntry } from "../../model/api/profiles.ts";
import { TEXT_LIMIT } from "../../model/elements/declare.ts";
import { referenceTo } from "../../model/gate/obstacles.ts";
import { alongPath } from "../../model/profiles/paths.ts";
import type { Profile } from "../../model/profiles/profile.ts";
import { parseProfile, validProfile } from "../../model/profiles/validate.ts";
import { NotFound, Refusal } from "../../model/refusal.ts";
import { childrenOfKind, recordsBy } from "../../store/records.ts";
import { listProfiles, profileOf, saveProfile } from "../profiles/profiles.ts";
import { inReach, requireInReach } from "./reach.ts";
import { authorOf, claim, type Staff } from "./staff.ts";

const defaultLinksOf = ({ defaults }: Profile) =>
  Object.entries(defaults).flatMap(([path, value]) =>
    alongPath(path)?.at(-1)?.type === "link" ? [value ?? []].flat().map((id) => ({ path, id: String(id) })) : [],
  );

async function linkedBy(staff: Staff, profile: Profile) {
  const ids = defaultLinksOf(profile).map(({ id }) => id);
  return (await inReach(staff, await recordsBy(staff.catalogue.store.db, "id", ids), "name")).map(referenceTo);
}

export async function profilesFor(staff: Staff): Promise<ProfileEntry[]> {
  const { catalogue, user } = staff;
  const collections = await childrenOfKind(catalogue.store.db, user.institute, "collection");
  const users = (name: string) =>
    collections.filter(
      (each) => each.kind === "collection" && !each.removed && (each.document.profile ?? "sepiades") === name,
    );
  return Promise.all(
    (await listProfiles(catalogue, user.institute)).map(async (listed) => ({
      ...listed,
      usedBy: users(listed.profile.name).map(referenceTo),
      linked: await linkedBy(staff, listed.profile),
    })),
  );
}

export async function nameInForce(staff: Staff, { id }: { id: string }) {
  await requireInReach(staff, [id], "name");
  return { name: (await profileOf(staff.catalogue, id)).name };
}

async function ownProfile({ catalogue, user }: Staff, name: string) {
  return (await listProfiles(catalogue, user.institute)).find(({ profile, record }) => record && profile.name === name);
}

/** Without a revision, a profile of the same name is replaced. */
export async function saveProfileAs(staff: Staff, { revision, ...given }: { profile: unknown; revision?: number }) {
  const { catalogue, user } = staff;
  if (!atLeast(user.role, roleToChange("profile"))) throw new Forbidden("Only an administrator can change a profile.");
  const profile = validProfile(given.profile);
  const { name } = profile;
  if (revision === 0 && (await ownProfile(staff, name))) throw new Refusal(`There is already a profile "${name}".`);
  const known = await linkedBy(staff, profile);
  const stray = defaultLinksOf(profile).find(({ id }) => !known.some((each) => each.id === id));
  if (stray) throw new Refusal(`The default of "${stray.path}" is not a record of this catalogue. Take it out.`);
  const { batch } = await saveProfile(catalogue, user.institute, profile, { revision, ...authorOf(staff) });
  return { batch: await claim(staff, batch), name };
}

export async function loadProfileAs(staff: Staff, file: string, content: AsyncIterable<Uint8Array>) {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of content) {
    size += chunk.length;
    if (size <= TEXT_LIMIT) chunks.push(chunk);
  }
  if (size > TEXT_LIMIT) throw new Refusal(`${file} is too large to be a profile.`);
  const bytes = Buffer.concat(chunks);
  const { note } = await detectEncoding(() => [bytes], { source: file });
  const saved = await saveProfileAs(staff, { profile: parseProfile(await decodeAll(bytes, file), file) });
  return { ...saved, isGuessed: note !== undefined };
}

export async function profileFile(staff: Staff, { name }: { name: string }) {
  const own = await ownProfile(staff, name);
  if (!own) throw new NotFound(`Your institute has no profile "${name}".`);
  const json = `${JSON.stringify(own.profile, null, 2)}\n`;
  return { mediaType: "application/json", name: `${name}.json`, open: () => Readable.from([Buffer.from(json)]) };
}
