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

/** The record's place in the search as it was on opening: a save may take it out of the hits, and "next" must still work. */
function useNeighbours(id: string) {
  const { query } = useSearch();
  const { data } = useQuery({ ...apiQuery(searchApi.neighbours, { ...query, id }), staleTime: "static", gcTime: 0 });
  useEffect(() => {
    if (data?.next) void queryClient.prefetchQuery(apiQuery(recordsApi.get, { id: data.next }));
  }, [data?.next]);
  return data;
}

/** The one view. `?part=` puts one of an item's physical images in the form. */
export function RecordScreen({ argument: id }: { argument: string }) {
  const { parameters, urlInSearch } = useSearch();
  const record = useApiQuery(recordsApi.get, { id });
  const part = useApiQuery(recordsApi.get, { id: parameters.get("part") ?? id });
  const neighbours = useNeighbours(id);
  const previous = useApiQuery(
    recordsApi.get,
    { id: neighbours?.previous ?? "" },
    { enabled: Boolean(neighbours?.previous) },
  );
  const main = record.data?.view;
  useTitle(main ? labelFor(main) : "Record");
  const item = main && isPhysicalKind(main.kind) ? main.ancestors.at(-1)?.id : undefined;
  useEffect(() => {
    if (item) navigate(urlInSearch(`/records/${item}`, { part: id }), { replace: true });
  });
  if (!main || item) return <QueryStatus for={record} />;

  const go = (to: string | null | undefined) => navigate(urlInSearch(to ? `/records/${to}` : "/"));
  const opened = part.data;
  return (
    <div className={`one${main.kind === "item" ? " staged" : ""}`}>
      <Breadcrumbs ancestors={main.ancestors}>
        {neighbours?.position && (
          <div className="row steps aside">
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
      {main.kind === "item" && <ItemViewer item={main} part={parameters.get("part") ?? id} />}
      {opened ? (
        <RecordEditor
          key={opened.view.id}
          subject={opened.view}
          opened={opened}
          profile={opened.view.profile}
          inheritance={opened.view}
          item={main}
          previous={previous.data?.view}
          next={neighbours?.next ? { label: "Save and next", go: () => go(neighbours.next) } : undefined}
          head={
            <header>
              <p className="label">{[nounFor(opened.view.kind), opened.view.code].filter(Boolean).join(" · ")}</p>
              <h1>{labelFor(main)}</h1>
            </header>
          }
          foot={Object.entries(recordPanels).map(([name, Panel]) => <Panel key={name} {...opened} />)}
        />
      ) : (
        <QueryStatus for={part} />
      )}
    </div>
  );
}

export const InstituteScreen = () => <RecordScreen argument={useSession().institute.id} />;
