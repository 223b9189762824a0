// Presentation API 3 has no paging, so a large collection is given as a collection of its parts.
import type { View } from "../../model/gate/view.ts";
import type { SiteUrls } from "../site-urls.ts";
import {
  descriptiveProperties,
  iiifLabelOf,
  languageMap,
  PRESENTATION_CONTEXT,
  plainLabelOf,
  thumbnailOf,
} from "./description.ts";

export const PART_SIZE = 200;

const memberReference = (view: View, urls: SiteUrls) => ({
  id: view.kind === "item" ? urls.manifest(view.id) : urls.iiifCollection(view.id),
  type: view.kind === "item" ? "Manifest" : "Collection",
  label: iiifLabelOf(view),
  thumbnail: thumbnailOf(view, view.picture?.file, urls),
});

const partReference = (view: View, page: number, total: number, urls: SiteUrls) => ({
  id: `${urls.iiifCollection(view.id)}?page=${page}`,
  type: "Collection",
  label: languageMap(`${plainLabelOf(view)}, ${(page - 1) * PART_SIZE + 1}–${Math.min(total, page * PART_SIZE)}`),
});

const collectionHeader = (view: View, urls: SiteUrls) => ({
  "@context": PRESENTATION_CONTEXT,
  id: urls.iiifCollection(view.id),
  type: "Collection",
  ...descriptiveProperties(view, urls),
});

export const iiifCollection = (view: View, members: View[], urls: SiteUrls) => ({
  ...collectionHeader(view, urls),
  items: members.map((each) => memberReference(each, urls)),
});

export const pagedIiifCollection = (view: View, total: number, urls: SiteUrls) => ({
  ...collectionHeader(view, urls),
  items: Array.from({ length: Math.ceil(total / PART_SIZE) }, (_, index) =>
    partReference(view, index + 1, total, urls),
  ),
});

export const iiifCollectionPage = (view: View, members: View[], page: number, total: number, urls: SiteUrls) => ({
  ...iiifCollection(view, members, urls),
  ...partReference(view, page, total, urls),
  partOf: [memberReference(view, urls)],
});
