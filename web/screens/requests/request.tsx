import "./requests.css";
import { useQuery } from "@tanstack/react-query";
import { Fragment, type ReactNode, useState } from "react";
import { mailApi } from "../../../src/api/mail.ts";
import { type RequestDetail, type RequestedItem, requestsApi } from "../../../src/api/requests.ts";
import { basePath } from "../../api/client.ts";
import { apiQuery, useApiMutation, useApiQuery } from "../../api/hooks.ts";
import { showFailure } from "../../api/undoable.ts";
import { Link, navigate } from "../../app/location.tsx";
import { useSession } from "../../app/session.ts";
import { Button } from "../../design/button.tsx";
import { CopyLink } from "../../design/copy-link.tsx";
import { Dialog, DialogButton } from "../../design/dialog.tsx";
import { ErrorNotice, Notice, QueryStatus } from "../../design/notices.tsx";
import { Page, Section } from "../../design/page.tsx";
import { t } from "../../language/words.ts";
import { MAIL_REFRESH_MS, mailFailureText } from "../mail/undelivered.tsx";
import { AnswerForm } from "./answer-form.tsx";
import { RequestedPicture } from "./picture.tsx";
import { askedFor, dayOf, labelsOfUses, outcomeOf, sizeLabels, visitorName } from "./wording.ts";

type Answer = NonNullable<RequestDetail["answer"]>;

/** Leaves out the facts that have no value. */
const Facts = ({ facts }: { facts: Record<string, ReactNode> }) => (
  <dl className="request-facts">
    {Object.entries(facts).map(
      ([label, value]) =>
        value && (
          <Fragment key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </Fragment>
        ),
    )}
  </dl>
);

const mailtoAddress = (email: string) => `mailto:${email.split("@").map(encodeURIComponent).join("@")}`;

function Asked({ use, kind, size, visitor }: RequestDetail) {
  const facts = {
    [t("Use [noun]")]: labelsOfUses[use],
    [t("To appear in")]: visitor?.purpose,
    [t("Size")]: kind === "copy" && sizeLabels[size],
    [t("Organisation")]: visitor?.organisation,
    "E-mail": visitor && <a href={mailtoAddress(visitor.email)}>{visitor.email}</a>,
    [t("Message")]: visitor?.message,
  };
  return <Facts facts={facts} />;
}

function Delivery({ mail, email }: Pick<Answer, "mail"> & { email?: string }) {
  if (!mail)
    return (
      <Notice tone="caution">
        {t("No e-mail goes out. Copy the link, and send it to {email} yourself.", { email })}
      </Notice>
    );
  if (mail.sentAt) return <Notice tone="good">{t("E-mailed to {recipient}.", { recipient: mail.recipient })}</Notice>;
  if (!mail.failure) return <Notice>{t("On its way to {recipient}…", { recipient: mail.recipient })}</Notice>;
  return (
    <Notice tone="caution">
      {t("The e-mail has not been sent. {mail} You can send the link yourself.", { mail: mailFailureText(mail) })}
    </Notice>
  );
}

/** Opens the person's own mail program with the whole answer, in the visitor's language. */
function WriteMailLink({ id, email, link }: { id: string; email: string; link: string }) {
  const draft = useApiQuery(mailApi.answerDraft, { id }).data?.draft;
  if (!draft) return null;
  // RFC 6068 asks for CRLF.
  const body = `${draft.body}\n\n${location.origin}${basePath}${link}`.replace(/\r?\n/g, "\r\n");
  const query = `subject=${encodeURIComponent(draft.subject)}&body=${encodeURIComponent(body)}`;
  return (
    <div className="row">
      <a className="button" href={`${mailtoAddress(email)}?${query}`}>
        {t("Open the answer in your mail program")}
      </a>
    </div>
  );
}

function GivenAnswer({ request, answer, onChange }: { request: RequestDetail; answer: Answer; onChange(): void }) {
  const { can } = useSession();
  const revoke = useApiMutation(requestsApi.revoke);
  const linkStates = {
    open: t("Works until {expiresAt}", { expiresAt: dayOf(answer.expiresAt) }),
    expired: t("Expired on {expiresAt}", { expiresAt: dayOf(answer.expiresAt) }),
    revoked: t("Revoked"),
    erased: t("Ended with the visitor’s details"),
  };
  const facts = {
    [t("Used in")]: answer.usedIn,
    [t("Size")]: request.items.some(({ files }) => files.length > 0) && sizeLabels[answer.size],
    [t("Fee")]: answer.fee,
    [t("Message")]: answer.reply,
    [t("Link")]: linkStates[answer.linkState],
  };
  return (
    <Section title={outcomeOf(request)} intro={t("By {by}, on {at}.", { by: answer.by, at: dayOf(answer.at) })}>
      {answer.link && <Delivery mail={answer.mail} email={request.visitor?.email} />}
      {answer.link && <CopyLink label={t("The visitor’s link")} path={answer.link} />}
      {answer.link && request.visitor && !answer.mail?.sentAt && (
        <WriteMailLink id={request.id} email={request.visitor.email} link={answer.link} />
      )}
      <Facts facts={facts} />
      {can("editor") && request.visitor && (
        <div className="row">
          <Button onPress={onChange}>
            {answer.link ? t("Change the answer") : t("Answer again, with a new link")}
          </Button>
          {answer.link && (
            <Button onPress={() => revoke.mutate({ id: request.id }, { onError: showFailure })}>
              {t("Revoke the link")}
            </Button>
          )}
        </div>
      )}
    </Section>
  );
}

