// The browser's stand-in for the database's full-text table. It fetches only the files that hold the words asked for.
import type { TokenMatch } from "../../../model/search/query.ts";
import type { SearchData, WordFile } from "../search-data.ts";

/** The site's own files, which this code wrote. Undefined for one that is not there. */
export type FetchJson = <Data>(file: string) => Promise<Data | undefined>;

/** More than any row's length, so that a row and a position fit in one number. */
const ROW_SPAN = 2 ** 24;

export async function requireJson<Data>(fetchJson: FetchJson, file: string): Promise<Data> {
  const data = await fetchJson<Data>(file);
  if (data === undefined) throw new Error(`${file} is missing.`);
  return data;
}

export class WordIndex {
  constructor(
    private readonly files: SearchData["wordFiles"],
    private readonly fetchJson: FetchJson,
  ) {}

  /** In ascending order. */
  async rowsMatching({ tokens, prefix, alternatives = [] }: TokenMatch): Promise<Uint32Array> {
    const phrases = [this.startsOf(tokens, prefix), ...alternatives.map((phrase) => this.startsOf(phrase, false))];
    const starts = (await Promise.all(phrases)).flat();
    return Uint32Array.from(new Set(starts.map((start) => Math.floor(start / ROW_SPAN)))).sort();
  }

  private async startsOf(tokens: string[], prefix: boolean): Promise<number[]> {
    const lookups = tokens.map((token, at) => this.occurrencesOf(token, prefix && at === tokens.length - 1));
    const [first = [], ...rest] = await Promise.all(lookups);
    const following = rest.map((occurrences) => new Set(occurrences));
    return first.filter((start) => following.every((occurrences, at) => occurrences.has(start + at + 1)));
  }

  private async occurrencesOf(token: string, prefix: boolean): Promise<number[]> {
    const last = prefix ? `${token}\uffff` : token;
    const holders = this.files.filter(([first], at) => {
      const next = this.files[at + 1]?.[0];
      return first <= last && (next === undefined || next > token);
    });
    const found: number[] = [];
    for (const words of await Promise.all(holders.map(([, file]) => requireJson<WordFile>(this.fetchJson, file)))) {
      for (const [word, pairs] of words) {
        if (word < token || word > last) continue;
        for (let at = 0, row = 0; at < pairs.length; at += 2) {
          row += pairs[at] ?? 0;
          found.push(row * ROW_SPAN + (pairs[at + 1] ?? 0));
        }
      }
    }
    return found;
  }
}
