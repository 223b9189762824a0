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
import { LanguageSelect } from "../../language/language-select.tsx";
import { rich, t, term } from "../../language/words.ts";

function Password() {
  const change = useApiMutation(sessionApi.changePassword);
  return (
    <Section title={t("Password")} intro={t("Changing it signs you out everywhere else.")}>
      <Form
        onSubmit={(text, form) =>
          change.mutate({ current: text("current"), password: text("password") }, { onSuccess: () => form.reset() })
        }
      >
        <TextInput
          label={t("Current password")}
          name="current"
          type="password"
          autoComplete="current-password"
          required
        />
        <TextInput
          label={t("New password")}
          help={t("At least {minPasswordLength} characters.", { minPasswordLength: MIN_PASSWORD_LENGTH })}
          name="password"
          type="password"
          autoComplete="new-password"
          minLength={MIN_PASSWORD_LENGTH}
          required
        />
        <ErrorNotice error={change.error} />
        {change.isSuccess && <Notice tone="good">{t("Your password has been changed.")}</Notice>}
        <div>
          <Button type="submit" isPending={change.isPending}>
            {t("Change password")}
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
  const intro = rich("A token lets a program use the <link>API</link> with your rights.", {
    // biome-ignore lint/a11y/useAnchorContent: the message gives the content
    link: <a href={apiUrl(publicApi.description, {})} />,
  });
  return (
    <Section title={t("API tokens")} intro={intro}>
      {tokens.length > 0 && (
        <table className="listing">
          <tbody>
            {tokens.map(({ id, label, createdAt }) => (
              <tr key={id}>
                <th scope="row">{label}</th>
                <td className="muted">{t("Made on {day}", { day: formatDay(createdAt.slice(0, 10)) })}</td>
                <td>
                  <Button
                    tone="quiet"
                    aria-label={t("Revoke {label}", { label })}
                    onPress={() => revoke.mutate({ id })}
                  >
                    {t("Revoke")}
                  </Button>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {add.data && tokens.some(({ id }) => id === add.data.id) && (
        <Notice tone="good">
          {rich("Copy the token now: it is not shown again.<span>{secret}</span>", {
            span: <span className="secret" />,
            secret: add.data.secret,
          })}
        </Notice>
      )}
      <Form onSubmit={(text, form) => add.mutate({ label: text("label") }, { onSuccess: () => form.reset() })}>
        <TextInput label={t("What the token is for")} name="label" autoComplete="off" required />
        <ErrorNotice error={add.error ?? revoke.error} />
        <div>
          <Button type="submit" isPending={add.isPending}>
            {t("Make a token")}
          </Button>
        </div>
      </Form>
    </Section>
  );
}

export function AccountScreen() {
  const { user, usesSingleSignOn } = useSession();
  return (
    <Page title={user.name} intro={t("Signed in as {login}, {role}.", { login: user.login, role: term(user.role) })}>
      <Section title={t("Language")} intro={t("The choice is kept in this browser.")}>
        <LanguageSelect />
      </Section>
      {usesSingleSignOn ? (
        <Section title={t("Single sign-on")}>
          <p>{t("Your password, your name and your role are kept by your organisation, and changed there.")}</p>
        </Section>
      ) : (
        <Password />
      )}
      <Tokens />
    </Page>
  );
}
