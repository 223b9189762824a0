import "./record.css";
import { useQuery } from "@tanstack/react-query";
import { useEffect } from "react";
import { recordsApi } from "../../../src/api/records.ts";
import { searchApi } from "../../../src/api/search.ts";
import { isPhysicalKind } from "../../../src/model/elements/kinds.ts";
import { apiQuery, queryClient, useApiQuery } from "../../api/hooks.ts";
import { navigate } from "../../app/location.tsx";
import { useSession } from "../../app/session.ts";
import { Button } from "../../design/button.tsx";
import { formatNumber, labelFor, nounFor } from "../../design/format.ts";
import { QueryStatus } from "../../design/notices.tsx";
import { useTitle } from "../../design/page.tsx";
import { useSearch } from "../catalogue/search-state.ts";
import { Breadcrumbs } from "./breadcrumbs.tsx";
import { RecordEditor } from "./editor.tsx";
import { ItemViewer } from "./item-viewer.tsx";
import { recordPanels } from "./panels.ts";

/** The record's position in the search, fixed on opening: a save may drop it from the hits, and "next" must still work. */
function useNeighbours(id: string) {
  const { query } = useSearch();
  const { data } = useQuery({ ...apiQuery(searchApi.neighbours, { ...query, id }), staleTime: "static", gcTime: 0 });
  useEffect(() => {
    if (data?.next) void queryClient.prefetchQuery(apiQuery(recordsApi.get, { id: data.next }));
  }, [data?.next]);
  return data;
}

/** The screen of one record. With `?part=`, the form edits one of the item's physical images. */
export function RecordScreen({ pathParameter: id }: { pathParameter: string }) {
  const { parameters, urlInSearch } = useSearch();
  const record = useApiQuery(recordsApi.get, { id });
  const part = useApiQuery(recordsApi.get, { id: parameters.get("part") ?? id });
  const neighbours = useNeighbours(id);
  const previous = useApiQuery(
    recordsApi.get,
    { id: neighbours?.previous ?? "" },
    { enabled: Boolean(neighbours?.previous) },
  );
  const mainView = record.data?.view;
  useTitle(mainView ? labelFor(mainView) : "Record");
  // A physical image has no screen of its own: it opens as a part of its item.
  const owningItemId = mainView && isPhysicalKind(mainView.kind) ? mainView.ancestors.at(-1)?.id : undefined;
  useEffect(() => {
    if (owningItemId) navigate(urlInSearch(`/records/${owningItemId}`, { part: id }), { replace: true });
  });
  if (!mainView || owningItemId) return <QueryStatus for={record} />;

  const go = (to: string | null | undefined) => navigate(urlInSearch(to ? `/records/${to}` : "/"));
  const detail = part.data;
  return (
    <div className={`record-screen${mainView.kind === "item" ? " with-picture" : ""}`}>
      <Breadcrumbs ancestors={mainView.ancestors}>
        {neighbours?.position && (
          <div className="row record-pager muted">
            {formatNumber(neighbours.position)} of {formatNumber(neighbours.total)}
            <Button
              tone="quiet"
              icon="left"
              aria-label="Previous record"
              isDisabled={!neighbours.previous}
              onPress={() => go(neighbours.previous)}
            />
            <Button
              tone="quiet"
              icon="right"
              aria-label="Next record"
              isDisabled={!neighbours.next}
              onPress={() => go(neighbours.next)}
            />
          </div>
        )}
      </Breadcrumbs>
      {mainView.kind === "item" && <ItemViewer item={mainView} part={parameters.get("part") ?? id} />}
      {detail ? (
        <RecordEditor
          key={detail.view.id}
          target={detail.view}
          detail={detail}
          profile={detail.view.profile}
          inheritance={detail.view}
          item={mainView}
          previous={previous.data?.view}
          next={neighbours?.next ? { label: "Save and next", go: () => go(neighbours.next) } : undefined}
          header={
            <header>
              <p className="label">{[nounFor(detail.view.kind), detail.view.code].filter(Boolean).join(" · ")}</p>
              <h1>{labelFor(mainView)}</h1>
            </header>
          }
          footer={Object.entries(recordPanels).map(([name, Panel]) => <Panel key={name} {...detail} />)}
        />
      ) : (
        <QueryStatus for={part} />
      )}
    </div>
  );
}

export const InstituteScreen = () => <RecordScreen pathParameter={useSession().institute.id} />;
