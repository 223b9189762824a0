import { useMutation } from "@tanstack/react-query";
import { sessionApi } from "../../../src/api/session.ts";
import { MIN_PASSWORD_LENGTH } from "../../../src/model/accounts/user.ts";
import { basePath, callApi } from "../../api/client.ts";
import { useApiMutation, useApiQuery } from "../../api/hooks.ts";
import { Link } from "../../app/location.tsx";
import { Button } from "../../design/button.tsx";
import { Form, TextInput } from "../../design/inputs.tsx";
import { ErrorNotice, Notice } from "../../design/notices.tsx";
import { t } from "../../language/words.ts";
import { AuthLayout } from "./auth-layout.tsx";
import { useLinkSecret } from "./link-secret.ts";

function AskForLink({ linkError }: { linkError?: Error }) {
  const ask = useApiMutation(sessionApi.forgotPassword);
  return (
    <AuthLayout title={t("Forgot your password?")}>
      {ask.isIdle && <ErrorNotice error={linkError} />}
      <Form onSubmit={(text) => ask.mutate({ login: text("login") })}>
        <TextInput
          label={t("User name or e-mail address")}
          name="login"
          autoComplete="username"
          autoCapitalize="none"
          required
          autoFocus
        />
        <ErrorNotice error={ask.error} />
        {ask.isSuccess && (
          <Notice tone="good">
            {t("If that account exists and has an e-mail address, a link is on its way to it.")}
          </Notice>
        )}
        <Button type="submit" tone="primary" isPending={ask.isPending}>
          {t("Send me a link")}
        </Button>
      </Form>
      <p className="muted">
        {t("If nothing arrives, your institute may have no mail server. Your administrator can give you a link.")}
      </p>
      <p>
        <Link to="/">{t("Sign in")}</Link>
      </p>
    </AuthLayout>
  );
}

function ChoosePassword({ secret }: { secret: string }) {
  const choose = useMutation({
    mutationFn: (password: string) => callApi(sessionApi.setPassword, { secret, password }),
    // A fresh load drops whatever was cached for a previous user, and the link from the history.
    onSuccess: () => location.replace(`${basePath}/staff`),
  });
  const { data: person, error } = useApiQuery(sessionApi.checkPasswordLink, { secret }, { enabled: choose.isIdle });
  if (!person) return error && <AskForLink linkError={error} />;
  return (
    <AuthLayout title={t("Choose a password")} intro={t("For {name}.", { name: person.name })}>
      <Form onSubmit={(text) => choose.mutate(text("password"))}>
        <TextInput label={t("User name")} name="login" autoComplete="username" value={person.login} readOnly />
        <TextInput
          label={t("New password")}
          help={t("At least {minPasswordLength} characters.", { minPasswordLength: MIN_PASSWORD_LENGTH })}
          name="password"
          type="password"
          autoComplete="new-password"
          minLength={MIN_PASSWORD_LENGTH}
          required
          autoFocus
        />
        <ErrorNotice error={choose.error} />
        <Button type="submit" tone="primary" isPending={choose.isPending}>
          {t("Save and sign in")}
        </Button>
      </Form>
    </AuthLayout>
  );
}

/** With a link's secret after the #, a password is chosen here. Without one, such a link is asked for. */
export function PasswordScreen() {
  const secret = useLinkSecret();
  return secret ? <ChoosePassword key={secret} secret={secret} /> : <AskForLink />;
}
