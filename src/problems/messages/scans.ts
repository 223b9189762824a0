import type { Messages } from "../message.ts";

/** Image files, uploads and derivatives. */
export const scansMessages = {} as const satisfies Messages;
