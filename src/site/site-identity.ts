import type { PublicReader } from "../catalogue/records/read/reader.ts";
import type { Document } from "../model/elements/by-kind.ts";
import type { PageContext } from "./page-context.ts";
import { loadStoryMenus } from "./story/load.ts";

export const siteNameOf = (institute: Document<"institute"> | undefined) => institute?.site?.name ?? institute?.name;

/** What the header and footer of every page show. */
export type SiteIdentity = Pick<PageContext, "institute" | "hasSeveralOwners" | "logo" | "storyMenus">;

export async function loadSiteIdentity(reader: PublicReader): Promise<SiteIdentity> {
  const numbers = await reader.recordNumbers({ kinds: ["institute"] });
  // The institute that was added first runs the site, whatever the later ones are called.
  const [first] = await reader.viewsBy("n", numbers.toSorted((a, b) => a - b).slice(0, 1));
  const institute = first?.kind === "institute" ? first : undefined;
  const file = institute?.document.site?.logo;
  const picture = file ? (await reader.view(file))?.picture : undefined;
  const logo = picture && !picture.sensitive ? picture : undefined;
  return { institute, hasSeveralOwners: numbers.length > 1, logo, storyMenus: await loadStoryMenus(reader) };
}
