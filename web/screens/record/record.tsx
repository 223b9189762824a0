import "./record.css";
import { useQuery } from "@tanstack/react-query";
import { useEffect } from "react";
import { findingApi } from "../../../src/model/api/finding.ts";
import { recordsApi } from "../../../src/model/api/records.ts";
import { isPhysical } from "../../../src/model/elements/kinds.ts";
import { queries, reading, useApi } from "../../api/hooks.ts";
import { navigate } from "../../app/location.tsx";
import { useSession } from "../../app/session.ts";
import { Button } from "../../design/button.tsx";
import { Waiting } from "../../design/notices.tsx";
import { useTitle } from "../../design/page.tsx";
import { figure, labelFor, nounFor } from "../../design/words.ts";
import { useSearch } from "../catalogue/search-state.ts";
import { Editor } from "./editor.tsx";
import { recordPanels } from "./panels.ts";
import { Stage } from "./stage.tsx";
import { Trail } from "./trail.tsx";

/** The record's place in the search as it was on opening: a save may take it out of the hits, and "next" must still work. */
function useNeighbours(id: string) {
  const { query } = useSearch();
  const { data } = useQuery({ ...reading(findingApi.neighbours, { ...query, id }), staleTime: "static", gcTime: 0 });
  useEffect(() => {
    if (data?.next) void queries.prefetchQuery(reading(recordsApi.get, { id: data.next }));
  }, [data?.next]);
  return data;
}

/** The one view. `?part=` puts one of an item's physical images in the form. */
export function RecordScreen({ argument: id }: { argument: string }) {
  const { parameters, addressOf } = useSearch();
  const record = useApi(recordsApi.get, { id });
  const part = useApi(recordsApi.get, { id: parameters.get("part") ?? id });
  const neighbours = useNeighbours(id);
  const previous = useApi(
    recordsApi.get,
    { id: neighbours?.previous ?? "" },
    { enabled: Boolean(neighbours?.previous) },
  );
  const main = record.data?.view;
  useTitle(main ? labelFor(main) : "Record");
  const item = main && isPhysical(main.kind) ? main.ancestors.at(-1)?.id : undefined;
  useEffect(() => {
    if (item) navigate(addressOf(`/records/${item}`, { part: id }), { replace: true });
  });
  if (!main || item) return <Waiting for={record} />;

  const go = (to: string | null | undefined) => navigate(addressOf(to ? `/records/${to}` : "/"));
  const opened = part.data;
  return (
    <div className={`one${main.kind === "item" ? " staged" : ""}`}>
      <Trail ancestors={main.ancestors}>
        {neighbours?.position && (
          <div className="row steps aside">
            {figure(neighbours.position)} of {figure(neighbours.total)}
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
      </Trail>
      {main.kind === "item" && <Stage item={main} part={parameters.get("part") ?? id} />}
      {opened ? (
        <Editor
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
        <Waiting for={part} />
      )}
    </div>
  );
}

export const InstituteScreen = () => <RecordScreen argument={useSession().institute.id} />;
