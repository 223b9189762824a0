import { addUser, changeUser, listUsers, requireUser, resetPassword } from "../../../catalogue/accounts/users.ts";
import type { Staff } from "../../../catalogue/staff/staff.ts";
import { peopleApi } from "../../../model/api/people.ts";
import { implement } from "../handler.ts";

const colleague = ({ catalogue, user }: Staff, id: string) => requireUser(catalogue, { id, institute: user.institute });

export const peopleArea = implement("people", peopleApi, {
  list: ({ catalogue, user }) => listUsers(catalogue, { institute: user.institute }),
  add: ({ catalogue, user }, person) => addUser(catalogue, { ...person, institute: user.institute }),
  change: async (staff, { id, ...change }) => changeUser(staff.catalogue, await colleague(staff, id), change),
  reset: async (staff, { id }) => resetPassword(staff.catalogue, await colleague(staff, id)),
});
