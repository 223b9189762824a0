import type { PageContext } from "../page-context.ts";
import { parsePageNumber, searchPageOf } from "../paging.ts";
import { CoverCard, coverOf } from "../parts/covers.tsx";
import { EmptyCatalogue } from "../parts/empty.tsx";
import { Layout } from "../parts/layout.tsx";
import { Pager } from "../parts/pager.tsx";
import { loadTrees, Subtree } from "../parts/tree.tsx";

export async function collectionsPage({ reader, words, links, parameters }: PageContext) {
  const page = parsePageNumber(parameters.get("page"));
  const collections = await searchPageOf(reader, { kinds: ["collection"], sort: "code" }, { page, size: 20 });
  const trees = await loadTrees(reader, collections.hits);
  const entries = await Promise.all(trees.map(async (tree) => ({ tree, cover: await coverOf(reader, tree.view) })));
  return (
    <Layout title={words.collections} state={page > 1 ? [["page", String(page)]] : []}>
      <h1 className="page-title">{words.collections}</h1>
      {entries.length === 0 && <EmptyCatalogue />}
      {entries.map(({ tree, cover }) => (
        <section key={tree.view.id} className={cover.coverItem ? "collection-entry pictured" : "collection-entry"}>
          <CoverCard cover={cover} level="h2" />
          {tree.groupings > 0 && (
            <div className="collection-tree">
              <Subtree of={tree} />
            </div>
          )}
        </section>
      ))}
      <Pager of={collections} to={(to) => links.collections([["page", String(to)]])} />
    </Layout>
  );
}
