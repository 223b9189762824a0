import { useState } from "react";
import type { RestoreStatus } from "../../../src/api/restore.ts";
import { sessionApi } from "../../../src/api/session.ts";
import { MIN_PASSWORD_LENGTH } from "../../../src/model/accounts/user.ts";
import { useApiMutation, useApiQuery } from "../../api/hooks.ts";
import { Link, navigate } from "../../app/location.tsx";
import { Button } from "../../design/button.tsx";
import { Form, Select, TextInput } from "../../design/inputs.tsx";
import { ErrorNotice } from "../../design/notices.tsx";
import { t } from "../../language/words.ts";
import { RestoreOutcome, useRestoreStatus } from "../backups/restore-steps.tsx";
import { AuthLayout } from "./auth-layout.tsx";
import { PasswordAfterRestore, SetupRestore } from "./setup-restore.tsx";

function SetupForm({ secret, status, onRestore }: { secret: string; status?: RestoreStatus; onRestore(): void }) {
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
      {status?.run?.outcome && <RestoreOutcome {...status.run.outcome} />}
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
      {status?.isEmpty && (
        <div>
          <Button tone="link" onPress={onRestore}>
            {t("Restore from a backup")}
          </Button>
        </div>
      )}
    </AuthLayout>
  );
}

export function SetupScreen() {
  const secret = location.hash.slice(1);
  const { data: status, isPending } = useRestoreStatus(secret);
  const [wantsRestore, setWantsRestore] = useState<boolean>();
  if (isPending) return null;
  if (status && status.lockedOut.length > 0 && !status.working)
    return <PasswordAfterRestore secret={secret} status={status} />;
  const showsRestore = status?.working || (status?.isEmpty && (wantsRestore ?? status.run !== null));
  if (status && showsRestore)
    return <SetupRestore secret={secret} status={status} onBack={() => setWantsRestore(false)} />;
  return <SetupForm secret={secret} status={status} onRestore={() => setWantsRestore(true)} />;
}
