import type { Messages } from "../message.ts";

/** Dates, measures, names and other values that cannot be read. */
export const valuesMessages = {} as const satisfies Messages;
