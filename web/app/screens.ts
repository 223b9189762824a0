import type { ComponentType } from "react";
import type { Role } from "../../src/model/accounts/roles.ts";
import { t } from "../language/words.ts";
import { ProposalsScreen } from "../screens/adjust/proposal-sheet.tsx";
import { AcquisitionsScreen } from "../screens/care/acquisitions.tsx";
import { GuideScreen } from "../screens/care/guide.tsx";
import { CatalogueScreen } from "../screens/catalogue/catalogue.tsx";
import { OverviewScreen } from "../screens/overview/overview.tsx";
import { NewRecordScreen } from "../screens/record/new-record.tsx";
import { InstituteScreen, RecordScreen } from "../screens/record/record.tsx";
import { onDemand } from "./on-demand.tsx";

// The screens of daily cataloguing, and those that they use, come with the shell. Others are fetched when opened.
const BackupsScreen = onDemand(
  "BackupsScreen",
  async () => (await import("../screens/backups/backups.tsx")).BackupsScreen,
);
const RestoreScreen = onDemand(
  "RestoreScreen",
  async () => (await import("../screens/backups/restore.tsx")).RestoreScreen,
);
const AwayScreen = onDemand("AwayScreen", async () => (await import("../screens/care/away.tsx")).AwayScreen);
const ChecksScreen = onDemand("ChecksScreen", async () => (await import("../screens/care/checks.tsx")).ChecksScreen);
const CompletenessScreen = onDemand(
  "CompletenessScreen",
  async () => (await import("../screens/care/completeness.tsx")).CompletenessScreen,
);
const WorklistScreen = onDemand(
  "WorklistScreen",
  async () => (await import("../screens/care/worklist.tsx")).WorklistScreen,
);
const ContactSheetScreen = onDemand(
  "ContactSheetScreen",
  async () => (await import("../screens/downloads/contact-sheet.tsx")).ContactSheetScreen,
);
const SleeveLabelsScreen = onDemand(
  "SleeveLabelsScreen",
  async () => (await import("../screens/downloads/sleeve-labels.tsx")).SleeveLabelsScreen,
);
const EuropeanaScreen = onDemand(
  "EuropeanaScreen",
  async () => (await import("../screens/exchange/europeana.tsx")).EuropeanaScreen,
);
const ExportScreen = onDemand(
  "ExportScreen",
  async () => (await import("../screens/exchange/export-screen.tsx")).ExportScreen,
);
const HarvestScreen = onDemand(
  "HarvestScreen",
  async () => (await import("../screens/exchange/harvest.tsx")).HarvestScreen,
);
const ImportScreen = onDemand(
  "ImportScreen",
  async () => (await import("../screens/exchange/import.tsx")).ImportScreen,
);
const MailScreen = onDemand("MailScreen", async () => (await import("../screens/mail/mail.tsx")).MailScreen);
const UndeliveredMailScreen = onDemand(
  "UndeliveredMailScreen",
  async () => (await import("../screens/mail/undelivered.tsx")).UndeliveredMailScreen,
);
const DuplicatesScreen = onDemand(
  "DuplicatesScreen",
  async () => (await import("../screens/names/duplicates.tsx")).DuplicatesScreen,
);
const ActorsScreen = onDemand("ActorsScreen", async () => (await import("../screens/names/list.tsx")).ActorsScreen);
const WorksScreen = onDemand("WorksScreen", async () => (await import("../screens/names/list.tsx")).WorksScreen);
const SuggestionsScreen = onDemand(
  "SuggestionsScreen",
  async () => (await import("../screens/names/suggestions.tsx")).SuggestionsScreen,
);
const ThesauriScreen = onDemand(
  "ThesauriScreen",
  async () => (await import("../screens/names/thesauri.tsx")).ThesauriScreen,
);
const OwnersScreen = onDemand("OwnersScreen", async () => (await import("../screens/owners/owners.tsx")).OwnersScreen);
const SubmissionsScreen = onDemand(
  "SubmissionsScreen",
  async () => (await import("../screens/owners/submissions.tsx")).SubmissionsScreen,
);
const AccountScreen = onDemand(
  "AccountScreen",
  async () => (await import("../screens/people/account.tsx")).AccountScreen,
);
const PeopleScreen = onDemand("PeopleScreen", async () => (await import("../screens/people/people.tsx")).PeopleScreen);
const PlacesScreen = onDemand("PlacesScreen", async () => (await import("../screens/places/places.tsx")).PlacesScreen);
const FormEditorScreen = onDemand(
  "FormEditorScreen",
  async () => (await import("../screens/profiles/form-editor.tsx")).FormEditorScreen,
);
const ProfilesScreen = onDemand(
  "ProfilesScreen",
  async () => (await import("../screens/profiles/profiles.tsx")).ProfilesScreen,
);
const RequestsScreen = onDemand(
  "RequestsScreen",
  async () => (await import("../screens/requests/queue.tsx")).RequestsScreen,
);
const RequestScreen = onDemand(
  "RequestScreen",
  async () => (await import("../screens/requests/request.tsx")).RequestScreen,
);
const BinScreen = onDemand("BinScreen", async () => (await import("../screens/review/bin.tsx")).BinScreen);
const ChangesScreen = onDemand(
  "ChangesScreen",
  async () => (await import("../screens/review/changes.tsx")).ChangesScreen,
);
const DraftsScreen = onDemand("DraftsScreen", async () => (await import("../screens/review/drafts.tsx")).DraftsScreen);
const SamePictureScreen = onDemand(
  "SamePictureScreen",
  async () => (await import("../screens/review/same-picture.tsx")).SamePictureScreen,
);
const SiteScreen = onDemand("SiteScreen", async () => (await import("../screens/site/site.tsx")).SiteScreen);
const StaticSiteScreen = onDemand(
  "StaticSiteScreen",
  async () => (await import("../screens/site/static-site.tsx")).StaticSiteScreen,
);
const StoryScreen = onDemand("StoryScreen", async () => (await import("../screens/stories/editor.tsx")).StoryScreen);
const StoriesScreen = onDemand(
  "StoriesScreen",
  async () => (await import("../screens/stories/stories.tsx")).StoriesScreen,
);

