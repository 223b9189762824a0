import type { Messages } from "../message.ts";

/** Queries. */
export const searchMessages = {
  "query-too-long": "A search may have at most {limit} characters.",
  "too-many-query-words": "A search may have at most {limit} words or phrases.",
  "date-filter-not-understood":
    'The filter {facet} takes a day, month, year or span, such as 2024-05-01/2024-06-30, and not "{text}".',
} as const satisfies Messages;
