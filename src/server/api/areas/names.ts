import type { Endpoint } from "../handler.ts";

export const namesArea: Endpoint[] = [];
