import type { Endpoint } from "../handler.ts";

export const exchangeArea: Endpoint[] = [];
