import type { SiteUrls } from "../formats/site-urls.ts";
import type { Rectangle } from "../model/adjustments/geometry.ts";
import { versionedImageId } from "../model/adjustments/renditions.ts";
import type { Picture } from "../model/gate/view.ts";
import type { Language } from "./words/languages.ts";

export type QueryParameter = [name: string, value: string];

export const FILTER_PREFIX = "f.";

const DETAIL_SIDE = 1600;

/** Links between pages. A language that the visitor chose is kept in each link, so that it needs no cookie. */
export function createPageLinks(addresses: SiteUrls, chosen?: Language) {
  const languageParameters: QueryParameter[] = chosen ? [["lang", chosen]] : [];
  const to = (path: string, parameters: QueryParameter[] = []) => {
    const query = new URLSearchParams([...parameters, ...languageParameters]).toString();
    return query ? `${path}?${query}` : path;
  };
  const searchForm = `${addresses.base}/search`;
  return {
    languageParameters,
    searchForm,
    home: to(`${addresses.base}/`),
    page: (path: string, parameters?: QueryParameter[]) => to(addresses.base + path, parameters),
    collections: (parameters?: QueryParameter[]) => to(`${addresses.base}/collections`, parameters),
    search: (parameters?: QueryParameter[]) => to(searchForm, parameters),
    filtered: (facet: string, value: string, parameters: QueryParameter[] = []) =>
      to(searchForm, [[FILTER_PREFIX + facet, value], ...parameters]),
    record: (id: string, parameters?: QueryParameter[]) => to(addresses.record(id), parameters),
    compare: (ids: readonly string[]) =>
      to(
        `${addresses.base}/compare`,
        ids.map((id) => ["id", id]),
      ),
    suggest: (id: string, parameters?: QueryParameter[]) => to(`${addresses.record(id)}/suggest`, parameters),
    acknowledge: (id: string) => `${addresses.record(id)}/acknowledge`,
    base: addresses.base,
    inLanguage: (language: Language, path: string, parameters: QueryParameter[] = []) =>
      `${addresses.base}${path}?${new URLSearchParams([...parameters, ["lang", language]])}`,
    image: addresses.image,
    screenImage: addresses.screenImage,
    /** A part of a picture, within the size of a preview. */
    detail: (picture: Picture, { left, top, width, height }: Rectangle) => {
      const region = [left, top, width, height].map((fraction) => Number((fraction * 100).toFixed(3)));
      const service = addresses.imageService(versionedImageId(picture));
      return `${service}/pct:${region.join()}/!${DETAIL_SIDE},${DETAIL_SIDE}/0/default.jpg`;
    },
    imageService: addresses.imageService,
    download: addresses.download,
    asset: (name: string) => `${addresses.base}/assets/${name}`,
  };
}

export type PageLinks = ReturnType<typeof createPageLinks>;
