import { useMutation } from "@tanstack/react-query";
import type { InputOf } from "../../../src/api/route.ts";
import { sessionApi } from "../../../src/api/session.ts";
import { callApi } from "../../api/client.ts";
import { Link } from "../../app/location.tsx";
import { Button } from "../../design/button.tsx";
import { Form, TextInput } from "../../design/inputs.tsx";
import { ErrorNotice } from "../../design/notices.tsx";
import { t } from "../../language/words.ts";
import { AuthLayout } from "./auth-layout.tsx";
import { providerName, SignOnButton } from "./single-sign-on.tsx";

export function SignInScreen() {
  const signIn = useMutation({
    mutationFn: (input: InputOf<typeof sessionApi.signIn>) => callApi(sessionApi.signIn, input),
    // Reloading drops whatever was cached for the previous user. Drafts survive, in browser storage.
    onSuccess: () => location.reload(),
  });
  return (
    <AuthLayout title={t("Sign in")}>
      {providerName && <SignOnButton name={providerName} />}
      <Form onSubmit={(text) => signIn.mutate({ login: text("login"), password: text("password") })}>
        <TextInput
          label={t("User name")}
          name="login"
          autoComplete="username"
          autoCapitalize="none"
          required
          autoFocus={!providerName}
        />
        <TextInput label={t("Password")} name="password" type="password" autoComplete="current-password" required />
        <ErrorNotice error={signIn.error} />
        <Button type="submit" tone={providerName ? undefined : "primary"} isPending={signIn.isPending}>
          {t("Sign in")}
        </Button>
      </Form>
      <p>
        <Link to="/password">{t("Forgot your password?")}</Link>
      </p>
      <p className="muted">{t("A new catalogue is set up from the link that its server prints.")}</p>
    </AuthLayout>
  );
}
