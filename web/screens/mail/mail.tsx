import { useState } from "react";
import { z } from "zod";
import { type MailSettings, mailApi } from "../../../src/api/mail.ts";
import { type MailSecurity, mailSecurities } from "../../../src/model/mail.ts";
import { basePath } from "../../api/client.ts";
import { useApiMutation, useApiQuery } from "../../api/hooks.ts";
import { Button } from "../../design/button.tsx";
import { Form, Select, TextInput } from "../../design/inputs.tsx";
import { ErrorNotice, Notice, QueryStatus } from "../../design/notices.tsx";
import { Page, Section } from "../../design/page.tsx";
import { t } from "../../language/words.ts";
import { UndeliveredMail } from "./undelivered.tsx";

const securities: Record<MailSecurity, { label: string; port: number }> = {
  starttls: { label: "STARTTLS", port: 587 },
  tls: { label: t("TLS (also called SSL)"), port: 465 },
  none: { label: t("None, for a server in your own network"), port: 25 },
};

function ServerForm({ settings, baseUrl }: { settings: MailSettings | null; baseUrl: string | null }) {
  const save = useApiMutation(mailApi.save);
  const remove = useApiMutation(mailApi.remove);
  const [security, setSecurity] = useState(settings?.security ?? "starttls");
  const [port, setPort] = useState(String(settings?.port ?? securities[security].port));

  function changeSecurity(text: string) {
    const next = z.enum(mailSecurities).parse(text);
    if (Number(port) === securities[security].port) setPort(String(securities[next].port));
    setSecurity(next);
  }
  function submit(text: (name: string) => string) {
    const connection = {
      host: text("host"),
      port: Number(port),
      security,
      login: text("login"),
      password: text("password"),
    };
    save.mutate({
      ...connection,
      sender: text("sender"),
      notify: text("notify"),
      siteAddress: baseUrl ?? text("siteAddress"),
    });
  }
  return (
    <Form onSubmit={submit}>
      <TextInput
        label={t("Server")}
        placeholder={"smtp.example.org"}
        name="host"
        defaultValue={settings?.host}
        autoCapitalize="none"
        required
      />
      <Select label={t("Encryption")} value={security} onChange={({ target }) => changeSecurity(target.value)}>
        {mailSecurities.map((each) => (
          <option key={each} value={each}>
            {securities[each].label}
          </option>
        ))}
      </Select>
      <TextInput
        label={t("Port")}
        type="number"
        min={1}
        max={65_535}
        value={port}
        onChange={({ target }) => setPort(target.value)}
        required
      />
      <TextInput
        label={t("User name")}
        help={t("Leave it empty if the server asks for none.")}
        name="login"
        defaultValue={settings?.login}
        autoComplete="off"
      />
      <TextInput
        label={t("Password")}
        help={
          settings?.login
            ? t("One is stored. Leave this empty to keep it.")
            : t("It is never shown again, and never archived.")
        }
        name="password"
        type="password"
        autoComplete="new-password"
      />
      <TextInput
        label={t("Send from")}
        help={t("Visitors’ replies go here too.")}
        name="sender"
        type="email"
        defaultValue={settings?.sender}
        required
      />
      <TextInput
        label={t("Tell staff at")}
        help={t("This address hears of each new request and suggestion. Leave it empty for none.")}
        name="notify"
        type="email"
        defaultValue={settings?.notify}
      />
      {baseUrl === null && (
        <TextInput
          label={t("Address of your site")}
          help={t("Links in e-mails begin with it, so it must be the one that visitors can reach.")}
          name="siteAddress"
          type="url"
          defaultValue={settings?.siteAddress ?? location.origin + basePath}
          required
        />
      )}
      <ErrorNotice error={save.error ?? remove.error} />
      {save.isSuccess && settings && <Notice tone="good">{t("Saved. Now send a test.")}</Notice>}
      <div className="row">
        <Button type="submit" tone="primary" isPending={save.isPending}>
          {t("Save")}
        </Button>
        {settings && (
          <Button tone="quiet" onPress={() => remove.mutate({})}>
            {t("Stop sending mail")}
          </Button>
        )}
      </div>
    </Form>
  );
}

function TestForm({ notify, sender }: MailSettings) {
  const test = useApiMutation(mailApi.test);
  return (
    <Form onSubmit={(text) => test.mutate({ to: text("to") })}>
      <TextInput label={t("Send a test to")} name="to" type="email" defaultValue={notify || sender} required />
      <ErrorNotice error={test.error} />
      {test.isSuccess && (
        <Notice tone="good">
          {t("The mail server took the message. Look in that inbox, and in its spam folder.")}
        </Notice>
      )}
      <div>
        <Button type="submit" isPending={test.isPending}>
          {test.isPending ? t("Sending…") : t("Send a test")}
        </Button>
      </div>
    </Form>
  );
}

export function MailScreen() {
  const query = useApiQuery(mailApi.settings, {});
  const settings = query.data?.settings;
  return (
    <Page
      title={t("Mail server")}
      intro={t(
        "With your institute’s own mail server, answers to visitors, invitations and links for forgotten passwords go by e-mail. Without one, you copy those links and send them yourself.",
      )}
    >
      <Section
        title={t("Outgoing server")}
        intro={
          settings
            ? t("Your mail provider lists these as its SMTP settings.")
            : t("None is set up. Your mail provider lists these as its SMTP settings.")
        }
      >
        {query.data ? <ServerForm {...query.data} /> : <QueryStatus for={query} />}
      </Section>
      {settings && (
        <Section title={t("Test")} intro={t("It uses the settings as they were last saved.")}>
          <TestForm {...settings} />
        </Section>
      )}
      <Section title={t("Unsent e-mails")} intro={t("They are kept, and tried again by themselves.")}>
        <UndeliveredMail />
      </Section>
    </Page>
  );
}
