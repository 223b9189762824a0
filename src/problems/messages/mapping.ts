import type { Messages } from "../message.ts";

/** A table's columns and cells, as they are mapped to elements. */
export const mappingMessages = {} as const satisfies Messages;
