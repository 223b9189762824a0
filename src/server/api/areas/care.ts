import type { Endpoint } from "../handler.ts";

export const careArea: Endpoint[] = [];
