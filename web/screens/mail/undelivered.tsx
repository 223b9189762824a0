import { useQuery } from "@tanstack/react-query";
import { type MailStatus, mailApi } from "../../../src/api/mail.ts";
import { capitalise } from "../../../src/model/format-value.ts";
import { apiQuery, useApiMutation } from "../../api/hooks.ts";
import { problemText } from "../../api/problems.ts";
import { Link } from "../../app/location.tsx";
import { useSession } from "../../app/session.ts";
import { Button } from "../../design/button.tsx";
import { ErrorNotice, Notice, QueryStatus } from "../../design/notices.tsx";
import { Page } from "../../design/page.tsx";
import { Pager, usePaging } from "../../design/pager.tsx";
import { t, term } from "../../language/words.ts";
import { Timestamp } from "../review/record-row.tsx";

/** Mail is sent in the background, so a screen that shows its state asks again. */
export const MAIL_REFRESH_MS = 2000;

export function mailFailureText({ failure, dueAt }: MailStatus): string {
  if (!failure) return t("It waits for a mail server.");
  return `${problemText(failure)} ${dueAt ? t("It will be tried again.") : t("It is not tried again by itself.")}`;
}

export function UndeliveredMail() {
  const paging = usePaging();
  const query = useQuery({ ...apiQuery(mailApi.undelivered, paging.page), refetchInterval: MAIL_REFRESH_MS });
  const retry = useApiMutation(mailApi.retry);
  const discard = useApiMutation(mailApi.discard);
  if (!query.data) return <QueryStatus for={query} />;
  if (query.data.total === 0) return <p className="muted">{t("No e-mail is held up.")}</p>;
  return (
    <div className="stack">
      <table className="listing">
        <tbody>
          {query.data.messages.map((mail) => (
            <tr key={mail.id}>
              <th scope="row">
                {t("{kind}, to {recipient}", { kind: capitalise(term(mail.kind)), recipient: mail.recipient })}
                <div className="muted">
                  <Timestamp at={mail.at} />. {mailFailureText(mail)}
                </div>
              </th>
              <td>
                <Button
                  tone="quiet"
                  aria-label={t("Discard the e-mail to {recipient}", { recipient: mail.recipient })}
                  onPress={() => discard.mutate({ id: mail.id })}
                >
                  {t("Discard")}
                </Button>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <Pager total={query.data.total} paging={paging} />
      <ErrorNotice error={retry.error ?? discard.error} />
      {retry.isSuccess && <Notice>{t("They are being tried again. Those that are sent leave this list.")}</Notice>}
      <div>
        <Button onPress={() => retry.mutate({})}>{t("Try again now")}</Button>
      </div>
    </div>
  );
}

export function UndeliveredMailScreen() {
  const { can } = useSession();
  const settings = can("administrator") && (
    <Link to="/mail" className="button">
      {t("Mail server")}
    </Link>
  );
  return (
    <Page
      title={t("Unsent e-mails")}
      intro={t(
        "Nothing is lost: these wait for the mail server. If one is urgent, copy the link from its request and send that yourself.",
      )}
      actions={settings}
    >
      <UndeliveredMail />
    </Page>
  );
}