function GivenDecision({ granted, files, withheldSince }: RequestedItem) {
  if (granted === null) return null;
  if (!granted) return <span className="badge">{t("Declined")}</span>;
  return (
    <>
      <span className="badge good">
        {t("Granted{count, plural, =0 {} one {, # file} other {, # files}}", { count: files.length })}
      </span>
      {withheldSince && <p className="caution">{t("Withdrawn or restricted since, so the link holds it back.")}</p>}
    </>
  );
}

function EraseDialog({ request, onClose }: { request: RequestDetail; onClose(): void }) {
  const erase = useApiMutation(requestsApi.erase);
  return (
    <Dialog title={t("Erase the visitor’s details?")} onClose={onClose}>
      <p>
        {request.granted > 0
          ? t("The link ends. Which pictures were used, and where, stays on record.")
          : t("The whole request goes with them.")}{" "}
        {t("The visitor is not told, and this cannot be undone.")}
      </p>
      <ErrorNotice error={erase.error} />
      <Button
        tone="primary"
        isPending={erase.isPending}
        onPress={() => erase.mutate({ id: request.id }, { onSuccess: () => navigate("/requests") })}
      >
        {t("Erase")}
      </Button>
    </Dialog>
  );
}

/** The form ends far down the page, and the answer that replaces it may have a link that is still to be sent. */
function bringIntoView(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: "center" });
  element?.focus({ preventScroll: true });
}

const isMailUnderWay = (request: RequestDetail | undefined) => Boolean(request?.answer?.mail?.dueAt);

export function RequestScreen({ pathParameter: id }: { pathParameter: string }) {
  const { can } = useSession();
  const [isChanging, setChanging] = useState(false);
  const [hasShownForm, setHasShownForm] = useState(false);
  const query = useQuery({
    ...apiQuery(requestsApi.get, { id }),
    refetchInterval: ({ state }) => isMailUnderWay(state.data) && MAIL_REFRESH_MS,
  });
  const request = query.data;
  if (!request) return <QueryStatus for={query} />;
  const { answer, visitor } = request;
  const isAnswering = can("editor") && visitor !== null && (answer === null || isChanging);
  if (isAnswering && !hasShownForm) setHasShownForm(true);
  const back = (
    <Link to="/requests" className="button">
      {t("All requests")}
    </Link>
  );
  return (
    <Page
      title={visitorName(request)}
      intro={t("{request}, asked for on {at}.", { request: askedFor(request), at: dayOf(request.at) })}
      actions={back}
    >
      <Asked {...request} />
      {!answer && !can("editor") && <Notice>{t("It waits for an editor, who can grant or decline it.")}</Notice>}
      {answer && !isAnswering && (
        <div ref={hasShownForm ? bringIntoView : undefined} tabIndex={-1} className="request-answer">
          <GivenAnswer request={request} answer={answer} onChange={() => setChanging(true)} />
        </div>
      )}
      {isAnswering ? (
        <AnswerForm key={id} request={request} onDone={() => setChanging(false)} />
      ) : (
        <section className="stack">
          <h2>{t("Pictures")}</h2>
          <ul className="request-pictures">
            {request.items.map((item) => (
              <RequestedPicture key={item.record} item={item}>
                <GivenDecision {...item} />
              </RequestedPicture>
            ))}
          </ul>
        </section>
      )}
      {(visitor || request.granted === 0) && (
        <div className="row muted">
          {visitor
            ? t("The visitor’s details are erased on {erasedOn}.", { erasedOn: dayOf(visitor.erasedOn) })
            : t("Without the visitor’s details it cannot be answered.")}
          {can("editor") && (
            <DialogButton label={t("Erase now")}>
              {(close) => <EraseDialog request={request} onClose={close} />}
            </DialogButton>
          )}
        </div>
      )}
    </Page>
  );
}
