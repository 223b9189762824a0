import type { Messages } from "../message.ts";

/** Text files and spreadsheets that cannot be read as they are. */
export const tablesMessages = {} as const satisfies Messages;
