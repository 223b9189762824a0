import { useState } from "react";
import { namesApi } from "../../../src/api/names.ts";
import { capitalise } from "../../../src/model/format-value.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { Link } from "../../app/location.tsx";
import { useSession } from "../../app/session.ts";
import { Icon } from "../../design/icon.tsx";
import { countOf, nounFor } from "../../design/kind-words.ts";
import { EmptyState, QueryStatus } from "../../design/notices.tsx";
import { Pager, useUrlPaging } from "../../design/pager.tsx";
import { t } from "../../language/words.ts";
import { AuthorityVisibility, OtherNames, UsageLinks } from "./authority-summary.tsx";
import { MergeButton } from "./merge.tsx";
import { NamesPage } from "./names-page.tsx";
import { SearchBox, useListParameters } from "./search-box.tsx";

const PAGE_SIZE = 30;

const emptyStateTexts = {
  actor: t("People and bodies are added as you name them in records, and by imports."),
  work: t("A work is what pictures show, such as a building or a painting. Add one, and link its pictures to it."),
};

function NameList({ kind }: { kind: "actor" | "work" }) {
  const { text } = useListParameters();
  const paging = useUrlPaging(PAGE_SIZE);
  const { can } = useSession();
  const list = useApiQuery(namesApi.list, { kind, text, ...paging.page }, { keepPrevious: true });
  const [chosen, setChosen] = useState<string[]>([]);
  const toggle = (id: string) =>
    setChosen(chosen.includes(id) ? chosen.filter((each) => each !== id) : [...chosen, id]);
  const noun = nounFor(kind);
  const noneYet = kind === "work" ? t("No works yet") : t("No names yet");
  return (
    <NamesPage>
      <div className="row">
        <SearchBox label={kind === "work" ? t("Find a work") : t("Find a name")} />
        <span className="muted" role="status">
          {list.data && countOf(kind, list.data.total)}
        </span>
        <span className="push-right row">
          <MergeButton kind={kind} ids={chosen} onMerged={() => setChosen([])}>
            {chosen.length > 0 ? t("Merge {count} chosen…", { count: chosen.length }) : t("Merge…")}
          </MergeButton>
          <Link className="button primary" to={`/new/${kind}`}>
            <Icon name="add" />
            {kind === "work" ? t("Add a work") : t("Add a name")}
          </Link>
        </span>
      </div>
      {!list.data && <QueryStatus for={list} />}
      {list.data?.total === 0 && (
        <EmptyState title={text ? t("Nothing found") : noneYet}>
          {text ? t("Try fewer letters, or another spelling.") : emptyStateTexts[kind]}
        </EmptyState>
      )}
      {list.data && list.data.total > 0 && (
        <table className="listing names-list">
          <thead>
            <tr className="label">
              <th>{capitalise(noun)}</th>
              <th>{t("Seen by")}</th>
              <th>{t("Used by")}</th>
            </tr>
          </thead>
          <tbody>
            {list.data.names.map((authority) => (
              <tr key={authority.id}>
                <th scope="row">
                  <div className="names-choice">
                    {can("editor") && (
                      <input
                        type="checkbox"
                        aria-label={t("Choose {label}", { label: authority.label })}
                        checked={chosen.includes(authority.id)}
                        onChange={() => toggle(authority.id)}
                      />
                    )}
                    <div>
                      <Link to={`/records/${authority.id}`}>{authority.label}</Link>{" "}
                      <span className="muted">{authority.detail}</span>
                      <OtherNames authority={authority} />
                    </div>
                  </div>
                </th>
                <td>
                  <AuthorityVisibility authority={authority} />
                </td>
                <td>
                  <UsageLinks authority={authority} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <Pager total={list.data?.total} paging={paging} />
    </NamesPage>
  );
}

export const ActorsScreen = () => <NameList kind="actor" />;
export const WorksScreen = () => <NameList kind="work" />;
