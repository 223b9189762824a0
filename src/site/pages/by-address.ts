// Which page an address leads to, for the server and for the static export.

import type { ReactNode } from "react";
import { withImageLabels } from "../../catalogue/records/read/related-records.ts";
import type { PublicView } from "../../model/gate/view.ts";
import { browseIndexNames } from "../browse-index/kinds.ts";
import type { PageContext } from "../page-context.ts";
import { aggregatePage } from "./aggregate.tsx";
import { authorityPage } from "./authority.tsx";
import { browseIndexPage } from "./browse-index.tsx";
import { collectionsPage } from "./collections.tsx";
import { homePage } from "./home.tsx";
import { institutePage } from "./institute.tsx";
import { itemPage } from "./item.tsx";
import { ownersPage } from "./owners.tsx";
import { storiesPage } from "./stories.tsx";
import { storyPage } from "./story.tsx";

export const listingPages: Record<string, (context: PageContext) => Promise<ReactNode>> = {
  "/": homePage,
  "/collections": collectionsPage,
  "/owners": ownersPage,
  "/stories": storiesPage,
  ...Object.fromEntries(
    browseIndexNames.map((name) => [`/${name}`, (context: PageContext) => browseIndexPage(context, name)]),
  ),
};

/** Undefined for a kind that has no page of its own. */
export async function recordPage(context: PageContext, view: PublicView): Promise<ReactNode> {
  switch (view.kind) {
    case "institute":
      return institutePage(context, view);
    case "collection":
    case "grouping":
      return aggregatePage(context, await withImageLabels(context.reader, view));
    case "item":
      return itemPage(context, await withImageLabels(context.reader, view));
    case "story":
      return storyPage(context, view);
    case "actor":
    case "concept":
    case "work":
      return authorityPage(context, view);
    default:
      return undefined;
  }
}
