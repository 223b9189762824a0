import type { PublicReader } from "../../catalogue/records/read/reader.ts";
import type { Picture, PublicView, View } from "../../model/gate/view.ts";
import { PLACEMENT_FACET, type StoryPicture, type StoryPlacement, scansOf } from "../../model/stories/blocks.ts";
import type { Query } from "../../search/resolve-query.ts";
import { firstHits } from "../paging.ts";

/** A scan's picture, with the item that it is a picture of. */
export interface ShownScan {
  picture: Picture;
  item: View<"item">;
}

/** A picture of a story, with what the story says of it. */
export type Exhibit = ShownScan & StoryPicture & { captionLanguage?: string };

export interface StoryTeaser {
  view: View<"story">;
  cover: ShownScan | undefined;
}

/** What every page's header and footer need to know of the stories. */
export interface StoryMenus {
  hasStories: boolean;
  navigation: View<"story">[];
  footer: View<"story">[];
}

export const NO_STORY_MENUS: StoryMenus = { hasStories: false, navigation: [], footer: [] };

const MAX_MENU_PAGES = 40;

/** Newest first. */
export const storiesIn = (...placements: StoryPlacement[]): Query => ({
  kinds: ["story"],
  anyOf: { [PLACEMENT_FACET]: placements },
  sort: "date",
  descending: true,
});

const onlyStories = (views: View[]) => views.filter((view) => view.kind === "story");

export const isExhibition = ({ document }: View<"story">) => (document.placement ?? "stories") === "stories";

export async function loadScans(reader: PublicReader, ids: string[]): Promise<Map<string, ShownScan>> {
  const files = await reader.views(ids);
  const itemIds = new Set(files.flatMap(({ ancestors }) => ancestors.at(-1)?.id ?? []));
  const items = new Map((await reader.views([...itemIds])).map((item) => [item.id, item]));
  const scans = new Map<string, ShownScan>();
  for (const { id, picture, ancestors } of files) {
    const item = items.get(ancestors.at(-1)?.id ?? "");
    if (picture && item?.kind === "item") scans.set(id, { picture, item });
  }
  return scans;
}

/** In a list, the first picture stands in for a cover that a story lacks. */
export async function loadTeasers(reader: PublicReader, views: PublicView[]): Promise<StoryTeaser[]> {
  const stories = onlyStories(views);
  const covers = stories.map(({ document }) => scansOf(document)[0] ?? "");
  const scans = await loadScans(reader, covers.filter(Boolean));
  return stories.map((view, index) => ({ view, cover: scans.get(covers[index] ?? "") }));
}

export async function loadStoryMenus(reader: PublicReader): Promise<StoryMenus> {
  const { total } = await firstHits(reader, storiesIn("stories"), 0);
  const byTitle: Query = { ...storiesIn("navigation", "footer"), sort: "title", descending: false };
  const { hits } = await firstHits(reader, byTitle, MAX_MENU_PAGES);
  return { hasStories: total > 0, ...menusOf(onlyStories(hits)) };
}

export function menusOf(pages: View<"story">[]): Omit<StoryMenus, "hasStories"> {
  const rank = ({ document }: View<"story">) => document.order ?? Number.MAX_SAFE_INTEGER;
  const ordered = [...pages].sort((a, b) => rank(a) - rank(b));
  const listedIn = (menu: StoryPlacement) => ordered.filter(({ document }) => document.placement === menu);
  return { navigation: listedIn("navigation"), footer: listedIn("footer") };
}
