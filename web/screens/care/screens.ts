import "./care.css";
import type { Screen } from "../../app/screens.ts";
import { AcquisitionsScreen } from "./acquisitions.tsx";
import { AwayScreen } from "./away.tsx";
import { CompletenessScreen } from "./completeness.tsx";
import { GuideScreen } from "./guide.tsx";
import { WorklistScreen } from "./worklist.tsx";

export const careScreens: Screen[] = [
  { path: "/care", component: WorklistScreen, role: "cataloguer", navigation: "Care" },
  { path: "/care/away", component: AwayScreen, role: "cataloguer" },
  { path: "/care/acquisitions", component: AcquisitionsScreen, role: "cataloguer" },
  { path: "/care/completeness", component: CompletenessScreen, role: "cataloguer" },
  { path: "/care/guide", component: GuideScreen, role: "cataloguer" },
];
