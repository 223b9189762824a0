// Makes a static site's search index. It takes only public views, never the catalogue's own index.
import type { SiteFile } from "../../catalogue/export/site/site-file.ts";
import type { PublicView, View } from "../../model/gate/view.ts";
import { buildSearchEntry, type IndexTerm, termFlags, ZONE_COUNT, zones } from "../../model/search/entry.ts";
import { compareText } from "../../model/search/fold.ts";
import { digestOf } from "../assets.ts";
import { headingOf } from "../parts/labels.ts";
import { type Language, translatorFor } from "../words/languages.ts";
import { ENTRIES_FILE, type PackedEntry, SEARCH_FOLDER, type SearchData, type WordFile } from "./search-data.ts";

/** About 60 kB in a file. */
const NUMBERS_PER_WORD_FILE = 20_000;

/** Only what is needed of a view, since all are in memory at once. */
function summarise(view: View, languages: readonly Language[]) {
  const linkedIds: string[] = [];
  const { entry, words } = buildSearchEntry(view, (id) => linkedIds.push(id) - 1);
  // The gate has applied the restrictions, and has left out the stored file by which an entry knows of a picture.
  const { terms, lifts: _lifts, ...keys } = entry;
  if (view.kind === "digital-file" && view.picture) keys.picture = true;
  const statesLanguage = view.kind === "collection" || view.kind === "institute";
  return {
    id: view.id,
    kind: view.kind,
    parent: view.ancestors.at(-1)?.id ?? "",
    keys,
    linkedIds,
    terms: terms.filter(([, , , flags]) => !(flags & termFlags.staffOnly)),
    texts: [zones.name, zones.text].map((zone) => ({ zone, words: words[zone] ?? "" })),
    labels: languages.map((language) => headingOf(view, translatorFor(language))),
    conceptLabel: view.kind === "concept" ? view.document.label : undefined,
    statedLanguage: statesLanguage ? view.document.descriptionLanguage : undefined,
  };
}

type Summary = ReturnType<typeof summarise>;

function packEntries(records: Summary[]): Omit<SearchData, "vocabulary" | "wordFiles"> {
  const numberById = new Map(records.map(({ id }, at) => [id, at + 1]));
  const terms: IndexTerm[] = [];
  const positions = new Map<string, number>();
  function intern(term: IndexTerm): number {
    const key = JSON.stringify(term);
    const position = positions.get(key) ?? terms.push(term) - 1;
    positions.set(key, position);
    return position;
  }
  const entries = records.map(({ id, kind, parent, keys, linkedIds, terms: ownTerms }): PackedEntry => {
    const termPositions = ownTerms.flatMap(([facet, own, inheritedAs, flags]) => {
      const value = typeof own === "number" ? numberById.get(linkedIds[own] ?? "") : own;
      return value === undefined ? [] : [intern([facet, value, inheritedAs, flags])];
    });
    return [id, kind, numberById.get(parent) ?? 0, termPositions, keys];
  });
  const valuesIn = (isWanted: (facet: string) => boolean) =>
    new Set(terms.flatMap(([facet, value]) => (isWanted(facet) ? [value] : [])));
  const facetValues = valuesIn((facet) => facet !== "");
  const places = valuesIn((facet) => facet === "place");
  const byNumber = <Value>(pick: (record: Summary, n: number) => Value | undefined) =>
    records.flatMap((record, at): [number, Value][] => {
      const value = pick(record, at + 1);
      return value === undefined ? [] : [[at + 1, value]];
    });
  return {
    entries,
    terms,
    labels: byNumber(({ kind, labels }, n) =>
      kind === "collection" || kind === "institute" || facetValues.has(n) ? labels : undefined,
    ),
    placeLabels: byNumber(({ conceptLabel }, n) => (places.has(n) ? conceptLabel : undefined)),
    statedLanguages: byNumber(({ statedLanguage }) => statedLanguage),
  };
}

function occurrencesByWord(records: Summary[]): WordFile {
  const found = new Map<string, { lastRow: number; occurrences: number[] }>();
  for (const [at, { texts }] of records.entries()) {
    for (const { zone, words } of texts) {
      const row = (at + 1) * ZONE_COUNT + zone;
      for (const [position, word] of words.split(" ").entries()) {
        // The sign between two values only takes up a position, so that no phrase runs across it.
        if (word === "" || word === "¶") continue;
        const known = found.get(word) ?? { lastRow: 0, occurrences: [] };
        known.occurrences.push(row - known.lastRow, position);
        known.lastRow = row;
        found.set(word, known);
      }
    }
  }
  const words: WordFile = [...found].map(([word, { occurrences }]) => [word, occurrences]);
  return words.sort(([a], [b]) => compareText(a, b));
}

function* cutIntoFiles(words: WordFile): Generator<WordFile> {
  let start = 0;
  let size = 0;
  for (const [at, [word, occurrences]] of words.entries()) {
    size += word.length + occurrences.length;
    if (size < NUMBERS_PER_WORD_FILE && at < words.length - 1) continue;
    yield words.slice(start, at + 1);
    start = at + 1;
    size = 0;
  }
}

/** Named after its content, so that no cache can pair it with the entries of another export. */
function namedByContent(data: unknown): SiteFile {
  const content = JSON.stringify(data);
  return { path: `${SEARCH_FOLDER}/${digestOf(content)}.json`, content };
}

export class SearchFiles {
  private readonly records: Summary[] = [];

  constructor(private readonly languages: readonly Language[]) {}

  add(view: PublicView): void {
    for (const part of [view, ...view.physicalImages]) this.records.push(summarise(part, this.languages));
  }

  *files(): Generator<SiteFile> {
    // Ids ascend with time, as the server's record numbers do, so ties come in the same order.
    const records = this.records.sort((a, b) => compareText(a.id, b.id));
    const words = occurrencesByWord(records);
    const wordFiles: SearchData["wordFiles"] = [];
    for (const part of cutIntoFiles(words)) {
      const file = namedByContent(part);
      wordFiles.push([part[0]?.[0] ?? "", file.path]);
      yield file;
    }
    const vocabulary = namedByContent({ words: words.map(([word]) => word) });
    yield vocabulary;
    const data: SearchData = { ...packEntries(records), vocabulary: vocabulary.path, wordFiles };
    yield { path: ENTRIES_FILE, content: JSON.stringify(data) };
  }
}
