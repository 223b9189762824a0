import { countOf, newTitleFor, nounFor, shortPluralFor } from "../../design/kind-words.ts";
import "./catalogue.css";
import "./results.css";
import { useState } from "react";
import { recordsApi } from "../../../src/api/records.ts";
import { searchApi } from "../../../src/api/search.ts";
import { isDescribedKind, type Kind } from "../../../src/model/elements/kinds.ts";
import type { StaffView } from "../../../src/model/gate/view.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { Link } from "../../app/location.tsx";
import { useSession } from "../../app/session.ts";
import { Button } from "../../design/button.tsx";
import { labelFor } from "../../design/format.ts";
import { EmptyState, QueryStatus } from "../../design/notices.tsx";
import { useTitle } from "../../design/page.tsx";
import { VisibilityBadge } from "../../design/visibility-badge.tsx";
import { t } from "../../language/words.ts";
import { ActionsBar } from "../../selection/bar.tsx";
import { useSelection } from "../../selection/selection.ts";
import { AdjustedSearch } from "./adjusted-search.tsx";
import { FacetFilters } from "./facets.tsx";
import { ResultsGrid } from "./grid.tsx";
import { useHits } from "./hits.ts";
import { SavedSearches } from "./saved.tsx";
import { clearedFilters, useSearch } from "./search-state.ts";
import { ResultsTable } from "./table.tsx";
import { NewMenu, Toolbar } from "./toolbar.tsx";
import { HierarchyTree } from "./tree.tsx";
import { WorkFilters } from "./work-filters.tsx";
import { YearRangeFilter } from "./years.tsx";

export function EmptyCatalogue({ kind }: { kind: Kind }) {
  const { institute, can } = useSession();
  const { query, urlInSearch } = useSearch();
  const collections = useApiQuery(searchApi.branches, { id: institute.id, limit: 0 }).data?.total;
  if (collections === undefined) return null;
  const needsCollection = collections === 0 && isDescribedKind(kind);
  const kindToAdd = needsCollection ? "collection" : kind;
  const mayAdd = can("cataloguer") || kindToAdd === "item";
  const action = mayAdd && (
    <div className="row">
      <Link className="button" to={urlInSearch(`/new/${kindToAdd}`)}>
        {newTitleFor(kindToAdd)}
      </Link>
      {can("cataloguer") && isDescribedKind(kind) && (
        <Link className="button" to={query.within ? `/import?in=${query.within}` : "/import"}>
          {t("Bring in a spreadsheet or scans")}
        </Link>
      )}
    </div>
  );
  return needsCollection ? (
    <EmptyState title={t("Begin with a collection")} action={action}>
      {t("Every picture belongs to one: a photographer's archive, a gift, or simply all that you hold.")}
    </EmptyState>
  ) : (
    <EmptyState title={t("No {nouns} here yet", { nouns: shortPluralFor(kind) })} action={action}>
      {t("What you add stays a draft until it is approved.")}
    </EmptyState>
  );
}

/** The main screen: the tree and filters beside the search results, as a grid or a table. */
export function CatalogueScreen() {
  const { can } = useSession();
  const { query, parameters, change, urlInSearch } = useSearch();
  const hits = useHits(query);
  const selectionState = useSelection(query, hits.total, (index) => hits.at(index)?.id);
  const [showsSidebar, setShowsSidebar] = useState(false);
  const scope = useApiQuery(
    recordsApi.get,
    { id: query.within ?? "" },
    { enabled: query.within !== undefined && can("cataloguer") },
  ).data?.view;

  const nouns = shortPluralFor(query.kind);
  const wholeTitle = can("cataloguer") ? t("All {nouns}", { nouns }) : t("Your {nouns}", { nouns });
  const title = scope ? labelFor(scope) : wholeTitle;
  useTitle(title);
  const isTable = query.kind !== "item" || parameters.get("view") === "table";
  const isFiltered = Object.keys(clearedFilters(parameters)).some((name) => parameters.has(name));
  const clearButton = (
    <Button tone="link" onPress={() => change(clearedFilters(parameters))}>
      {t("Clear search and filters")}
    </Button>
  );
  const listProps = { hits, selectionState, recordUrl: (hit: StaffView) => urlInSearch(`/records/${hit.id}`) };
  const List = isTable ? ResultsTable : ResultsGrid;
  function renderResults() {
    if (!hits.firstPage.data) return <QueryStatus for={hits.firstPage} />;
    if (hits.total > 0) return <List key={JSON.stringify(query)} {...listProps} />;
    if (!isFiltered) return <EmptyCatalogue kind={query.kind} />;
    return (
      <EmptyState title={t("Nothing found")} action={clearButton}>
        {query.text
          ? t("Try fewer words, or end a word with * to find all that begin so.")
          : t("No record matches these filters.")}
      </EmptyState>
    );
  }

  /** An action may have moved or removed records, so the rows follow the search again. */
  function endSelection() {
    selectionState.clear();
    hits.releaseOrder();
  }

  function chooseScope(id: string | null) {
    change({ in: id, ...(!isDescribedKind(query.kind) && { kind: null }) });
    setShowsSidebar(false);
  }

  return (
    <div className={`catalogue-screen${showsSidebar ? " with-sidebar" : ""}`}>
      <header className="catalogue-header">
        <div>
          <h1>{title}</h1>
          <p className="row muted">
            <span role="status">{hits.firstPage.data && countOf(query.kind, hits.total)}</span>
            {scope && <VisibilityBadge view={scope} />}
            {scope && (
              <Link to={urlInSearch(`/records/${scope.id}`)}>
                {t("Describe this {kind, select, collection {collection} grouping {folder} other {{noun}}}", {
                  kind: scope.kind,
                  noun: nounFor(scope.kind),
                })}
              </Link>
            )}
            {scope?.kind === "collection" && <Link to={`/import?in=${scope.id}`}>{t("Import into it")}</Link>}
            {isFiltered && hits.total > 0 && clearButton}
            {hits.isOrderFixed && (
              <Button tone="link" onPress={hits.releaseOrder}>
                {t("Sort and filter again")}
              </Button>
            )}
          </p>
        </div>
        <span className="sidebar-toggle">
          <Button
            icon="filter"
            aria-label={t("Collections and filters")}
            aria-expanded={showsSidebar}
            onPress={() => setShowsSidebar(!showsSidebar)}
          />
        </span>
        <NewMenu />
        <AdjustedSearch isEmpty={hits.firstPage.data?.total === 0} />
      </header>
      <Toolbar isTable={isTable} />
      <section className="sidebar" aria-label={t("Collections and filters")}>
        <div>
          <h2 className="label">{t("Collections")}</h2>
          <button
            type="button"
            className="branch everything"
            aria-current={query.within === undefined}
            onClick={() => chooseScope(null)}
          >
            {t("Everything")}
          </button>
          <HierarchyTree
            current={query.within}
            ancestorIds={scope ? [...scope.ancestors.map(({ id }) => id), scope.id] : []}
            onChoose={chooseScope}
          />
        </div>
        {can("cataloguer") && <SavedSearches />}
        <WorkFilters />
        {isDescribedKind(query.kind) && <YearRangeFilter />}
        <FacetFilters facets={hits.firstPage.data?.facets ?? {}} />
      </section>
      <div className="results">{renderResults()}</div>
      <ActionsBar selectionState={{ ...selectionState, clear: endSelection }} kind={query.kind} total={hits.total} />
    </div>
  );
}
