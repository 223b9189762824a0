import { parseQuery } from "../../../model/search/query.ts";
import { PICTURES_A_PAGE, pageNumber, pageOf } from "../paging.ts";
import { EmptyCatalogue } from "../parts/empty.tsx";
import { Items } from "../parts/items.tsx";
import { Layout } from "../parts/layout.tsx";
import { Pager } from "../parts/pager.tsx";
import { SearchForm } from "../parts/search-form.tsx";
import { LabelsLink } from "../record/label.tsx";
import { Chips, chipsOf } from "../search/chips.tsx";
import { FacetLists } from "../search/facets.tsx";
import { Groups } from "../search/groups.tsx";
import { Period } from "../search/period.tsx";
import { orders, parametersFor, queryOf, readState, type SearchState, undated } from "../search/state.ts";
import { useVisit, type Visit } from "../visit.ts";

const GROUPS_A_PAGE = 6;

function Help({ open }: { open: boolean }) {
  const { words } = useVisit();
  return (
    <details className="help" open={open}>
      <summary>{words.help}</summary>
      <dl>
        {words.helpLines.map(([example, meaning]) => (
          <div key={example}>
            <dt>{example}</dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </details>
  );
}

function Sorting({ state }: { state: SearchState }) {
  const { words, links } = useVisit();
  // Without words, relevance is the order of codes.
  const current = state.sort === "relevance" && !state.text ? "code" : state.sort;
  return (
    <nav className="sorting" aria-label={words.sortBy}>
      {orders
        .filter((sort) => state.text || sort !== "relevance")
        .map((sort) => (
          <a
            key={sort}
            href={links.search(parametersFor(state, { sort }))}
            aria-current={sort === current ? "true" : undefined}
          >
            {words.sorts[sort]}
          </a>
        ))}
    </nav>
  );
}

async function findings({ reader, parameters, language }: Visit, state: SearchState) {
  const query = queryOf(state);
  const result = await pageOf(reader, query, { page: state.page, size: PICTURES_A_PAGE, facetLimit: 30, language });
  const dated = parametersFor(undated(state)).length < parametersFor(state).length;
  const always = dated ? await reader.search(queryOf(undated(state)), { limit: 0, facetLimit: 1 }) : result;
  const about =
    state.text !== "" ||
    state.fields.length > 0 ||
    state.filters.some(({ facet }) => !["collection", "image", "decade"].includes(facet));
  const groups =
    (about || result.total === 0) && result.page === 1
      ? await pageOf(
          reader,
          { ...query, kinds: ["collection", "grouping"] },
          { page: pageNumber(parameters.get("parts")), size: GROUPS_A_PAGE },
        )
      : undefined;
  return { result, decades: always.facets.decade ?? [], groups: groups?.total ? groups : undefined };
}

export async function searchPage(visit: Visit) {
  const { words, links, count } = visit;
  const state = readState(visit.parameters);
  const clauses = [state, ...state.fields].flatMap(({ text }) => parseQuery(text));
  const { result, decades, groups } = await findings(visit, state);
  const chips = await chipsOf(visit, state, result.facets);
  const nothing = result.total === 0 && !groups;
  const respelt = nothing && state.text ? await visit.reader.didYouMean(queryOf(state)) : undefined;
  const refinable = result.total > 0 || decades.length > 0;
  return (
    <Layout title={state.text || words.allItems} state={parametersFor(state, { page: result.page })} noindex searches>
      <h1 className="unseen">{words.searchLabel}</h1>
      <div className="query">
        <SearchForm text={state.text} keep={parametersFor(state, { text: "" })} />
        <div className="query-aids">
          <Help open={nothing && state.text !== "" && !respelt} />
          <a href={links.page("/search/advanced", parametersFor(state))}>{words.advanced}</a>
        </div>
      </div>
      <div className={refinable ? "findings refinable" : "findings"}>
        {refinable && (
          <details className="refine">
            <summary>{words.refine}</summary>
            <a className="skip" href="#results">
              {words.skip}
            </a>
            <Period decades={decades} state={state} />
            <FacetLists facets={result.facets} state={state} />
          </details>
        )}
        <div id="results">
          <Chips chips={chips} state={state} />
          {groups && (
            <section className="matching">
              <h2 className="label">{words.matchingGroups}</h2>
              <Groups views={groups.hits} clauses={clauses} />
              <Pager
                of={groups}
                label={words.matchingGroups}
                to={(parts) => links.search([...parametersFor(state), ["parts", String(parts)]])}
              />
            </section>
          )}
          {result.total > 0 && (
            <section>
              <header className="tally">
                <h2>{count(result.total, words.resultCount)}</h2>
                <Sorting state={state} />
              </header>
              <Items views={result.hits} clauses={clauses} />
              <Pager of={result} to={(page) => links.search(parametersFor(state, { page }))} />
              <LabelsLink search={parametersFor(state)} />
            </section>
          )}
          {nothing && !state.text && chips.length === 0 && <EmptyCatalogue />}
          {nothing && (state.text || chips.length > 0) && (
            <section className="empty">
              <h2>{words.noResults}</h2>
              {respelt && (
                <p className="respelt">
                  {words.didYouMean} <a href={links.search(parametersFor(state, { text: respelt }))}>{respelt}</a>
                </p>
              )}
              <p>{words.noResultsText}</p>
              <a className="onward" href={links.search()}>
                {words.allItems}
              </a>
            </section>
          )}
        </div>
      </div>
    </Layout>
  );
}
