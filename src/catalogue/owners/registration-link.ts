import { setRegistrationDigest } from "../../store/accounts/registrations.ts";
import { hashSecret, newSecret } from "../access/secrets.ts";
import type { Catalogue } from "../catalogue.ts";

/** A path below the site's address. It replaces any earlier link of the registration. */
export async function issueRegistrationLink({ store }: Catalogue, id: string): Promise<string> {
  const secret = newSecret();
  await store.write((db) => setRegistrationDigest(db, id, hashSecret(secret)));
  return `/staff/register#${secret}`;
}
