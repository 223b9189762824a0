// The server's search index, built in the browser from a static site's files, so that both give the same results.
import type { Facets, FacetValue } from "../../../catalogue/records/read/facets.ts";
import { executeQuery } from "../../../search/execute-query.ts";
import type { FacetCounts } from "../../../search/facet-counts.ts";
import { IndexState } from "../../../search/index-state.ts";
import type { Projection } from "../../../search/projection.ts";
import { type Query, resolveQueryWith, type WithLexicon } from "../../../search/resolve-query.ts";
import { WordExpander } from "../../../search/word-variants.ts";
import type { SearchData } from "../search-data.ts";
import { type FetchJson, requireJson, WordIndex } from "./word-index.ts";

/** No entry has a restriction that ends, so any day will do. */
const TODAY = 2000_01_01;

function loadState({ entries, terms, placeLabels, statedLanguages }: SearchData): IndexState {
  const state = new IndexState();
  state.columns.reserve(entries.length + 1);
  for (const [at, [, kind, parent, positions, keys]] of entries.entries()) {
    const entry = { ...keys, terms: positions.map((position) => terms[position]).filter((term) => term !== undefined) };
    state.put({ n: at + 1, kind, parent, approved: 1, removed: 0, changedAt: 0, entry });
  }
  for (const [n, label] of placeLabels) state.columns.placeLabels.set(n, label);
  for (const [n, language] of statedLanguages) state.columns.statedLanguages.set(n, language);
  state.propagateChanges(TODAY);
  return state;
}

export class BrowserIndex {
  readonly projection: Projection;
  private readonly state: IndexState;
  private readonly words: WordIndex;
  private expander: Promise<WordExpander> | undefined;

  constructor(
    private readonly data: SearchData,
    private readonly fetchJson: FetchJson,
  ) {
    this.state = loadState(data);
    this.projection = this.state.projectionFor("public");
    this.words = new WordIndex(data.wordFiles, fetchJson);
  }

  idOf = (n: number) => this.data.entries[n - 1]?.[0] ?? "";

  async find(query: Query) {
    const numbersOf = async (ids: string[]) =>
      ids.map((id) => ({ id, n: this.data.entries.findIndex(([each]) => each === id) + 1 })).filter(({ n }) => n > 0);
    const resolved = await resolveQueryWith(numbersOf, query, this.withLexicon, (match) =>
      this.words.rowsMatching(match),
    );
    return { resolved, hits: executeQuery(this.projection, resolved) };
  }

  readonly withLexicon: WithLexicon = async (expands, work) => {
    if (expands) this.expander ??= this.createExpander();
    const expander = expands ? await this.expander : undefined;
    return work({ languages: this.projection.languages.inUse, vocabulary: this.state.vocabulary, expander });
  };

  /** `language` is a position among the site's languages. */
  labelFacets(counts: FacetCounts, language: number): Facets {
    const labels = new Map(this.data.labels);
    const toFacetValue = ({ value, count }: { value: string | number; count: number }): FacetValue =>
      typeof value === "number"
        ? { value: this.idOf(value), label: labels.get(value)?.[language] ?? "", count }
        : { value, label: value, count };
    return Object.fromEntries([...counts].map(([facet, values]) => [facet, values.map(toFacetValue)]));
  }

  private async createExpander(): Promise<WordExpander> {
    const { vocabulary } = this.state;
    const { words } = await requireJson<{ words: string[] }>(this.fetchJson, this.data.vocabulary);
    vocabulary.add(words);
    return WordExpander.create(vocabulary, this.projection.languages.inUse);
  }
}
