import type { Screen } from "../../app/screens.ts";
import { BinScreen } from "./bin.tsx";
import { ChangesScreen } from "./changes.tsx";
import { DraftsScreen } from "./drafts.tsx";
import { SamePictureScreen } from "./same-picture.tsx";

export const reviewScreens: Screen[] = [
  { path: "/review", component: DraftsScreen, role: "cataloguer", navigation: "Review" },
  { path: "/review/same-picture", component: SamePictureScreen, role: "cataloguer" },
  { path: "/review/changes", component: ChangesScreen, role: "cataloguer" },
  { path: "/review/bin", component: BinScreen, role: "cataloguer" },
];
