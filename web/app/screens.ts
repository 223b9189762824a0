import type { ComponentType } from "react";
import type { Role } from "../../src/model/accounts/roles.ts";
import { careScreens } from "../screens/care/screens.ts";
import { CatalogueScreen } from "../screens/catalogue/catalogue.tsx";
import { exchangeScreens } from "../screens/exchange/screens.ts";
import { namesScreens } from "../screens/names/screens.ts";
import { AccountScreen } from "../screens/people/account.tsx";
import { PeopleScreen } from "../screens/people/people.tsx";
import { profilesScreens } from "../screens/profiles/screens.ts";
import { NewRecordScreen } from "../screens/record/new-record.tsx";
import { InstituteScreen, RecordScreen } from "../screens/record/record.tsx";
import { reviewScreens } from "../screens/review/screens.ts";

export interface Screen {
  /** Below /staff. It may hold one `:name`, which the component gets as `argument`. */
  path: string;
  component: ComponentType<{ argument: string }>;
  /** The least role that sees it. Default: everyone. */
  role?: Role;
  /** Its entry in the navigation, if it has one. */
  navigation?: string;
}

/** Every screen, in the order of the navigation. */
export const screens: Screen[] = [
  { path: "/", component: CatalogueScreen, navigation: "Catalogue" },
  { path: "/records/:id", component: RecordScreen },
  { path: "/new/:kind", component: NewRecordScreen },
  ...exchangeScreens,
  ...reviewScreens,
  ...careScreens,
  ...namesScreens,
  ...profilesScreens,
  { path: "/institute", component: InstituteScreen, role: "cataloguer", navigation: "Institute" },
  { path: "/people", component: PeopleScreen, role: "administrator", navigation: "People" },
  { path: "/account", component: AccountScreen },
];
