import type { Messages } from "../message.ts";

/** Signing in, roles and the requests of the API. */
export const accessMessages = {} as const satisfies Messages;
