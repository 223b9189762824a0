import { peopleApi } from "../../../api/people.ts";
import { inviteUser } from "../../../catalogue/access/password-links.ts";
import type { StaffContext } from "../../../catalogue/access/staff-context.ts";
import {
  addUser,
  changeEmail,
  changeUser,
  listPeople,
  requireUser,
  resetPassword,
} from "../../../catalogue/access/users.ts";
import { implement } from "../handler.ts";

const requireUserInInstitute = ({ catalogue, user }: StaffContext, id: string) =>
  requireUser(catalogue, { id, institute: user.institute });

export const userEndpoints = implement("people", peopleApi, {
  list: ({ catalogue, user }) => listPeople(catalogue, { institute: user.institute }),
  async add({ catalogue, user }, { email, ...person }) {
    const added = await addUser(catalogue, { ...person, institute: user.institute });
    if (email) await changeEmail(catalogue, added.user, email);
    return added;
  },
  async change(staff, { id, email, ...change }) {
    const user = await changeUser(staff.catalogue, await requireUserInInstitute(staff, id), change);
    if (email !== undefined) await changeEmail(staff.catalogue, user, email);
    return user;
  },
  invite: async (staff, { id }) => inviteUser(staff.catalogue, await requireUserInInstitute(staff, id)),
  reset: async (staff, { id }) => resetPassword(staff.catalogue, await requireUserInInstitute(staff, id)),
});
