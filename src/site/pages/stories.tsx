import type { PageContext } from "../page-context.ts";
import { parsePageNumber, searchPageOf } from "../paging.ts";
import { Layout } from "../parts/layout.tsx";
import { Pager } from "../parts/pager.tsx";
import { loadTeasers, storiesIn } from "../story/load.ts";
import { StoryTeasers } from "../story/teasers.tsx";

const STORIES_PER_PAGE = 25;

export async function storiesPage({ reader, words, links, parameters }: PageContext) {
  const page = parsePageNumber(parameters.get("page"));
  const stories = await searchPageOf(reader, storiesIn("stories"), { page, size: STORIES_PER_PAGE });
  const teasers = await loadTeasers(reader, stories.hits);
  return (
    <Layout title={words.stories.all} state={page > 1 ? [["page", String(page)]] : []}>
      <h1 className="page-title">{words.stories.all}</h1>
      {teasers.length > 0 ? (
        <StoryTeasers teasers={teasers} level="h2" hasLead={stories.page === 1} />
      ) : (
        <section className="empty">
          <p>{words.stories.none}</p>
          <a className="more-link" href={links.search()}>
            {words.allItems}
          </a>
        </section>
      )}
      <Pager of={stories} to={(to) => links.page("/stories", [["page", String(to)]])} />
    </Layout>
  );
}
