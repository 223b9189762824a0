import type { Messages } from "../message.ts";

/** Saving, approving, merging and undoing records. */
export const recordsMessages = {
  "stale-revision":
    "Record {id} is at revision {current}, but this change was made on revision {basedOn}. Nothing was saved.",
} as const satisfies Messages;
