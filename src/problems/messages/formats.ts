import type { Messages } from "../message.ts";

/** MARC, XML and the other exchange formats. */
export const formatsMessages = {} as const satisfies Messages;
