import { useState } from "react";
import { sessionApi } from "../../src/model/api/session.ts";
import { failedWith } from "../api/client.ts";
import { useApi } from "../api/hooks.ts";
import { Waiting } from "../design/notices.tsx";
import { Entrance } from "../screens/entrance/entrance.tsx";
import { SetupScreen } from "../screens/entrance/setup.tsx";
import { SignInScreen } from "../screens/entrance/sign-in.tsx";
import { Frame } from "./frame.tsx";
import { useLocation } from "./location.tsx";
import { SessionContext } from "./session.ts";

export function App() {
  const { path } = useLocation();
  const session = useApi(sessionApi.current, {}, { enabled: path !== "/setup" });
  // A query forgets its error while it asks again, and that must not clear a half-typed sign-in.
  const [refused, setRefused] = useState(false);
  const signedOut = session.isPending ? refused : failedWith(session.error, 401);
  if (signedOut !== refused) setRefused(signedOut);

  if (path === "/setup") return <SetupScreen />;
  if (signedOut) return <SignInScreen />;
  if (session.data) {
    return (
      <SessionContext value={session.data}>
        <Frame />
      </SessionContext>
    );
  }
  return (
    session.error && (
      <Entrance title="No connection">
        <Waiting for={session} />
      </Entrance>
    )
  );
}
