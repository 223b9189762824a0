// What the administrator of the service decides about owners.
import type { OwnerSettings } from "../../api/owners.ts";
import type { User } from "../../model/accounts/user.ts";
import { labelOf } from "../../model/records/summary.ts";
import { Forbidden } from "../../problems/access-refusals.ts";
import { problem } from "../../problems/problem.ts";
import { NotFound } from "../../problems/refusal.ts";
import { inviteUser } from "../access/password-links.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { writingAs } from "../access/staff-writes.ts";
import { listUsers } from "../access/users.ts";
import { updateRecord } from "../records/write/edit.ts";
import { eraseRegistration, openAccount, requireRegistration, waitingRegistrations } from "./registration.ts";
import { ownerSettingsOf, ownersInCareOf, siteInstituteOf } from "./service.ts";

async function ownerAccountsOf({ catalogue, user }: StaffContext) {
  const institutes = await ownersInCareOf(catalogue.store.db, user.institute);
  const names = new Map(institutes.map((institute) => [institute.id, labelOf(institute)]));
  return (await listUsers(catalogue)).flatMap((account) => {
    const publicName = names.get(account.institute);
    return publicName !== undefined && account.role === "contributor" ? [{ ...account, publicName }] : [];
  });
}

export async function requireOwnerAccount(staff: StaffContext, id: string): Promise<User> {
  const account = (await ownerAccountsOf(staff)).find((each) => each.id === id);
  if (!account) throw new NotFound(problem("no-such-user", { user: id }));
  return account;
}

export async function listOwners(staff: StaffContext) {
  const { catalogue, user } = staff;
  const { db } = catalogue.store;
  const site = await siteInstituteOf(db);
  const runsSite = site?.id === user.institute;
  const waiting = await waitingRegistrations(db, catalogue.now(), { service: user.institute });
  return {
    ...ownerSettingsOf(runsSite ? site : undefined),
    runsSite,
    waiting: waiting.map(({ id, name, email, public_name, at }) => ({ id, name, email, publicName: public_name, at })),
    owners: await ownerAccountsOf(staff),
  };
}

export async function configureOwners(staff: StaffContext, { isOpen, quota }: OwnerSettings) {
  const service = await siteInstituteOf(staff.catalogue.store.db);
  if (service?.id !== staff.user.institute) throw new Forbidden(problem("registration-not-yours"));
  const { id, revision, document } = service;
  const site = { ...document.site, registration: isOpen, ownerQuota: quota };
  const { batch } = await updateRecord(writingAs(staff), { id, revision, document: { ...document, site } });
  return { batch, count: batch ? 1 : 0 };
}

export async function confirmRegistration({ catalogue, user }: StaffContext, id: string) {
  const registration = await requireRegistration(catalogue.store.db, catalogue.now(), { id, service: user.institute });
  const account = await openAccount(catalogue, registration);
  return { user: account, ...(await inviteUser(catalogue, account)) };
}

export const declineRegistration = ({ catalogue, user }: StaffContext, id: string) =>
  catalogue.store.write(async (db) => {
    await requireRegistration(db, catalogue.now(), { id, service: user.institute });
    await eraseRegistration(db, id);
  });
