import type { Screen } from "../../app/screens.ts";
import { EuropeanaScreen } from "./europeana.tsx";
import { HarvestScreen } from "./harvest.tsx";
import { ImportScreen } from "./import.tsx";

export const exchangeScreens: Screen[] = [
  { path: "/import", component: ImportScreen, role: "cataloguer", navigation: "Import" },
  { path: "/import/harvest", component: HarvestScreen, role: "administrator" },
  { path: "/import/europeana", component: EuropeanaScreen, role: "cataloguer" },
];
