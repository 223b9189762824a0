import type { Screen } from "../../app/screens.ts";
import { ImportScreen } from "./import.tsx";

export const exchangeScreens: Screen[] = [
  { path: "/import", component: ImportScreen, role: "cataloguer", navigation: "Import" },
];
