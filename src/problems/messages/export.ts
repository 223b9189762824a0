import type { Messages } from "../message.ts";

/** Exports and downloads. */
export const exportMessages = {} as const satisfies Messages;
