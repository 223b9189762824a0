import type { Messages } from "../message.ts";

/** Archiving, restoring and verifying. */
export const archiveMessages = {} as const satisfies Messages;
