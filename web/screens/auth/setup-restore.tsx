import { useMutation } from "@tanstack/react-query";
import { type RestoreStatus, setupRestoreApi } from "../../../src/api/restore.ts";
import { MIN_PASSWORD_LENGTH } from "../../../src/model/accounts/user.ts";
import { basePath, callApi } from "../../api/client.ts";
import { Button } from "../../design/button.tsx";
import { Form, Select, TextInput } from "../../design/inputs.tsx";
import { ErrorNotice } from "../../design/notices.tsx";
import { t } from "../../language/words.ts";
import { RestoreOutcome, RestoreSteps } from "../backups/restore-steps.tsx";
import { AuthLayout } from "./auth-layout.tsx";

interface Props {
  secret: string;
  status: RestoreStatus;
}

export const SetupRestore = ({ secret, status, onBack }: Props & { onBack(): void }) => (
  <AuthLayout title={t("Restore from a backup")} intro={t("Plug in the disk that holds it, and find its folder.")}>
    <RestoreSteps secret={secret} status={status} />
    {!status.working && (
      <div>
        <Button tone="link" icon="left" onPress={onBack}>
          {t("Begin a new catalogue instead")}
        </Button>
      </div>
    )}
  </AuthLayout>
);

export function PasswordAfterRestore({ secret, status: { run, lockedOut } }: Props) {
  const signIn = useMutation({
    mutationFn: (account: { login: string; password: string }) =>
      callApi(setupRestoreApi.signIn, { secret, ...account }),
    // A fresh load drops the link from the history.
    onSuccess: () => location.replace(`${basePath}/staff`),
  });
  return (
    <AuthLayout title={t("Welcome back")} intro={t("A backup holds no passwords, so choose a new one.")}>
      {run?.outcome && <RestoreOutcome {...run.outcome} />}
      <Form onSubmit={(text) => signIn.mutate({ login: text("login"), password: text("password") })}>
        <Select label={t("Your account")} name="login" autoComplete="username">
          {lockedOut.map(({ login, name }) => (
            <option key={login} value={login}>
              {`${name} (${login})`}
            </option>
          ))}
        </Select>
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
        <ErrorNotice error={signIn.error} />
        <Button type="submit" tone="primary" isPending={signIn.isPending}>
          {t("Save and sign in")}
        </Button>
      </Form>
    </AuthLayout>
  );
}
