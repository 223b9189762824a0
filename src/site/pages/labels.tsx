import type { PageContext } from "../page-context.ts";
import { searchPageOf } from "../paging.ts";
import { Layout } from "../parts/layout.tsx";
import { Pager } from "../parts/pager.tsx";
import { Label } from "../record/label.tsx";
import { parseSearchState, searchParameters, toQuery } from "../search/state.ts";

const LABELS_PER_PAGE = 140;

/** The labels of whatever a search finds, to be printed and cut. */
export async function labelsPage({ reader, words, links, parameters, count }: PageContext) {
  const state = parseSearchState(parameters);
  const found = await searchPageOf(reader, toQuery(state), { page: state.page, size: LABELS_PER_PAGE });
  return (
    <Layout title={words.labelSheets} state={searchParameters(state, { page: found.page })} noindex nofollow>
      <header className="page-header">
        <h1>{words.labelSheets}</h1>
        <p className="sheet-actions">
          <a href={links.search(searchParameters(state))}>{count(found.total, words.itemCount)}</a>
          <button type="button" className="button" data-print hidden>
            {words.print}
          </button>
        </p>
      </header>
      <ul className="sheet-of-labels">
        {found.hits.map(
          (view) =>
            view.kind === "item" && (
              <li key={view.id}>
                <Label view={view} />
              </li>
            ),
        )}
      </ul>
      <Pager of={found} to={(page) => links.page("/labels", searchParameters(state, { page }))} />
    </Layout>
  );
}
