import type { Screen } from "../../app/screens.ts";

export const exchangeScreens: Screen[] = [];
