import { IndexEntries } from "../browse-index/entries.tsx";
import { type BrowseIndex, browseIndexes, browseIndexNames } from "../browse-index/kinds.ts";
import type { QueryParameter } from "../links.ts";
import { PlacesMap } from "../map/map.tsx";
import { locatedPlaces, parseBoundingBox, placesWithin } from "../map/places.ts";
import type { PageContext } from "../page-context.ts";
import { parsePageNumber } from "../paging.ts";
import { Layout } from "../parts/layout.tsx";
import { Pager } from "../parts/pager.tsx";

const ENTRIES_PER_PAGE = 150;

export async function browseIndexPage(context: PageContext, indexName: BrowseIndex) {
  const { reader, words, links, parameters, path } = context;
  const initial = parameters.get("initial") || undefined;
  const page = parsePageNumber(parameters.get("page"));
  const query = { facets: browseIndexes[indexName], initial };
  const { total, initials, entries } = await reader.browseIndex(query, {
    offset: (page - 1) * ENTRIES_PER_PAGE,
    limit: ENTRIES_PER_PAGE,
  });
  const box = indexName === "places" ? parseBoundingBox(parameters.get("box")) : undefined;
  const places = indexName === "places" && !initial && page === 1 ? placesWithin(await locatedPlaces(reader), box) : [];
  const zoomed = box !== undefined && places.length > 0;
  const parametersFor = (at: number, letter = initial) =>
    Object.entries({ initial: letter, page: at > 1 && String(at) }).flatMap(([name, value]): QueryParameter[] =>
      value ? [[name, value]] : [],
    );
  return (
    <Layout title={words.indexNames[indexName]} state={zoomed ? [["box", box.join()]] : parametersFor(page)}>
      <header className="page-header">
        <h1>{words.indexNames[indexName]}</h1>
        <nav className="sorting" aria-label={words.index}>
          {browseIndexNames.map((each) => (
            <a key={each} href={links.page(`/${each}`)} aria-current={each === indexName ? "page" : undefined}>
              {words.indexNames[each]}
            </a>
          ))}
        </nav>
      </header>
      {places.length > 0 && <PlacesMap places={places} />}
      {(zoomed || initial || total > 40) && (
        <nav className="initials" aria-label={words.initials}>
          {["", ...initials].map((letter) => (
            <a
              key={letter}
              href={links.page(path, parametersFor(1, letter))}
              aria-current={!zoomed && letter === (initial ?? "") ? "true" : undefined}
            >
              {letter.toUpperCase() || words.all}
            </a>
          ))}
        </nav>
      )}
      {entries.length === 0 ? (
        <p className="empty aside">{words.emptyIndex}</p>
      ) : (
        <IndexEntries entries={zoomed ? places : entries} />
      )}
      {!zoomed && (
        <Pager
          of={{ page, pages: Math.ceil(total / ENTRIES_PER_PAGE) }}
          to={(to) => links.page(path, parametersFor(to))}
        />
      )}
    </Layout>
  );
}
