import { searchApi } from "../../../api/search.ts";
import { completeLink, completeValue } from "../../../catalogue/records/staff/completion.ts";
import {
  findIds,
  findNeighbours,
  listChildContainers,
  loadViews,
  searchAsStaff,
  searchOrAdjustAsStaff,
} from "../../../catalogue/records/staff/search.ts";
import { implement } from "../handler.ts";

export const searchEndpoints = implement("finding", searchApi, {
  search: (staff, { offset, limit, facetLimit, facetSearch, adjust, ...query }) =>
    (adjust ? searchOrAdjustAsStaff : searchAsStaff)(staff, query, { offset, limit, facetLimit, facetSearch }),
  ids: (staff, { offset, limit, ...query }) => findIds(staff, query, { offset, limit }),
  views: async (staff, { ids }) => ({ hits: await loadViews(staff, ids) }),
  neighbours: (staff, { id, ...query }) => findNeighbours(staff, id, query),
  branches: (staff, { id, ...page }) => listChildContainers(staff, id, page),
  completeLink,
  completeValue,
});
