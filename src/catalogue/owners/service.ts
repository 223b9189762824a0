// A registered owner is a contributor in an institute of their own, whose `service` is the institute that looks after it.

import type { User } from "../../model/accounts/user.ts";
import type { CatalogueRecord } from "../../model/records/record.ts";
import { Forbidden } from "../../problems/access-refusals.ts";
import { problem } from "../../problems/problem.ts";
import { recordById, recordsBy, type StoredRecord } from "../../store/records.ts";
import type { Db } from "../../store/tables.ts";

export type Institute = StoredRecord & { kind: "institute" };

export const serviceOf = (record: CatalogueRecord | undefined) =>
  record?.kind === "institute" ? record.document.service : undefined;

export async function allInstitutes(db: Db): Promise<Institute[]> {
  const records = await recordsBy(db, "kind", ["institute"]);
  return records.filter((record): record is Institute => record.kind === "institute" && !record.removed);
}

/** The one that was added first. */
export async function siteInstituteOf(db: Db): Promise<Institute | undefined> {
  const candidates = (await allInstitutes(db)).filter((each) => each.approved && !serviceOf(each));
  return candidates.sort((a, b) => a.n - b.n)[0];
}

export const ownersInCareOf = async (db: Db, service: string): Promise<Institute[]> =>
  (await allInstitutes(db)).filter((each) => serviceOf(each) === service);

/** The ids of the owners whose published items a member of staff finds beside their own institute's. */
export const ownersSearchedBy = async (db: Db, { role, institute }: User): Promise<string[]> =>
  role === "contributor" ? [] : (await ownersInCareOf(db, institute)).map(({ id }) => id);

export const isRegisteredOwner = async (db: Db, { role, institute }: User) =>
  role === "contributor" && serviceOf(await recordById(db, institute)) !== undefined;

export async function requireOwnInstitute(db: Db, user: User): Promise<{ institute: Institute; service: string }> {
  const institute = await recordById(db, user.institute);
  const service = serviceOf(institute);
  if (institute?.kind !== "institute" || !service) throw new Forbidden(problem("only-for-owners"));
  return { institute, service };
}

const DEFAULT_QUOTA_MEGABYTES = 500;

export function ownerSettingsOf(service: StoredRecord | undefined) {
  const site = service?.kind === "institute" ? service.document.site : undefined;
  return { isOpen: site?.registration === true, quota: site?.ownerQuota ?? DEFAULT_QUOTA_MEGABYTES };
}
