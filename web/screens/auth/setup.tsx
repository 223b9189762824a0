import { useState } from "react";
import { sessionApi } from "../../../src/api/session.ts";
import { MIN_PASSWORD_LENGTH } from "../../../src/model/accounts/user.ts";
import { useApiMutation, useApiQuery } from "../../api/hooks.ts";
import { Link, navigate } from "../../app/location.tsx";
import { Button } from "../../design/button.tsx";
import { Form, Select, TextInput } from "../../design/inputs.tsx";
import { ErrorNotice } from "../../design/notices.tsx";
import { t } from "../../language/words.ts";
import { AuthLayout } from "./auth-layout.tsx";

export function SetupScreen() {
  const secret = location.hash.slice(1);
  const setUp = useApiMutation(sessionApi.setUp);
  const { data: institutes, error } = useApiQuery(sessionApi.checkSetup, { secret }, { enabled: setUp.isIdle });
  const [chosen, setChosen] = useState<string>();
  if (!institutes) {
    return (
      <AuthLayout title={t("Set up your catalogue")}>
        <ErrorNotice error={error} />
        {error && <Link to="/">{t("Sign in")}</Link>}
      </AuthLayout>
    );
  }
  const institute = institutes.find(({ id }) => id === chosen) ?? institutes[0];
  const submit = (text: (name: string) => string) => {
    const person = { name: text("name"), login: text("login"), password: text("password") };
    const onSuccess = () => navigate("/", { replace: true });
    setUp.mutate({ secret, institute: institute?.id, instituteName: text("instituteName"), ...person }, { onSuccess });
  };
  return (
    <AuthLayout
      title={t("Set up your catalogue")}
      intro={t("You will be its administrator, and can add colleagues afterwards.")}
    >
      <Form onSubmit={submit}>
        {institutes.length > 1 && (
          <Select
            label={t("Which of the catalogue's institutes is yours?")}
            onChange={({ target }) => setChosen(target.value)}
          >
            {institutes.map(({ id, name }) => (
              <option key={id} value={id}>
                {name || t("Not named yet")}
              </option>
            ))}
          </Select>
        )}
        <TextInput
          key={institute?.id}
          label={t("Institute or collector")}
          help={t("The public site carries this name.")}
          name="instituteName"
          defaultValue={institute?.name}
          required
          autoFocus
        />
        <TextInput label={t("Your name")} name="name" autoComplete="name" required />
        <TextInput
          label={t("User name")}
          help={t("One word, or your e-mail address.")}
          name="login"
          autoComplete="username"
          autoCapitalize="none"
          required
        />
        <TextInput
          label={t("Password")}
          help={t("At least {minPasswordLength} characters. A few words will do.", {
            minPasswordLength: MIN_PASSWORD_LENGTH,
          })}
          name="password"
          type="password"
          autoComplete="new-password"
          minLength={MIN_PASSWORD_LENGTH}
          required
        />
        <ErrorNotice error={setUp.error} />
        <Button type="submit" tone="primary" isPending={setUp.isPending}>
          {t("Open the workbench")}
        </Button>
      </Form>
    </AuthLayout>
  );
}
