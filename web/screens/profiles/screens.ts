import "./profiles.css";
import type { Screen } from "../../app/screens.ts";
import { FormEditorScreen } from "./form-editor.tsx";
import { ProfilesScreen } from "./profiles.tsx";

export const profilesScreens: Screen[] = [
  { path: "/forms", component: ProfilesScreen, role: "administrator", navigation: "Forms" },
  { path: "/forms/:name", component: FormEditorScreen, role: "administrator" },
];
