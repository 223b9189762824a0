import { useEffect, useState } from "react";
import { sessionApi } from "../../src/api/session.ts";
import { SIGN_ON_REFUSED_SCREEN } from "../../src/model/accounts/single-sign-on.ts";
import { hasStatus } from "../api/client.ts";
import { useApiQuery } from "../api/hooks.ts";
import { QueryStatus } from "../design/notices.tsx";
import { t } from "../language/words.ts";
import { AuthLayout } from "../screens/auth/auth-layout.tsx";
import { PasswordScreen } from "../screens/auth/password.tsx";
import { SetupScreen } from "../screens/auth/setup.tsx";
import { SignInScreen } from "../screens/auth/sign-in.tsx";
import { SignOnRefusedScreen } from "../screens/auth/single-sign-on.tsx";
import { RegisterScreen } from "../screens/owners/register.tsx";
import { useLocation } from "./location.tsx";
import { onDemand } from "./on-demand.tsx";
import { SessionContext } from "./session.ts";
import { markSignedIn } from "./staff-mark.ts";

/** Begun at once, so that it arrives while the session is checked or a password is typed. */
const shellModule = import("./app-shell.tsx");
const AppShell = onDemand(async () => (await shellModule).AppShell);
const OwnerApp = onDemand(async () => (await import("../screens/owners/owner-app.tsx")).OwnerApp);

const PATHS_BEFORE_SIGN_IN = ["/setup", "/password", "/register", SIGN_ON_REFUSED_SCREEN];

export function App() {
  const { path } = useLocation();
  const session = useApiQuery(sessionApi.current, {}, { enabled: !PATHS_BEFORE_SIGN_IN.includes(path) });
  // React Query clears the error during a refetch. Remembering the 401 keeps the sign-in form, and its text, mounted.
  const [wasSignedOut, setWasSignedOut] = useState(false);
  const isSignedOut = session.isPending ? wasSignedOut : hasStatus(session.error, 401);
  if (isSignedOut !== wasSignedOut) setWasSignedOut(isSignedOut);
  const isStaff = !isSignedOut && path !== "/register" && path !== SIGN_ON_REFUSED_SCREEN && !session.data?.isOwner;
  useEffect(() => markSignedIn(isStaff), [isStaff]);

  if (path === "/setup") return <SetupScreen />;
  if (path === "/password") return <PasswordScreen />;
  if (path === "/register") return <RegisterScreen />;
  if (path === SIGN_ON_REFUSED_SCREEN) return <SignOnRefusedScreen />;
  if (isSignedOut) return <SignInScreen />;
  if (session.data) {
    return <SessionContext value={session.data}>{session.data.isOwner ? <OwnerApp /> : <AppShell />}</SessionContext>;
  }
  return (
    session.error && (
      <AuthLayout title={t("No connection")}>
        <QueryStatus for={session} />
      </AuthLayout>
    )
  );
}
