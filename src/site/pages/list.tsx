import type { View } from "../../model/gate/view.ts";
import { ListActions } from "../list/actions.tsx";
import { ListEntry } from "../list/entry.tsx";
import { formatListIds } from "../list/ids.ts";
import { usePageContext } from "../page-context.ts";
import { Layout } from "../parts/layout.tsx";
import { listWords } from "../words/list.ts";

interface ListPageProps {
  items: View[];
  /** Whether it is the visitor's own list, rather than one from a link. */
  isOwn: boolean;
  /** Why the last thing asked for was not done. */
  notice?: string;
}

function EmptyList({ isOwn }: { isOwn: boolean }) {
  const { language, links, words } = usePageContext();
  const { emptyTitle, emptyText, sharedEmpty } = listWords[language];
  return (
    <section className="empty">
      {isOwn && <h2>{emptyTitle}</h2>}
      <p>{isOwn ? emptyText : sharedEmpty}</p>
      <a className="more-link" href={links.search()}>
        {words.allItems}
      </a>
    </section>
  );
}

/** The script replaces the parts marked `data-refresh` after a change. */
export function ListPage({ items, isOwn, notice }: ListPageProps) {
  const { language, words, count, siteName } = usePageContext();
  const { mine, shared, download, request, share } = listWords[language];
  const title = isOwn ? mine : shared;
  const ids = formatListIds(items.map(({ id }) => id));
  return (
    <Layout title={title} state={isOwn ? [] : [["ids", ids]]} noindex>
      <header className="page-header list-header">
        <h1>{title}</h1>
        {items.length > 0 && (
          <p className="sheet-actions">
            <span className="on-paper">{siteName}</span>
            <span id="list-count" data-refresh>
              {count(items.length, words.itemCount)}
            </span>
            <a className="quiet to-actions" href="#list-actions">
              {download} · {request} · {share}
            </a>
            <button type="button" className="quiet" data-print hidden>
              {words.print}
            </button>
          </p>
        )}
      </header>
      <div id="list-notice" data-refresh>
        {notice && (
          <p className="notice" role="alert">
            {notice}
          </p>
        )}
      </div>
      {items.length === 0 ? (
        <EmptyList isOwn={isOwn} />
      ) : (
        <div className="list-page">
          <ol id={isOwn ? "own-list" : undefined} className="list-entries" data-refresh>
            {items.map((view) => (
              <ListEntry key={view.id} view={view} isOwn={isOwn} />
            ))}
          </ol>
          <ListActions items={items} ids={ids} isOwn={isOwn} />
        </div>
      )}
    </Layout>
  );
}
