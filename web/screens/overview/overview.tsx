import { ownersApi, submissionsApi } from "../../../src/api/owners.ts";
import "./overview.css";
import type { ReactNode } from "react";
import { mailApi } from "../../../src/api/mail.ts";
import { type CollectionProgress, overviewApi, type Progress } from "../../../src/api/overview.ts";
import { requestsApi } from "../../../src/api/requests.ts";
import { searchApi } from "../../../src/api/search.ts";
import { suggestionsApi } from "../../../src/api/suggestions.ts";
import { cardFieldNames } from "../../../src/model/profiles/card-layout.ts";
import { cardField } from "../../../src/standards/card/fields.ts";
import { imageUrl } from "../../api/client.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { Link, type ParameterChanges, urlWithParameters } from "../../app/location.tsx";
import { useSession } from "../../app/session.ts";
import { labelFor } from "../../design/format.ts";
import { Icon } from "../../design/icon.tsx";
import { QueryStatus } from "../../design/notices.tsx";
import { Page } from "../../design/page.tsx";
import { Pager, usePaging } from "../../design/pager.tsx";
import { Thumbnail } from "../../design/thumbnail.tsx";
import { rich, t, term } from "../../language/words.ts";
import { BackupWarning } from "../backups/backup-warning.tsx";
import { EmptyCatalogue } from "../catalogue/catalogue.tsx";
import { useCardSaves } from "../record/card/save-queue.ts";
import { UnsavedCards, unsavedCardsIn } from "../record/card/save-status.tsx";
import { Welcome } from "./welcome.tsx";

const catalogueUrl = (changes: ParameterChanges) => urlWithParameters("/catalogue", new URLSearchParams(), changes);

const stages = [
  {
    key: "described",
    name: t("described"),
    done: { "f.progress": "described" },
    left: { "f.progress": "not described" },
    doneText: (count: number, strong: ReactNode) =>
      rich("<strong>{count, number}</strong> described", { count, strong }),
    leftText: (count: number) => t("{count, number} without a title or date", { count }),
  },
  {
    key: "scanned",
    name: t("scanned"),
    done: { "f.image": "yes" },
    left: { "f.image": "no" },
    doneText: (count: number, strong: ReactNode) => rich("<strong>{count, number}</strong> scanned", { count, strong }),
    leftText: (count: number) => t("{count, number} without a scan", { count }),
  },
  {
    key: "public",
    name: t("public"),
    done: { "f.progress": "public" },
    left: { "f.progress": "not public" },
    doneText: (count: number, strong: ReactNode) => rich("<strong>{count, number}</strong> public", { count, strong }),
    leftText: (count: number) => t("{count, number} not public", { count }),
  },
];

function Totals({ total, counts }: Progress) {
  return (
    <ul className="totals">
      <li>
        <Link to="/catalogue">
          {rich("<strong>{total, number}</strong> {total, plural, one {item} other {items}}", {
            strong: <strong />,
            total,
          })}
        </Link>
      </li>
      {stages.map(({ key, name, done, left, doneText, leftText }) => {
        const count = counts[key] ?? 0;
        return (
          <li key={name}>
            <Link to={catalogueUrl(done)}>{doneText(count, <strong />)}</Link>
            <progress aria-label={name} value={count} max={total || 1} />
            {count < total && (
              <Link className="muted" to={catalogueUrl(left)}>
                {leftText(total - count)}
              </Link>
            )}
          </li>
        );
      })}
    </ul>
  );
}

