import { createContext, useContext } from "react";
import type { PublicReader } from "../catalogue/records/read/reader.ts";
import type { SiteUrls } from "../formats/site-urls.ts";
import type { Picture, PublicView, View } from "../model/gate/view.ts";
import type { PageLinks } from "./links.ts";
import type { StaticSite } from "./static/settings.ts";
import type { StoryMenus } from "./story/load.ts";
import type { Translator } from "./words/languages.ts";

/** What every page knows of one request. */
export interface PageContext extends Translator {
  reader: PublicReader;
  /** Without the sub-path. */
  path: string;
  parameters: URLSearchParams;
  links: PageLinks;
  absolute: SiteUrls;
  /** The one that runs the site. */
  institute: PublicView<"institute"> | undefined;
  hasSeveralOwners?: boolean;
  siteName: string;
  storyMenus: StoryMenus;
  logo: Picture | undefined;
  /** A logo that was uploaded as such. It takes the place of `logo`, which is a picture of the catalogue. */
  uploadedLogoUrl?: string;
  /** Only on a site of plain files, which has no server to answer a form. */
  staticSite?: StaticSite;
  /** The ids in this visitor's own list. */
  list: readonly string[];
  /** Whether the record has an advisory that this visitor has not yet acknowledged. */
  needsAcknowledgement(view: View): boolean;
}

export const PageReactContext = createContext<PageContext | undefined>(undefined);

export function usePageContext(): PageContext {
  const context = useContext(PageReactContext);
  if (!context) throw new Error("A page was rendered without a page context.");
  return context;
}
