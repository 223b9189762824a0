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
const BackupsScreen = onDemand(async () => (await import("../screens/backups/backups.tsx")).BackupsScreen);
const RestoreScreen = onDemand(async () => (await import("../screens/backups/restore.tsx")).RestoreScreen);
const AwayScreen = onDemand(async () => (await import("../screens/care/away.tsx")).AwayScreen);
const ChecksScreen = onDemand(async () => (await import("../screens/care/checks.tsx")).ChecksScreen);
const CompletenessScreen = onDemand(async () => (await import("../screens/care/completeness.tsx")).CompletenessScreen);
const WorklistScreen = onDemand(async () => (await import("../screens/care/worklist.tsx")).WorklistScreen);
const ContactSheetScreen = onDemand(
  async () => (await import("../screens/downloads/contact-sheet.tsx")).ContactSheetScreen,
);
const SleeveLabelsScreen = onDemand(
  async () => (await import("../screens/downloads/sleeve-labels.tsx")).SleeveLabelsScreen,
);
const EuropeanaScreen = onDemand(async () => (await import("../screens/exchange/europeana.tsx")).EuropeanaScreen);
const ExportScreen = onDemand(async () => (await import("../screens/exchange/export-screen.tsx")).ExportScreen);
const HarvestScreen = onDemand(async () => (await import("../screens/exchange/harvest.tsx")).HarvestScreen);
const ImportScreen = onDemand(async () => (await import("../screens/exchange/import.tsx")).ImportScreen);
const MailScreen = onDemand(async () => (await import("../screens/mail/mail.tsx")).MailScreen);
const UndeliveredMailScreen = onDemand(
  async () => (await import("../screens/mail/undelivered.tsx")).UndeliveredMailScreen,
);
const DuplicatesScreen = onDemand(async () => (await import("../screens/names/duplicates.tsx")).DuplicatesScreen);
const ActorsScreen = onDemand(async () => (await import("../screens/names/list.tsx")).ActorsScreen);
const WorksScreen = onDemand(async () => (await import("../screens/names/list.tsx")).WorksScreen);
const SuggestionsScreen = onDemand(async () => (await import("../screens/names/suggestions.tsx")).SuggestionsScreen);
const ThesauriScreen = onDemand(async () => (await import("../screens/names/thesauri.tsx")).ThesauriScreen);
const OwnersScreen = onDemand(async () => (await import("../screens/owners/owners.tsx")).OwnersScreen);
const SubmissionsScreen = onDemand(async () => (await import("../screens/owners/submissions.tsx")).SubmissionsScreen);
const AccountScreen = onDemand(async () => (await import("../screens/people/account.tsx")).AccountScreen);
const PeopleScreen = onDemand(async () => (await import("../screens/people/people.tsx")).PeopleScreen);
const PlacesScreen = onDemand(async () => (await import("../screens/places/places.tsx")).PlacesScreen);
const FormEditorScreen = onDemand(async () => (await import("../screens/profiles/form-editor.tsx")).FormEditorScreen);
const ProfilesScreen = onDemand(async () => (await import("../screens/profiles/profiles.tsx")).ProfilesScreen);
const RequestsScreen = onDemand(async () => (await import("../screens/requests/queue.tsx")).RequestsScreen);
const RequestScreen = onDemand(async () => (await import("../screens/requests/request.tsx")).RequestScreen);
const BinScreen = onDemand(async () => (await import("../screens/review/bin.tsx")).BinScreen);
const ChangesScreen = onDemand(async () => (await import("../screens/review/changes.tsx")).ChangesScreen);
const DraftsScreen = onDemand(async () => (await import("../screens/review/drafts.tsx")).DraftsScreen);
const SamePictureScreen = onDemand(async () => (await import("../screens/review/same-picture.tsx")).SamePictureScreen);
const SiteScreen = onDemand(async () => (await import("../screens/site/site.tsx")).SiteScreen);
const StaticSiteScreen = onDemand(async () => (await import("../screens/site/static-site.tsx")).StaticSiteScreen);
const StoryScreen = onDemand(async () => (await import("../screens/stories/editor.tsx")).StoryScreen);
const StoriesScreen = onDemand(async () => (await import("../screens/stories/stories.tsx")).StoriesScreen);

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
