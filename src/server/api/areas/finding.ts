import { completeLink, completeValue } from "../../../catalogue/staff/completion.ts";
import { branchesOf, neighboursOf, searchAs } from "../../../catalogue/staff/finding.ts";
import { findingApi } from "../../../model/api/finding.ts";
import { implement } from "../handler.ts";

export const findingArea = implement("finding", findingApi, {
  search: (staff, { offset, limit, facetLimit, ...query }) => searchAs(staff, query, { offset, limit, facetLimit }),
  neighbours: (staff, { id, ...query }) => neighboursOf(staff, id, query),
  branches: (staff, { id, ...page }) => branchesOf(staff, id, page),
  completeLink,
  completeValue,
});
