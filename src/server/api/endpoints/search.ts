import { searchApi } from "../../../api/search.ts";
import { completeLink, completeValue } from "../../../catalogue/records/staff/completion.ts";
import {
  findNeighbours,
  listChildContainers,
  searchAsStaff,
  searchOrAdjustAsStaff,
} from "../../../catalogue/records/staff/search.ts";
import { implement } from "../handler.ts";

export const searchEndpoints = implement("finding", searchApi, {
  search: (staff, { offset, limit, facetLimit, facetSearch, adjust, ...query }) =>
    (adjust ? searchOrAdjustAsStaff : searchAsStaff)(staff, query, { offset, limit, facetLimit, facetSearch }),
  neighbours: (staff, { id, ...query }) => findNeighbours(staff, id, query),
  branches: (staff, { id, ...page }) => listChildContainers(staff, id, page),
  completeLink,
  completeValue,
});
