import type { Endpoint } from "../handler.ts";

export const reviewArea: Endpoint[] = [];
