import type { Messages } from "../message.ts";

/** Harvesting an OAI-PMH repository. */
export const harvestMessages = {} as const satisfies Messages;
