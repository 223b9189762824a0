import { namesApi } from "../../../src/api/names.ts";
import { callApi } from "../../api/client.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { runUndoable } from "../../api/undoable.ts";
import { useSession } from "../../app/session.ts";
import { Button } from "../../design/button.tsx";
import { EmptyState, QueryStatus } from "../../design/notices.tsx";
import { Pager, useUrlPaging } from "../../design/pager.tsx";
import { t, term } from "../../language/words.ts";
import { MergeCards } from "./merge.tsx";
import { NamesPage } from "./names-page.tsx";

const PAGE_SIZE = 15;

export function DuplicatesScreen() {
  const paging = useUrlPaging(PAGE_SIZE);
  const found = useApiQuery(namesApi.duplicates, paging.page, { keepPrevious: true });
  const { can } = useSession();
  return (
    <NamesPage>
      {!found.data && <QueryStatus for={found} />}
      {found.data?.total === 0 ? (
        <EmptyState title={t("No likely duplicates")}>
          {t("To merge names that are spelt differently, choose them under Names.")}
        </EmptyState>
      ) : (
        <p className="muted">
          {can("editor")
            ? t("These may be the same person or body. The one that you keep takes over the other's names and links.")
            : t("These may be the same person or body. An editor can merge them.")}
        </p>
      )}
      {found.data?.pairs.map(({ reason, actors }) => {
        const ids = actors.map(({ id }) => id);
        return (
          <section key={ids.join()} className="names-pair">
            <div className="row">
              <h2 className="label">{term(reason)}</h2>
              <span className="push-right">
                <Button
                  tone="quiet"
                  onPress={() => runUndoable(callApi(namesApi.dismiss, { ids }), () => t("Kept apart."))}
                >
                  {t("Not the same")}
                </Button>
              </span>
            </div>
            <MergeCards names={actors} />
          </section>
        );
      })}
      <Pager total={found.data?.total} paging={paging} />
    </NamesPage>
  );
}
