import type { Addresses } from "../../formats/addresses.ts";
import type { Language } from "./words/languages.ts";

export type Parameter = [name: string, value: string];

export const FILTER_PREFIX = "f.";

/** Links between pages. A language that the visitor chose travels along in them, so that it needs no cookie. */
export function linksUnder(addresses: Addresses, chosen?: Language) {
  const carried: Parameter[] = chosen ? [["lang", chosen]] : [];
  const to = (path: string, parameters: Parameter[] = []) => {
    const query = new URLSearchParams([...parameters, ...carried]).toString();
    return query ? `${path}?${query}` : path;
  };
  const searchForm = `${addresses.base}/search`;
  return {
    carried,
    searchForm,
    home: to(`${addresses.base}/`),
    page: (path: string, parameters?: Parameter[]) => to(addresses.base + path, parameters),
    collections: (parameters?: Parameter[]) => to(`${addresses.base}/collections`, parameters),
    search: (parameters?: Parameter[]) => to(searchForm, parameters),
    filtered: (facet: string, value: string, parameters: Parameter[] = []) =>
      to(searchForm, [[FILTER_PREFIX + facet, value], ...parameters]),
    record: (id: string, parameters?: Parameter[]) => to(addresses.record(id), parameters),
    compare: (ids: readonly string[]) =>
      to(
        `${addresses.base}/compare`,
        ids.map((id) => ["id", id]),
      ),
    suggest: (id: string, parameters?: Parameter[]) => to(`${addresses.record(id)}/suggest`, parameters),
    acknowledge: (id: string) => `${addresses.record(id)}/acknowledge`,
    base: addresses.base,
    inLanguage: (language: Language, path: string, parameters: Parameter[] = []) =>
      `${addresses.base}${path}?${new URLSearchParams([...parameters, ["lang", language]])}`,
    image: addresses.image,
    imageService: addresses.imageService,
    download: addresses.download,
    asset: (name: string) => `${addresses.base}/assets/${name}`,
  };
}

export type Links = ReturnType<typeof linksUnder>;
