import { useEffect, useState } from "react";
import { sessionApi } from "../../src/api/session.ts";
import { hasStatus } from "../api/client.ts";
import { useApiQuery } from "../api/hooks.ts";
import { QueryStatus } from "../design/notices.tsx";
import { t } from "../language/words.ts";
import { AuthLayout } from "../screens/auth/auth-layout.tsx";
import { PasswordScreen } from "../screens/auth/password.tsx";
import { SetupScreen } from "../screens/auth/setup.tsx";
import { SignInScreen } from "../screens/auth/sign-in.tsx";
import { AppShell } from "./app-shell.tsx";
import { useLocation } from "./location.tsx";
import { SessionContext } from "./session.ts";
import { markSignedIn } from "./staff-mark.ts";

export function App() {
  const { path } = useLocation();
  const session = useApiQuery(sessionApi.current, {}, { enabled: path !== "/setup" && path !== "/password" });
  // React Query clears the error during a refetch. Remembering the 401 keeps the sign-in form, and its text, mounted.
  const [wasSignedOut, setWasSignedOut] = useState(false);
  const isSignedOut = session.isPending ? wasSignedOut : hasStatus(session.error, 401);
  if (isSignedOut !== wasSignedOut) setWasSignedOut(isSignedOut);
  useEffect(() => markSignedIn(!isSignedOut), [isSignedOut]);

  if (path === "/setup") return <SetupScreen />;
  if (path === "/password") return <PasswordScreen />;
  if (isSignedOut) return <SignInScreen />;
  if (session.data) {
    return (
      <SessionContext value={session.data}>
        <AppShell />
      </SessionContext>
    );
  }
  return (
    session.error && (
      <AuthLayout title={t("No connection")}>
        <QueryStatus for={session} />
      </AuthLayout>
    )
  );
}
