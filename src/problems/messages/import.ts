import type { Messages } from "../message.ts";

/** Matching and writing imported rows, and the jobs that do it. */
export const importMessages = {} as const satisfies Messages;
