import "./requests.css";
import { mailApi } from "../../../src/api/mail.ts";
import { type RequestSummary, requestsApi } from "../../../src/api/requests.ts";
import { imageUrl } from "../../api/client.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { Link, navigate, useLocation } from "../../app/location.tsx";
import { useSession } from "../../app/session.ts";
import { Icon } from "../../design/icon.tsx";
import { EmptyState, Notice, QueryStatus } from "../../design/notices.tsx";
import { Page } from "../../design/page.tsx";
import { Pager, useUrlPaging } from "../../design/pager.tsx";
import { SegmentedControl } from "../../design/segmented-control.tsx";
import { t } from "../../language/words.ts";
import { askedFor, dayOf, labelsOfUses, outcomeOf, visitorName } from "./wording.ts";

const PAGE_SIZE = 25;
const lists = [
  { value: false, label: t("Waiting") },
  { value: true, label: t("Answered") },
];

function Row({ cover, coverVersion, ...request }: RequestSummary & { cover: string | null; coverVersion?: string }) {
  const { id, at, use, visitor, answer, granted } = request;
  return (
    <li>
      <span className="thumbnail">
        {cover ? (
          <img src={imageUrl(cover, "thumbnail", coverVersion)} alt="" loading="lazy" />
        ) : (
          <Icon name="picture" />
        )}
      </span>
      <div>
        <h2>
          <Link to={`/requests/${id}`}>{visitorName(request)}</Link>
        </h2>
        <p>{askedFor(request)}</p>
        <p className="muted">{[labelsOfUses[use], answer?.usedIn || visitor?.purpose].filter(Boolean).join(": ")}</p>
      </div>
      <p className="row muted">
        {answer && <span className={granted > 0 ? "badge good" : "badge"}>{outcomeOf(request)}</span>}
        {dayOf(answer?.at ?? at)}
      </p>
    </li>
  );
}

export function RequestsScreen() {
  const { can } = useSession();
  const answered = useLocation().parameters.has("answered");
  const paging = useUrlPaging(PAGE_SIZE);
  const queue = useApiQuery(requestsApi.list, { ...paging.page, answered });
  const unsent = useApiQuery(mailApi.undelivered, { limit: 0 }, { enabled: can("editor") }).data?.total ?? 0;
  const mailSettings = can("administrator") && (
    <Link to="/mail" className="button">
      {t("Mail server")}
    </Link>
  );
  return (
    <Page
      title={t("Requests")}
      intro={t("Visitors who have asked for a copy, or for permission to use a picture.")}
      actions={mailSettings}
    >
      <div className="stack">
        {unsent > 0 && (
          <Notice tone="caution">
            <Link to="/mail/undelivered">
              {t("{unsent, plural, one {# e-mail} other {# e-mails}} could not be sent.", { unsent })}
            </Link>
          </Notice>
        )}
        <div className="row">
          <SegmentedControl
            label={t("Show")}
            options={lists}
            value={answered}
            onChange={(wanted) => navigate(wanted ? "/requests?answered=1" : "/requests")}
          />
        </div>
        {!queue.data && <QueryStatus for={queue} />}
        {queue.data?.total === 0 && (
          <EmptyState title={answered ? t("No request has been answered yet") : t("No requests are waiting")}>
            {t("Visitors ask from the page of any public picture, or from their list.")}
          </EmptyState>
        )}
        <ul className="request-queue">
          {queue.data?.requests.map((request) => (
            <Row key={request.id} {...request} />
          ))}
        </ul>
        <Pager total={queue.data?.total} paging={paging} />
      </div>
    </Page>
  );
}
