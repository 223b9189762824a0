import type { Screen } from "../../app/screens.ts";

export const namesScreens: Screen[] = [];
