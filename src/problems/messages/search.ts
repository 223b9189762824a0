import type { Messages } from "../message.ts";

/** Queries. */
export const searchMessages = {
  "query-too-long": "A search may have at most {limit} characters.",
  "too-many-query-words": "A search may have at most {limit} words or phrases.",
} as const satisfies Messages;
