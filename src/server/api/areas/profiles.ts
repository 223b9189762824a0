import type { Endpoint } from "../handler.ts";

export const profilesArea: Endpoint[] = [];
