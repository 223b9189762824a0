import type { PublicReader } from "../catalogue/records/read/reader.ts";
import type { PageContext } from "./page-context.ts";
import { firstHits } from "./paging.ts";
import { loadStoryMenus } from "./story/load.ts";

/** What the header and footer of every page show. */
export async function loadSiteIdentity(
  reader: PublicReader,
): Promise<Pick<PageContext, "institute" | "logo" | "storyMenus">> {
  const { hits } = await firstHits(reader, { kinds: ["institute"] }, 1);
  const institute = hits.find((hit) => hit.kind === "institute");
  const file = institute?.document.site?.logo;
  const picture = file ? (await reader.view(file))?.picture : undefined;
  const logo = picture && !picture.sensitive ? picture : undefined;
  return { institute, logo, storyMenus: await loadStoryMenus(reader) };
}
