import { createContext, use } from "react";
import type { Session } from "../../src/api/session.ts";
import { hasRoleAtLeast, type Role } from "../../src/model/accounts/roles.ts";

export const SessionContext = createContext<Session | undefined>(undefined);

/** The signed-in user and their institute. `can` only hides controls; the server enforces permissions. */
export function useSession() {
  const session = use(SessionContext);
  // Not translated: for programmers.
  if (!session) throw new Error("A screen was shown before sign-in.");
  return { ...session, can: (role: Role) => hasRoleAtLeast(session.user.role, role) };
}
