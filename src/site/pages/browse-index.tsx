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

export async function browseIndexPage(context: PageContext, register: BrowseIndex) {
  const { reader, words, links, parameters, path } = context;
  const initial = parameters.get("initial") || undefined;
  const page = parsePageNumber(parameters.get("page"));
  const query = { facets: browseIndexes[register], initial };
  const { total, initials, entries } = await reader.browseIndex(query, {
    offset: (page - 1) * ENTRIES_PER_PAGE,
    limit: ENTRIES_PER_PAGE,
  });
  const box = register === "places" ? parseBoundingBox(parameters.get("box")) : undefined;
  const places = register === "places" && !initial && page === 1 ? placesWithin(await locatedPlaces(reader), box) : [];
  const zoomed = box !== undefined && places.length > 0;
  const stateAt = (at: number, letter = initial) =>
    Object.entries({ initial: letter, page: at > 1 && String(at) }).flatMap(([name, value]): QueryParameter[] =>
      value ? [[name, value]] : [],
    );
  return (
    <Layout title={words.registers[register]} state={zoomed ? [["box", box.join()]] : stateAt(page)}>
      <header className="register-head">
        <h1>{words.registers[register]}</h1>
        <nav className="sorting" aria-label={words.index}>
          {browseIndexNames.map((each) => (
            <a key={each} href={links.page(`/${each}`)} aria-current={each === register ? "page" : undefined}>
              {words.registers[each]}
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
              href={links.page(path, stateAt(1, letter))}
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
        <Pager of={{ page, pages: Math.ceil(total / ENTRIES_PER_PAGE) }} to={(to) => links.page(path, stateAt(to))} />
      )}
    </Layout>
  );
}
