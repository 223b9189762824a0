import type { Screen } from "../../app/screens.ts";
import { DuplicatesScreen } from "./duplicates.tsx";
import { ActorsScreen, WorksScreen } from "./list.tsx";
import { SuggestionsScreen } from "./suggestions.tsx";
import { ThesauriScreen } from "./thesauri.tsx";

const role = "cataloguer";

export const namesScreens: Screen[] = [
  { path: "/names", component: ActorsScreen, role, navigation: "Names and terms" },
  { path: "/names/duplicates", component: DuplicatesScreen, role },
  { path: "/names/thesauri", component: ThesauriScreen, role },
  { path: "/names/works", component: WorksScreen, role },
  { path: "/names/suggestions", component: SuggestionsScreen, role },
];
