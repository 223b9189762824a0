import type { Messages } from "../message.ts";

/** What a profile or a standard's rules find in a record. */
export const standardsMessages = {} as const satisfies Messages;
