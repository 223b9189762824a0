import { ownApi, ownersApi, registrationApi } from "../../src/api/owners.ts";
import { issueCredential } from "../../src/catalogue/access/credentials.ts";
import { client } from "./api.ts";
import { plainScan } from "./plain-scan.ts";

export const REGISTRATION = {
  name: "Kim Collector",
  email: "kim@example.org",
  publicName: "A private collection",
  isPrivate: true,
  language: "eng",
};

export const DESCRIPTION = {
  title: "Woman with a book",
  description: "Seated, in a dark dress.",
  photographer: "Studio Zenith",
  date: "ca. 1850",
  "photograph.housing.style": "Anglo-American",
  "photograph.housing.shape": "oval",
  "photograph.housing.size": "95 × 80,5 × 15 mm",
  "photograph.housing.windowSize": "65 × 50 mm",
  "item.authorisation": "BY",
};

/** Registers an owner, has the administrator confirm them, and gives their client. */
export async function registeredOwner({ as, server, catalogue }, more = {}) {
  await as.nobody.call(registrationApi.register, { ...REGISTRATION, ...more });
  const { id } = (await as.administrator.call(ownersApi.list)).waiting.at(-1);
  const { user } = await as.administrator.call(ownersApi.confirm, { id });
  const { secret } = await issueCredential(catalogue, user, "token", "Tests");
  const owner = client(server, { authorization: `Bearer ${secret}` });
  /** Gives the id of a complete description that waits for review. */
  async function submitObject() {
    const { id } = await owner.call(ownApi.add);
    await owner.call(ownApi.upload, { id, side: "recto" }, await plainScan(100));
    await owner.call(ownApi.upload, { id, side: "verso" }, await plainScan(200));
    await owner.call(ownApi.save, { id, fields: DESCRIPTION, submit: true });
    return id;
  }
  return { ...owner, user, submitObject };
}
