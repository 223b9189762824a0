import { publicApi } from "../../../src/api/public.ts";
import { sessionApi } from "../../../src/api/session.ts";
import { MIN_PASSWORD_LENGTH } from "../../../src/model/accounts/user.ts";
import { apiUrl } from "../../api/client.ts";
import { useApiMutation, useApiQuery } from "../../api/hooks.ts";
import { useSession } from "../../app/session.ts";
import { Button } from "../../design/button.tsx";
import { formatDay } from "../../design/format.ts";
import { Form, TextInput } from "../../design/inputs.tsx";
import { ErrorNotice, Notice } from "../../design/notices.tsx";
import { Page, Section } from "../../design/page.tsx";

function Password() {
  const change = useApiMutation(sessionApi.changePassword);
  return (
    <Section title="Password" intro="Changing it signs you out everywhere else.">
      <Form
        onSubmit={(text, form) =>
          change.mutate({ current: text("current"), password: text("password") }, { onSuccess: () => form.reset() })
        }
      >
        <TextInput label="Current password" name="current" type="password" autoComplete="current-password" required />
        <TextInput
          label="New password"
          help={`At least ${MIN_PASSWORD_LENGTH} characters.`}
          name="password"
          type="password"
          autoComplete="new-password"
          minLength={MIN_PASSWORD_LENGTH}
          required
        />
        <ErrorNotice error={change.error} />
        {change.isSuccess && <Notice tone="good">Your password has been changed.</Notice>}
        <div>
          <Button type="submit" isPending={change.isPending}>
            Change password
          </Button>
        </div>
      </Form>
    </Section>
  );
}

function Tokens() {
  const { data: tokens = [] } = useApiQuery(sessionApi.tokens, {});
  const add = useApiMutation(sessionApi.addToken);
  const revoke = useApiMutation(sessionApi.revokeToken);
  const intro = (
    <>
      A token lets a program use the <a href={apiUrl(publicApi.description, {})}>API</a> with your rights.
    </>
  );
  return (
    <Section title="API tokens" intro={intro}>
      {tokens.length > 0 && (
        <table className="listing">
          <tbody>
            {tokens.map(({ id, label, createdAt }) => (
              <tr key={id}>
                <th scope="row">{label}</th>
                <td className="muted">Made on {formatDay(createdAt.slice(0, 10))}</td>
                <td>
                  <Button tone="quiet" aria-label={`Revoke ${label}`} onPress={() => revoke.mutate({ id })}>
                    Revoke
                  </Button>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {add.data && tokens.some(({ id }) => id === add.data.id) && (
        <Notice tone="good">
          Copy the token now: it is not shown again.
          <span className="secret">{add.data.secret}</span>
        </Notice>
      )}
      <Form onSubmit={(text, form) => add.mutate({ label: text("label") }, { onSuccess: () => form.reset() })}>
        <TextInput label="What the token is for" name="label" autoComplete="off" required />
        <ErrorNotice error={add.error ?? revoke.error} />
        <div>
          <Button type="submit" isPending={add.isPending}>
            Make a token
          </Button>
        </div>
      </Form>
    </Section>
  );
}

export function AccountScreen() {
  const { user } = useSession();
  return (
    <Page title={user.name} intro={`Signed in as ${user.login}, ${user.role}.`}>
      <Password />
      <Tokens />
    </Page>
  );
}
