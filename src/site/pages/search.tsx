import { describedKinds } from "../../model/elements/kinds.ts";
import { type PageContext, usePageContext } from "../page-context.ts";
import { firstHits, MAX_SEARCH_PAGES, PICTURES_PER_PAGE, parsePageNumber, searchPageOf } from "../paging.ts";
import { EmptyCatalogue } from "../parts/empty.tsx";
import { ItemList } from "../parts/items.tsx";
import { Layout } from "../parts/layout.tsx";
import { Pager } from "../parts/pager.tsx";
import { SearchForm } from "../parts/search-form.tsx";
import { LabelsLink } from "../record/label.tsx";
import { chipsOf, FilterChips } from "../search/chips.tsx";
import { FacetLists } from "../search/facets.tsx";
import { Groups } from "../search/groups.tsx";
import { AdjustmentNotice, DateOffer, EitherOffer, LanguageHint } from "../search/notices.tsx";
import { PeriodFilter } from "../search/period.tsx";
import {
  parseFacetSearch,
  parseSearchState,
  type SearchState,
  searchParameters,
  sortOptions,
  toQuery,
  withoutDates,
} from "../search/state.ts";

const GROUPS_PER_PAGE = 6;
const STORIES_SHOWN = 12;

function Help({ open }: { open: boolean }) {
  const { words } = usePageContext();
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
  const { words, links } = usePageContext();
  // Without words, relevance is the order of codes.
  const current = state.sort === "relevance" && !state.text ? "code" : state.sort;
  return (
    <nav className="sorting" aria-label={words.sortBy}>
      {sortOptions
        .filter((sort) => state.text || sort !== "relevance")
        .map((sort) => (
          <a
            key={sort}
            href={links.search(searchParameters(state, { sort }))}
            rel="nofollow"
            aria-current={sort === current ? "true" : undefined}
          >
            {words.sorts[sort]}
          </a>
        ))}
    </nav>
  );
}

async function runSearch({ reader, parameters, language }: PageContext, state: SearchState) {
  const query = toQuery(state);
  const result = await searchPageOf(reader, query, {
    page: state.page,
    size: PICTURES_PER_PAGE,
    maxPages: MAX_SEARCH_PAGES,
    facetLimit: 30,
    facetSearch: parseFacetSearch(parameters),
    language,
  });
  const hasDateFilter = searchParameters(withoutDates(state)).length < searchParameters(state).length;
  const undatedResult = hasDateFilter
    ? await reader.search(toQuery(withoutDates(state)), { limit: 0, onlyFacet: "decade" })
    : result;
  const hasTopic =
    state.text !== "" ||
    state.fields.length > 0 ||
    state.filters.some(({ facet }) => !["collection", "image", "decade"].includes(facet));
  const groups =
    (hasTopic || result.total === 0) && result.page === 1
      ? await searchPageOf(
          reader,
          { ...query, kinds: ["collection", "grouping"] },
          { page: parsePageNumber(parameters.get("parts")), size: GROUPS_PER_PAGE },
        )
      : undefined;
  // Stories have none of the facets or dates that narrow a search for pictures.
  const isWordsAlone = state.text !== "" && searchParameters(state, { text: "", sort: "relevance" }).length === 0;
  const stories =
    isWordsAlone && result.page === 1
      ? await firstHits(reader, { text: query.text, kinds: ["story"] }, STORIES_SHOWN)
      : undefined;
  return {
    result,
    decades: undatedResult.facets.decade ?? [],
    groups: groups?.total ? groups : undefined,
    stories: stories?.hits ?? [],
  };
}

/** Where the typed text finds nothing, `state` has the nearest text that does, so that every link keeps to that. */
async function searchOrAdjust(context: PageContext, typed: SearchState) {
  const found = await runSearch(context, typed);
  const isEmpty = found.result.total === 0 && !found.groups && found.stories.length === 0;
  const adjusted = isEmpty
    ? await context.reader.adjust({ ...toQuery(typed), kinds: [...describedKinds, "story"] })
    : undefined;
  if (!adjusted) return { ...found, state: typed, isEmpty, adjusted };
  const state = { ...typed, text: adjusted.text };
  return { ...(await runSearch(context, state)), state, isEmpty: false, adjusted };
}

export async function searchPage(context: PageContext) {
  const { words, links, count, parameters } = context;
  const typed = parseSearchState(parameters);
  const { result, decades, groups, stories, state, isEmpty, adjusted } = await searchOrAdjust(context, typed);
  const clauses = await context.reader.wordsToMark(toQuery(state));
  const chips = await chipsOf(context, state, result.facets);
  const missesWords = (isEmpty && typed.text !== "") || Boolean(adjusted?.dropped.length);
  const describedIn = missesWords ? await context.reader.descriptionLanguages() : [];
  const searchesFacet = Object.keys(parseFacetSearch(parameters)).length > 0;
  const refinable = result.total > 0 || decades.length > 0;
  const endsEarly = result.page === result.pages && result.total > result.pages * PICTURES_PER_PAGE;
  return (
    <Layout
      title={state.text || words.allItems}
      state={searchParameters(state, { page: result.page })}
      noindex
      nofollow
      hasSearchForm
    >
      <h1 className="unseen">{words.searchLabel}</h1>
      <div className="query">
        <SearchForm text={typed.text} keep={searchParameters(state, { text: "" })} />
        <div className="query-aids">
          <Help open={isEmpty && state.text !== ""} />
          <a href={links.page("/search/advanced", searchParameters(state))}>{words.advanced}</a>
        </div>
      </div>
      <div className={refinable ? "search-layout refinable" : "search-layout"}>
        {refinable && (
          <details className="refine" open={searchesFacet}>
            <summary>{words.refine}</summary>
            <a className="skip" href="#results">
              {words.skip}
            </a>
            <PeriodFilter decades={decades} state={state} />
            <FacetLists facets={result.facets} state={state} />
          </details>
        )}
        <div id="results">
          {adjusted && <AdjustmentNotice typed={typed.text} adjusted={adjusted} />}
          <LanguageHint describedIn={describedIn} />
          <EitherOffer state={typed} />
          <FilterChips chips={chips} state={state} />
          {stories.length > 0 && (
            <section className="matching">
              <h2 className="label">{words.stories.matching}</h2>
              <Groups views={stories} clauses={clauses} />
            </section>
          )}
          {groups && (
            <section className="matching">
              <h2 className="label">{words.matchingGroups}</h2>
              <Groups views={groups.hits} clauses={clauses} />
              <Pager
                of={groups}
                label={words.matchingGroups}
                to={(parts) => links.search([...searchParameters(state), ["parts", String(parts)]])}
              />
            </section>
          )}
          {result.total > 0 && (
            <section>
              <header className="results-header">
                <h2>{count(result.total, words.resultCount)}</h2>
                <Sorting state={state} />
              </header>
              <DateOffer state={state} />
              <ItemList views={result.hits} clauses={clauses} hasListButtons isFirstOnPage />
              {endsEarly && <p className="notice">{words.lastListedPage}</p>}
              <Pager of={result} to={(page) => links.search(searchParameters(state, { page }))} />
              <LabelsLink search={searchParameters(state)} />
            </section>
          )}
          {isEmpty && !state.text && chips.length === 0 && <EmptyCatalogue />}
          {isEmpty && (state.text || chips.length > 0) && (
            <section className="empty">
              <h2>{words.noResults}</h2>
              <p>{words.noResultsText}</p>
              <a className="more-link" href={links.search()}>
                {words.allItems}
              </a>
            </section>
          )}
        </div>
      </div>
    </Layout>
  );
}