interface Screen {
  /** Relative to /staff. It may contain one `:name`, whose value the component receives as `pathParameter`. */
  path: string;
  component: ComponentType<{ pathParameter: string }>;
  /** The lowest role that may open it. By default, everyone may. */
  role?: Role;
  /** Its label in the main navigation, if it is listed there. */
  navigationLabel?: string;
}

/** Every screen, in the order of the navigation. */
export const screens: Screen[] = [
  { path: "/", component: OverviewScreen, navigationLabel: t("Overview") },
  { path: "/catalogue", component: CatalogueScreen, navigationLabel: t("Catalogue") },
  { path: "/records/:id", component: RecordScreen },
  { path: "/new/:kind", component: NewRecordScreen },
  { path: "/import", component: ImportScreen, role: "cataloguer", navigationLabel: t("Import") },
  { path: "/import/harvest", component: HarvestScreen, role: "administrator" },
  { path: "/review", component: DraftsScreen, role: "cataloguer", navigationLabel: t("Review") },
  { path: "/review/same-picture", component: SamePictureScreen, role: "cataloguer" },
  { path: "/review/crops", component: ProposalsScreen, role: "cataloguer" },
  { path: "/review/changes", component: ChangesScreen, role: "cataloguer" },
  { path: "/review/bin", component: BinScreen, role: "cataloguer" },
  { path: "/review/owners", component: SubmissionsScreen, role: "cataloguer" },
  { path: "/review/suggestions", component: SuggestionsScreen, role: "cataloguer" },
  { path: "/requests", component: RequestsScreen, role: "cataloguer", navigationLabel: t("Requests") },
  { path: "/requests/:id", component: RequestScreen, role: "cataloguer" },
  { path: "/mail", component: MailScreen, role: "administrator" },
  { path: "/mail/undelivered", component: UndeliveredMailScreen, role: "editor" },
  { path: "/export", component: ExportScreen, role: "cataloguer", navigationLabel: t("Export") },
  { path: "/export/europeana", component: EuropeanaScreen, role: "cataloguer" },
  { path: "/print/contact-sheet", component: ContactSheetScreen, role: "cataloguer" },
  { path: "/print/labels", component: SleeveLabelsScreen, role: "cataloguer" },
  { path: "/care", component: WorklistScreen, role: "cataloguer", navigationLabel: t("Care") },
  { path: "/care/away", component: AwayScreen, role: "cataloguer" },
  { path: "/care/acquisitions", component: AcquisitionsScreen, role: "cataloguer" },
  { path: "/care/completeness", component: CompletenessScreen, role: "cataloguer" },
  { path: "/care/checks", component: ChecksScreen, role: "cataloguer" },
  { path: "/care/guide", component: GuideScreen, role: "cataloguer" },
  { path: "/names", component: ActorsScreen, role: "cataloguer", navigationLabel: t("Names and terms") },
  { path: "/names/duplicates", component: DuplicatesScreen, role: "cataloguer" },
  { path: "/names/thesauri", component: ThesauriScreen, role: "cataloguer" },
  { path: "/names/places", component: PlacesScreen, role: "cataloguer" },
  { path: "/names/works", component: WorksScreen, role: "cataloguer" },
  { path: "/stories", component: StoriesScreen, role: "cataloguer", navigationLabel: t("Stories") },
  { path: "/stories/:id", component: StoryScreen, role: "cataloguer" },
  { path: "/site/files", component: StaticSiteScreen, role: "administrator" },
  { path: "/site", component: SiteScreen, role: "administrator", navigationLabel: t("Site") },
  { path: "/forms", component: ProfilesScreen, role: "administrator", navigationLabel: t("Forms") },
  { path: "/forms/:name", component: FormEditorScreen, role: "administrator" },
  { path: "/institute", component: InstituteScreen, role: "cataloguer" },
  { path: "/people", component: PeopleScreen, role: "administrator", navigationLabel: t("People") },
  { path: "/people/owners", component: OwnersScreen, role: "administrator" },
  { path: "/backups", component: BackupsScreen, role: "administrator", navigationLabel: t("Backups") },
  { path: "/restore", component: RestoreScreen, role: "administrator" },
  { path: "/account", component: AccountScreen },
];

const movedPaths = new Map([
  ["/import/europeana", "/export/europeana"],
  ["/names/suggestions", "/review/suggestions"],
]);

/** Where an address of an earlier release leads. The catalogue was at "/", so a search there still finds it. */
export const movedPathOf = (path: string, parameters: URLSearchParams) =>
  path === "/" && parameters.size > 0 ? "/catalogue" : movedPaths.get(path);
