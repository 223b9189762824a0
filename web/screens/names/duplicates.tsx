import { namesApi } from "../../../src/model/api/names.ts";
import { call } from "../../api/client.ts";
import { useApi } from "../../api/hooks.ts";
import { undoable } from "../../api/undoable.ts";
import { useSession } from "../../app/session.ts";
import { Button } from "../../design/button.tsx";
import { Empty, Waiting } from "../../design/notices.tsx";
import { Pager, useAddressedPaging } from "../../design/pager.tsx";
import { MergeCards } from "./merge.tsx";
import { NamesPage } from "./names-page.tsx";

const PAGE = 15;

export function DuplicatesScreen() {
  const paging = useAddressedPaging(PAGE);
  const found = useApi(namesApi.duplicates, paging.page, { keep: true });
  const { can } = useSession();
  return (
    <NamesPage>
      {!found.data && <Waiting for={found} />}
      {found.data?.total === 0 ? (
        <Empty title="No likely duplicates">To merge names that are spelt differently, choose them under Names.</Empty>
      ) : (
        <p className="aside">
          These may be the same person or body.{" "}
          {can("editor")
            ? "The one that you keep takes over the other's names and links."
            : "An editor can merge them."}
        </p>
      )}
      {found.data?.pairs.map(({ reason, actors }) => {
        const ids = actors.map(({ id }) => id);
        return (
          <section key={ids.join()} className="names-pair">
            <div className="row">
              <h2 className="label">{reason}</h2>
              <span className="push">
                <Button tone="quiet" onPress={() => undoable(call(namesApi.dismiss, { ids }), () => "Kept apart.")}>
                  Not the same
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
