import type { Messages } from "../message.ts";

/** The database, the file store and the server. */
export const storeMessages = {
  /** For the words of another program, such as one that throws its own Refusal. */
  unspecified: "{text}",
} as const satisfies Messages;
