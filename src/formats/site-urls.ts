import type { ScreenSize } from "../model/picture-sizes.ts";
import { problem } from "../problems/problem.ts";
import { Refusal } from "../problems/refusal.ts";

/** Where things are on the web. `base` has no trailing slash; it is a whole URL, or a path for links within pages. */
export const createSiteUrls = (base: string) => ({
  base,
  record: (id: string) => `${base}/records/${id}`,
  image: (file: string, size: "thumbnail" | "preview") => `${base}/files/${file}/${size}.jpg`,
  screenImage: (file: string, longSide: ScreenSize) => `${base}/files/${file}/${longSide}.webp`,
  download: (file: string) => `${base}/files/${file}/download.jpg`,
  imageService: (file: string) => `${base}/iiif/image/${file}`,
  manifest: (item: string) => `${base}/iiif/manifest/${item}`,
  iiifCollection: (id: string) => `${base}/iiif/collection/${id}`,
  oai: `${base}/oai`,
});

export type SiteUrls = ReturnType<typeof createSiteUrls>;

export function parseBaseUrl(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^https?:$/.test(url.protocol) && !url.search && !url.hash && !url.username) return url;
  throw new Refusal(problem("invalid-base-url", { url: text }));
}