function useWaitingTasks(counts: Progress["counts"]) {
  const { can } = useSession();
  const drafts = useApiQuery(searchApi.search, { filters: { status: ["not approved"] }, limit: 0, facetLimit: 0 });
  const suggestions = useApiQuery(suggestionsApi.list, { limit: 0 }, { enabled: can("cataloguer") });
  const requests = useApiQuery(requestsApi.list, { limit: 0 }, { enabled: can("cataloguer") });
  const mail = useApiQuery(mailApi.undelivered, { limit: 0 }, { enabled: can("editor") });
  const submissions = useApiQuery(submissionsApi.list, { limit: 0 }, { enabled: can("editor") });
  const owners = useApiQuery(ownersApi.list, {}, { enabled: can("administrator") });
  const isEditor = can("editor");
  const strong = <strong />;
  const tasks = [
    {
      count: mail.data?.total,
      text: (count: number) =>
        rich("<strong>{count, plural, one {# e-mail} other {# e-mails}}</strong> that could not be sent", {
          strong,
          count,
        }),
      to: "/mail/undelivered",
    },
    {
      count: requests.data?.total,
      text: (count: number) =>
        rich(
          "<strong>{count, plural, one {# request} other {# requests}}</strong> {isEditor, select, true {for a copy or permission} other {from visitors, waiting for an editor}}",
          { strong, count, isEditor },
        ),
      to: "/requests",
    },
    {
      count: submissions.data?.total,
      text: (count: number) =>
        rich("<strong>{count, plural, one {# submission} other {# submissions}}</strong> from owners", {
          strong,
          count,
        }),
      to: "/review/owners",
    },
    {
      count: owners.data?.waiting.length,
      text: (count: number) =>
        rich("<strong>{count, plural, one {# owner} other {# owners}}</strong> waiting to be confirmed", {
          strong,
          count,
        }),
      to: "/people/owners",
    },
    {
      count: drafts.data?.total,
      text: (count: number) =>
        rich(
          "<strong>{count, plural, one {# draft item} other {# draft items}}</strong> {isEditor, select, true {to look over and publish} other {waiting for an editor}}",
          { strong, count, isEditor },
        ),
      to: catalogueUrl({ "f.status": "not approved" }),
    },
    {
      count: suggestions.data?.total,
      text: (count: number) =>
        rich("<strong>{count, plural, one {# suggestion} other {# suggestions}}</strong> from visitors", {
          strong,
          count,
        }),
      to: "/review/suggestions",
    },
    {
      count: counts["scan not public"],
      text: (count: number) =>
        rich(
          "<strong>{count, plural, one {# public item} other {# public items}}</strong> with a scan that visitors cannot see",
          { strong, count },
        ),
      to: catalogueUrl({ "f.progress": "scan not public" }),
    },
  ].filter(({ count }) => count);
  return { tasks, isLoaded: drafts.data !== undefined };
}

function WaitingTasks({ counts }: Progress) {
  const { tasks } = useWaitingTasks(counts);
  return (
    <ul className="waiting">
      {tasks.map(({ count = 0, text, to }) => (
        <li key={to}>
          <Link to={to}>{text(count)}</Link>
        </li>
      ))}
    </ul>
  );
}

function Waiting(progress: Progress) {
  const { tasks, isLoaded } = useWaitingTasks(progress.counts);
  const hasUnsavedCards = unsavedCardsIn(useCardSaves()).length > 0;
  return (
    <section className="stack">
      <h2>{t("Waiting")}</h2>
      <UnsavedCards />
      {isLoaded && tasks.length === 0 && !hasUnsavedCards && (
        <p className="muted">{t("Nothing is waiting for you.")}</p>
      )}
      <WaitingTasks {...progress} />
    </section>
  );
}

function EmptyFields({ counts }: Progress) {
  const countOf = (name: string) => counts[`no ${name}`] ?? 0;
  const names = cardFieldNames.filter((name) => countOf(name) > 0);
  if (names.length === 0) return null;
  return (
    <section className="stack">
      <h2>{t("Fields still empty")}</h2>
      <ul className="empty-fields">
        {names.map((name) => (
          <li key={name}>
            <Link
              to={catalogueUrl({
                "f.progress": `no ${name}`,
                view: "table",
                columns: [...new Set(["code", "title", name, "date"])].join(),
              })}
            >
              {term(cardField(name).label)}{" "}
              <span className="muted">
                {t("{count, plural, one {# item} other {# items}}", { count: countOf(name) })}
              </span>
            </Link>
          </li>
        ))}
      </ul>
    </section>
  );
}

