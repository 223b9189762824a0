// What the editor knows of the scans that a story links to.

import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { searchApi } from "../../../src/api/search.ts";
import { rectangleToAdjusted, WHOLE } from "../../../src/model/adjustments/geometry.ts";
import type { StaffView } from "../../../src/model/gate/view.ts";
import type { StoryPicture } from "../../../src/model/stories/blocks.ts";
import { type Coordinates, coordinatesOf, mainPlaceOf } from "../../../src/model/stories/position.ts";
import { callApi } from "../../api/client.ts";

export interface Scan {
  file: StaffView<"digital-file">;
  item: StaffView<"item">;
  /** Where a public map puts it. A place that is not approved shows its name, but not its position. */
  coordinates: Coordinates | undefined;
}

export type Scans = ReadonlyMap<string | undefined, Scan>;

const IDS_PER_REQUEST = 200;
const NO_SCANS: Scans = new Map();

export async function fetchViews(ids: string[]): Promise<StaffView[]> {
  const views: StaffView[] = [];
  for (let at = 0; at < ids.length; at += IDS_PER_REQUEST) {
    views.push(...(await callApi(searchApi.views, { ids: ids.slice(at, at + IDS_PER_REQUEST) })).hits);
  }
  return views;
}

async function fetchScans(ids: string[]): Promise<Scans> {
  const itemIdOf = ({ ancestors }: StaffView) => ancestors.at(-1)?.id ?? "";
  const files = await fetchViews(ids);
  const items = new Map((await fetchViews([...new Set(files.map(itemIdOf))])).map((item) => [item.id, item]));
  const placeIdOf = (item: StaffView) => (item.kind === "item" ? mainPlaceOf(item)?.id : undefined);
  const places = await fetchViews([...new Set([...items.values()].flatMap((item) => placeIdOf(item) ?? []))]);
  const positions = new Map(places.filter(({ approved }) => approved).map((place) => [place.id, coordinatesOf(place)]));
  const scans = new Map<string, Scan>();
  for (const file of files) {
    const item = items.get(itemIdOf(file));
    if (file.kind !== "digital-file" || item?.kind !== "item") continue;
    scans.set(file.id, { file, item, coordinates: positions.get(placeIdOf(item) ?? "") });
  }
  return scans;
}

export function useScans(ids: string[]): Scans {
  const sorted = [...new Set(ids)].sort();
  const queryKey = ["storyScans", sorted];
  return useQuery({ queryKey, queryFn: () => fetchScans(sorted), placeholderData: keepPreviousData }).data ?? NO_SCANS;
}

export const isPublicScan = ({ file }: Scan) => file.access.images && file.picture !== null;

/** A detail's box on the picture as it is shown. Undefined if it has none, or if it has been cropped away. */
export const shownRegionOf = ({ region }: StoryPicture, { file }: Scan) =>
  region && rectangleToAdjusted({ ...WHOLE, ...region }, file.document);

export const isCroppedAway = (picture: StoryPicture, scan: Scan) =>
  picture.region !== undefined && !shownRegionOf(picture, scan);
