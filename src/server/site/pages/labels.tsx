import { pageOf } from "../paging.ts";
import { Layout } from "../parts/layout.tsx";
import { Pager } from "../parts/pager.tsx";
import { Label } from "../record/label.tsx";
import { parametersFor, queryOf, readState } from "../search/state.ts";
import type { Visit } from "../visit.ts";

const A_PAGE = 140;

/** The labels of whatever a search finds, to be printed and cut. */
export async function labelsPage({ reader, words, links, parameters, count }: Visit) {
  const state = readState(parameters);
  const found = await pageOf(reader, queryOf(state), { page: state.page, size: A_PAGE });
  return (
    <Layout title={words.labelSheets} state={parametersFor(state, { page: found.page })} noindex>
      <header className="register-head">
        <h1>{words.labelSheets}</h1>
        <p className="sheet-actions">
          <a href={links.search(parametersFor(state))}>{count(found.total, words.itemCount)}</a>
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
      <Pager of={found} to={(page) => links.page("/labels", parametersFor(state, { page }))} />
    </Layout>
  );
}
