import { peopleApi } from "../../../api/people.ts";
import type { StaffContext } from "../../../catalogue/access/staff-context.ts";
import { addUser, changeUser, listUsers, requireUser, resetPassword } from "../../../catalogue/access/users.ts";
import { implement } from "../handler.ts";

const requireUserInInstitute = ({ catalogue, user }: StaffContext, id: string) =>
  requireUser(catalogue, { id, institute: user.institute });

export const userEndpoints = implement("people", peopleApi, {
  list: ({ catalogue, user }) => listUsers(catalogue, { institute: user.institute }),
  add: ({ catalogue, user }, person) => addUser(catalogue, { ...person, institute: user.institute }),
  change: async (staff, { id, ...change }) =>
    changeUser(staff.catalogue, await requireUserInInstitute(staff, id), change),
  reset: async (staff, { id }) => resetPassword(staff.catalogue, await requireUserInInstitute(staff, id)),
});