function Recent() {
  const { can } = useSession();
  const items = useApiQuery(overviewApi.recent, {}).data;
  return (
    <section className="stack">
      <h2>{t("Where you left off")}</h2>
      {items?.length === 0 && <p className="muted">{t("The photographs that you describe will show here.")}</p>}
      <ul className="recent-items">
        {items?.map((item) => (
          <li key={item.id}>
            <Link to={`/records/${item.id}?in=${item.ancestors.at(-1)?.id}`}>
              <Thumbnail picture={item.picture} />
              <span className="truncate">{labelFor(item)}</span>
            </Link>
          </li>
        ))}
      </ul>
      {can("cataloguer") && (
        <Link className="muted" to="/review/changes">
          {t("All recent changes")}
        </Link>
      )}
    </section>
  );
}

function CollectionCard({
  collection: { id, label },
  approved,
  cover,
  coverVersion,
  total,
  counts,
}: CollectionProgress) {
  return (
    <li>
      <Link to={catalogueUrl({ in: id })}>
        <span className="thumbnail">
          {cover ? <img src={imageUrl(cover, "thumbnail", coverVersion)} alt="" /> : <Icon name="picture" />}
        </span>
        <h3>{label}</h3>
      </Link>
      <p className="row muted">
        <Link to={catalogueUrl({ in: id })}>{t("{total, plural, one {# item} other {# items}}", { total })}</Link>
        {stages.map(({ key, name, done, doneText }) => (
          <Link key={name} to={catalogueUrl({ in: id, ...done })}>
            {doneText(counts[key] ?? 0, <span />)}
          </Link>
        ))}
        {!approved && <span className="badge">{t("Draft")}</span>}
      </p>
    </li>
  );
}

/** The first screen. Every number is a link to the records that it counts. */
export function OverviewScreen() {
  const { institute, can } = useSession();
  const paging = usePaging("", 12);
  const progress = useApiQuery(overviewApi.progress, {});
  const collections = useApiQuery(overviewApi.collections, paging.page, { keepPrevious: true }).data;
  const hasItems = Boolean(progress.data?.total);
  const isNew = progress.data?.total === 0 && collections?.total === 0;
  // A site that is filled by owners has work waiting before it has items of its own.
  const waiting = progress.data && <WaitingTasks {...progress.data} />;
  if (isNew && can("cataloguer")) return <Welcome>{waiting}</Welcome>;
  const actions = hasItems && (
    <>
      {can("cataloguer") && (
        <>
          <Link className="button" to="/import">
            {t("Bring in a spreadsheet or scans")}
          </Link>
          <Link className="button" to="/new/collection">
            {t("New collection")}
          </Link>
        </>
      )}
      <Link className="button primary" to="/new/item">
        {t("New item")}
      </Link>
    </>
  );
  return (
    <Page
      title={institute.label}
      intro={!can("cataloguer") && t("The numbers count the items that you added.")}
      actions={actions}
    >
      {!progress.data && <QueryStatus for={progress} />}
      {progress.data && collections && !hasItems && (
        <>
          <UnsavedCards />
          {waiting}
          <EmptyCatalogue kind="item" />
        </>
      )}
      {progress.data && hasItems && (
        <>
          <BackupWarning />
          <Totals {...progress.data} />
          <div className="overview-columns">
            <div className="overview-tasks">
              <Waiting {...progress.data} />
              <EmptyFields {...progress.data} />
            </div>
            <Recent />
          </div>
        </>
      )}
      {collections && collections.total > 0 && (
        <section className="stack">
          <h2>{t("Collections")}</h2>
          <ul className="collection-cards">
            {collections.collections.map((each) => (
              <CollectionCard key={each.collection.id} {...each} />
            ))}
          </ul>
          <Pager total={collections.total} paging={paging} />
        </section>
      )}
    </Page>
  );
}
