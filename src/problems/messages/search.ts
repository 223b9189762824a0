import type { Messages } from "../message.ts";

/** Queries. */
export const searchMessages = {} as const satisfies Messages;
