import { Forbidden } from "../../problems/access-refusals.ts";
import { problem } from "../../problems/problem.ts";
import { usersBy } from "../../store/accounts/users.ts";
import type { StaffContext } from "../access/staff-context.ts";
import { isActiveAdministrator } from "../access/users.ts";
import type { Catalogue } from "../catalogue.ts";
import { allInstitutes } from "../owners/service.ts";

/**
 * A backup holds every institute's staff-only data, and choosing its place shows the server's folders. So both are for
 * the first institute that has an administrator.
 */
export async function requireBackupKeeper({ catalogue, user }: StaffContext): Promise<Catalogue> {
  const { db } = catalogue.store;
  const administrators = (await usersBy(db, {})).filter(isActiveAdministrator);
  const institutes = (await allInstitutes(db)).sort((a, b) => a.n - b.n);
  const first = institutes.find(({ id }) => administrators.some(({ institute }) => institute === id));
  if (first && first.id !== user.institute)
    throw new Forbidden(problem("backup-not-yours", { institute: first.document.name ?? first.id }));
  return catalogue;
}
