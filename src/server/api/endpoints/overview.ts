import { overviewApi } from "../../../api/overview.ts";
import { savedApi } from "../../../api/saved.ts";
import { siteApi } from "../../../api/site.ts";
import { storiesApi } from "../../../api/stories.ts";
import { listCollectionProgress, listRecentItems, reportProgress } from "../../../catalogue/overview/overview.ts";
import { changeList, listSaved, removeSaved, saveSearch } from "../../../catalogue/overview/saved.ts";
import { saveSiteSettings } from "../../../catalogue/overview/site-settings.ts";
import { loadSelection } from "../../../catalogue/records/staff/search.ts";
import { listStoriesShowing } from "../../../catalogue/stories/showing.ts";
import { previewSite, previewStoryPage } from "../../site/preview.ts";
import { type Endpoint, implement } from "../handler.ts";

export const overviewEndpoints: Endpoint[] = [
  ...implement("overview", overviewApi, {
    progress: reportProgress,
    collections: listCollectionProgress,
    recent: listRecentItems,
  }),
  ...implement("saved", savedApi, {
    list: (staff) => listSaved(staff),
    saveSearch,
    changeList: async (staff, { name, selection, isListed }) =>
      changeList(staff, name, await loadSelection(staff, selection), isListed),
    remove: removeSaved,
  }),
  ...implement("site", siteApi, {
    preview: previewSite,
    save: saveSiteSettings,
  }),
  ...implement("stories", storiesApi, {
    preview: async (staff, story, context) => ({ html: await previewStoryPage(staff, story, context) }),
    showing: listStoriesShowing,
  }),
];
