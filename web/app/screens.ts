import type { ComponentType } from "react";
import type { Role } from "../../src/model/accounts/roles.ts";
import { CatalogueScreen } from "../screens/catalogue/catalogue.tsx";
import { AccountScreen } from "../screens/people/account.tsx";
import { PeopleScreen } from "../screens/people/people.tsx";
import { NewRecordScreen } from "../screens/record/new-record.tsx";
import { InstituteScreen, RecordScreen } from "../screens/record/record.tsx";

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
  { path: "/institute", component: InstituteScreen, role: "cataloguer", navigation: "Institute" },
  { path: "/people", component: PeopleScreen, role: "administrator", navigation: "People" },
  { path: "/account", component: AccountScreen },
];
