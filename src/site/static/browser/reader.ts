// Reads a static site's files as the server reads the catalogue.
import type { PublicReader } from "../../../catalogue/records/read/reader.ts";
import type { PublicView } from "../../../model/gate/view.ts";
import { isId } from "../../../model/records/id.ts";
import { adjustQuery } from "../../../search/adjust-query.ts";
import { countFacets } from "../../../search/facet-counts.ts";
import { tokensToMark } from "../../../search/interpret-text.ts";
import { interpretQuery } from "../../../search/resolve-query.ts";
import { recordDataFile } from "../paths.ts";
import { ENTRIES_FILE, type SearchData } from "../search-data.ts";
import { BrowserIndex } from "./browser-index.ts";
import { type FetchJson, requireJson } from "./word-index.ts";

/** All that the pages which are rendered in the browser ask of a reader. */
export type BrowserReader = Pick<
  PublicReader,
  "view" | "views" | "successorOf" | "search" | "adjust" | "wordsToMark" | "descriptionLanguages"
>;

/** `languages` are the site's, in order. The index is loaded at the first search, so a list needs none. */
export function createBrowserReader(fetchJson: FetchJson, languages: readonly string[]): BrowserReader {
  let loading: Promise<BrowserIndex> | undefined;
  function loadIndex(): Promise<BrowserIndex> {
    loading ??= requireJson<SearchData>(fetchJson, ENTRIES_FILE).then((data) => new BrowserIndex(data, fetchJson));
    return loading;
  }
  const view = async (id: string) => (isId(id) ? fetchJson<PublicView>(recordDataFile(id)) : undefined);
  const views = async (ids: readonly string[]) =>
    (await Promise.all(ids.map(view))).filter((found) => found !== undefined);

  return {
    view,
    views,
    // A merged record's file holds its successor.
    successorOf: view,

    async search(query = {}, { offset = 0, limit = 20, facetLimit = 20, facetSearch, onlyFacet, language } = {}) {
      const index = await loadIndex();
      const { hits, resolved } = await index.find(query);
      const page = limit > 0 ? [...hits.top(query, offset + limit).subarray(offset)] : [];
      const options = { limit: facetLimit, search: facetSearch, only: onlyFacet };
      const counts = facetLimit > 0 ? countFacets(index.projection, resolved, hits, options) : new Map();
      const facets = index.labelFacets(counts, Math.max(0, languages.indexOf(language ?? "")));
      return { total: hits.length, facets, hits: await views(page.map(index.idOf)) };
    },

    async adjust(query) {
      if (!query.text?.trim()) return undefined;
      const index = await loadIndex();
      const count = async (text: string, alone: boolean) =>
        (await index.find(alone ? { kinds: query.kinds, text } : { ...query, text })).hits.length;
      return adjustQuery(query.text, await index.withLexicon(true, (lexicon) => lexicon), count);
    },

    async descriptionLanguages() {
      return (await loadIndex()).projection.languages.recognised;
    },

    async wordsToMark(query) {
      const texts = await interpretQuery(query, (await loadIndex()).withLexicon);
      return texts.flatMap(({ meaning }) => (meaning ? tokensToMark(meaning) : []));
    },
  };
}
