// Until it is confirmed a registration is one row, which expires. Only then are a user and records made.
import type { RegistrationForm } from "../../api/owners.ts";
import { normaliseLogin } from "../../model/accounts/login.ts";
import type { User } from "../../model/accounts/user.ts";
import { newId } from "../../model/records/id.ts";
import { Forbidden, TooManyAttempts } from "../../problems/access-refusals.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { userEmails } from "../../store/accounts/emails.ts";
import {
  deleteRegistration,
  insertRegistration,
  type Registration,
  type RegistrationFilter,
  registrationsBefore,
  registrationsBy,
} from "../../store/accounts/registrations.ts";
import { insertUser, usersBy } from "../../store/accounts/users.ts";
import { deleteMail, mailServerOf } from "../../store/mail.ts";
import { bit, type Db } from "../../store/tables.ts";
import { issuePasswordLink } from "../access/password-links.ts";
import { hashPassword, hashSecret, newPassword } from "../access/secrets.ts";
import { validateUser } from "../access/users.ts";
import type { Catalogue } from "../catalogue.ts";
import { instituteNameOf, queueMail } from "../mail/outbox.ts";
import { Batch } from "../records/write/batch.ts";
import { buildRecord } from "../records/write/edit.ts";
import { admitSender, HOUR_MS, suggestionLimits } from "../suggestions/submit.ts";
import { ownerMailIn } from "./mail-words.ts";
import { ownerSettingsOf, siteInstituteOf } from "./service.ts";

const KEPT_DAYS = 14;
/** Further ones are dropped in silence: a refusal would tell that the address has registered. */
const MAX_WAITING_FOR_ONE_ADDRESS = 3;

const oldestKept = (now: Date) => new Date(now.getTime() - KEPT_DAYS * 24 * HOUR_MS).toISOString();

export const waitingRegistrations = (db: Db, now: Date, filter: RegistrationFilter) =>
  registrationsBy(db, filter, oldestKept(now));

export async function requireRegistration(db: Db, now: Date, filter: RegistrationFilter): Promise<Registration> {
  const [registration] = await waitingRegistrations(db, now, filter);
  if (!registration) throw new Refusal(problem("registration-gone"));
  return registration;
}

export async function eraseRegistration(db: Db, id: string): Promise<void> {
  await deleteRegistration(db, id);
  await deleteMail(db, { about: id });
}

export async function eraseExpiredRegistrations({ store, now }: Catalogue): Promise<void> {
  for (const { id } of await registrationsBefore(store.db, oldestKept(now())))
    await store.write((db) => eraseRegistration(db, id));
}

export async function registrationStatus({ store: { db } }: Catalogue) {
  const service = await siteInstituteOf(db);
  if (!service || !ownerSettingsOf(service).isOpen) return { isOpen: false, byMail: false };
  return { isOpen: true, byMail: (await mailServerOf(db, service.id)) !== undefined };
}

/** It does not look at the accounts, so neither its answer nor its time can tell whether the address has one. */
export function register({ store, now }: Catalogue, form: RegistrationForm, address: string): Promise<void> {
  return store.write(async (db) => {
    const service = await siteInstituteOf(db);
    if (!service || !ownerSettingsOf(service).isOpen) throw new Forbidden(problem("registration-closed"));
    const waiting = await waitingRegistrations(db, now(), { service: service.id });
    if (waiting.length >= suggestionLimits.waiting || !(await admitSender(db, now(), address)))
      throw new TooManyAttempts(problem("too-many-registrations"));
    const email = normaliseLogin(form.email);
    if (waiting.filter((each) => each.email === email).length >= MAX_WAITING_FOR_ONE_ADDRESS) return;
    const id = newId();
    await insertRegistration(db, {
      id,
      service: service.id,
      name: form.name,
      email,
      public_name: form.publicName,
      is_private: bit(form.isPrivate),
      language: form.language,
      at: now().toISOString(),
      digest: null,
    });
    await queueMail(db, now(), {
      institute: service.id,
      kind: "registration",
      about: id,
      to: email,
      write: (name) => ownerMailIn(form.language).registration(name, KEPT_DAYS),
    });
  });
}

async function hasAccount(db: Db, email: string): Promise<boolean> {
  const staffAddresses = [...(await userEmails(db)).values()].map(normaliseLogin);
  return staffAddresses.includes(email) || (await usersBy(db, { login: email })).length > 0;
}

/** Makes the user, with an institute and a collection that stay drafts until an editor publishes their first picture. */
export async function openAccount(catalogue: Catalogue, registration: Registration): Promise<User> {
  const { id, service, name, email, public_name: publicName } = registration;
  const writtenIn = { descriptionLanguage: registration.language, descriptionScript: "Latn" };
  const aggregator = await instituteNameOf(catalogue.store.db, service);
  const institute = buildRecord({
    kind: "institute",
    document: { name: publicName, privateCollector: registration.is_private === 1, service, aggregator, ...writtenIn },
  });
  const collection = buildRecord({
    kind: "collection",
    parent: institute.id,
    document: { title: publicName, profile: "daguerreobase", europeana: false, ...writtenIn },
  });
  const user = validateUser({ login: email, name, role: "contributor", institute: institute.id });
  const unknownPassword = await hashPassword(newPassword());
  const batch = new Batch(catalogue, { kind: "save", label: `Registered ${publicName}`, author: name });
  await batch.finish([institute, collection], async (db) => {
    await requireRegistration(db, catalogue.now(), { id });
    if (await hasAccount(db, email)) throw new Refusal(problem("registration-has-account", { email }));
    await insertUser(db, user, unknownPassword);
    for (const each of await waitingRegistrations(db, catalogue.now(), { email })) await eraseRegistration(db, each.id);
  });
  return user;
}

export async function confirmByLink(catalogue: Catalogue, secret: string) {
  const registration = await requireRegistration(catalogue.store.db, catalogue.now(), { digest: hashSecret(secret) });
  if (!(await registrationStatus(catalogue)).isOpen) throw new Forbidden(problem("registration-closed"));
  return issuePasswordLink(catalogue, await openAccount(catalogue, registration), "password link");
}
