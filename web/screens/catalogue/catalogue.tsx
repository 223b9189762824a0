import "./catalogue.css";
import "./results.css";
import { useState } from "react";
import { findingApi } from "../../../src/model/api/finding.ts";
import { recordsApi } from "../../../src/model/api/records.ts";
import { isDescribed, type Kind } from "../../../src/model/elements/kinds.ts";
import type { StaffView } from "../../../src/model/gate/view.ts";
import { useApi } from "../../api/hooks.ts";
import { Link } from "../../app/location.tsx";
import { useSession } from "../../app/session.ts";
import { Button } from "../../design/button.tsx";
import { Empty, Waiting } from "../../design/notices.tsx";
import { useTitle } from "../../design/page.tsx";
import { StandingBadge } from "../../design/standing.tsx";
import { counted, labelFor, nounFor } from "../../design/words.ts";
import { ActionsBar } from "../../selection/bar.tsx";
import { useSelection } from "../../selection/selection.ts";
import { Facets } from "./facets.tsx";
import { Grid } from "./grid.tsx";
import { useHits } from "./hits.ts";
import { unfiltered, useSearch } from "./search-state.ts";
import { Table } from "./table.tsx";
import { NewMenu, Toolbar } from "./toolbar.tsx";
import { HierarchyTree } from "./tree.tsx";
import { Years } from "./years.tsx";

function NothingYet({ kind }: { kind: Kind }) {
  const { institute, can } = useSession();
  const { addressOf } = useSearch();
  const collections = useApi(findingApi.branches, { id: institute.id, limit: 0 }).data?.total;
  if (collections === undefined) return null;
  const needsCollection = collections === 0 && isDescribed(kind);
  const wanted = needsCollection ? "collection" : kind;
  const mayAdd = can("cataloguer") || wanted === "item";
  const action = mayAdd && (
    <div className="row">
      <Link className="button" to={addressOf(`/new/${wanted}`)}>
        New {nounFor(wanted)}
      </Link>
      {can("cataloguer") && isDescribed(kind) && (
        <Link className="button" to="/import">
          Bring in a spreadsheet or scans
        </Link>
      )}
    </div>
  );
  return needsCollection ? (
    <Empty title="Begin with a collection" action={action}>
      Every picture belongs to one: a photographer's archive, a gift, or simply all that you hold.
    </Empty>
  ) : (
    <Empty title={`No ${nounFor(kind)}s here yet`} action={action}>
      What you add stays a draft until it is approved.
    </Empty>
  );
}

/** The many view. */
export function CatalogueScreen() {
  const { can } = useSession();
  const { query, parameters, change, addressOf } = useSearch();
  const hits = useHits(query);
  const selecting = useSelection(query, hits.total, (index) => hits.at(index)?.id);
  const [showsSide, setShowsSide] = useState(false);
  const place = useApi(
    recordsApi.get,
    { id: query.within ?? "" },
    { enabled: query.within !== undefined && can("cataloguer") },
  ).data?.view;
  const noun = nounFor(query.kind);
  const title = place ? labelFor(place) : `${can("cataloguer") ? "All" : "Your"} ${noun}s`;
  useTitle(title);
  const isTable = query.kind !== "item" || parameters.get("view") === "table";
  const isNarrowed = Object.keys(unfiltered(parameters)).some((name) => parameters.has(name));
  const clear = (
    <Button tone="link" onPress={() => change(unfiltered(parameters))}>
      Clear search and filters
    </Button>
  );
  const list = { hits, selecting, addressOf: (hit: StaffView) => addressOf(`/records/${hit.id}`) };
  const List = isTable ? Table : Grid;
  function choose(id: string | null) {
    change({ in: id, ...(!isDescribed(query.kind) && { kind: null }) });
    setShowsSide(false);
  }

  return (
    <div className={`many${showsSide ? " with-side" : ""}`}>
      <header className="many-head">
        <div>
          <h1>{title}</h1>
          <p className="row aside">
            <span role="status">{hits.first.data && counted(hits.total, noun)}</span>
            {place && <StandingBadge view={place} />}
            {place && <Link to={addressOf(`/records/${place.id}`)}>Describe this {nounFor(place.kind)}</Link>}
            {isNarrowed && hits.total > 0 && clear}
          </p>
        </div>
        <span className="side-switch">
          <Button
            icon="filter"
            aria-label="Collections and filters"
            aria-expanded={showsSide}
            onPress={() => setShowsSide(!showsSide)}
          />
        </span>
        <NewMenu />
      </header>
      <Toolbar isTable={isTable} />
      <section className="side" aria-label="Collections and filters">
        <div>
          <h2 className="label">Collections</h2>
          <button
            type="button"
            className="branch everything"
            aria-current={query.within === undefined}
            onClick={() => choose(null)}
          >
            Everything
          </button>
          <HierarchyTree
            current={query.within}
            line={place ? [...place.ancestors.map(({ id }) => id), place.id] : []}
            onChoose={choose}
          />
        </div>
        {isDescribed(query.kind) && <Years />}
        <Facets facets={hits.first.data?.facets ?? {}} />
      </section>
      <div className="results">
        {!hits.first.data ? (
          <Waiting for={hits.first} />
        ) : hits.total > 0 ? (
          <List key={JSON.stringify(query)} {...list} />
        ) : isNarrowed ? (
          <Empty title="Nothing found" action={clear}>
            Try fewer words, or end a word with * to find all that begin so.
          </Empty>
        ) : (
          <NothingYet kind={query.kind} />
        )}
      </div>
      <ActionsBar selecting={selecting} kind={query.kind} total={hits.total} />
    </div>
  );
}
