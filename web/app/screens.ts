import type { ComponentType } from "react";
import type { Role } from "../../src/model/accounts/roles.ts";
import { t } from "../language/words.ts";
import { ProposalsScreen } from "../screens/adjust/proposal-sheet.tsx";
import { BackupsScreen } from "../screens/backups/backups.tsx";
import { RestoreScreen } from "../screens/backups/restore.tsx";
import { AcquisitionsScreen } from "../screens/care/acquisitions.tsx";
import { AwayScreen } from "../screens/care/away.tsx";
import { CompletenessScreen } from "../screens/care/completeness.tsx";
import { GuideScreen } from "../screens/care/guide.tsx";
import { WorklistScreen } from "../screens/care/worklist.tsx";
import { CatalogueScreen } from "../screens/catalogue/catalogue.tsx";
import { ContactSheetScreen } from "../screens/downloads/contact-sheet.tsx";
import { SleeveLabelsScreen } from "../screens/downloads/sleeve-labels.tsx";
import { EuropeanaScreen } from "../screens/exchange/europeana.tsx";
import { ExportScreen } from "../screens/exchange/export-screen.tsx";
import { HarvestScreen } from "../screens/exchange/harvest.tsx";
import { ImportScreen } from "../screens/exchange/import.tsx";
import { MailScreen } from "../screens/mail/mail.tsx";
import { UndeliveredMailScreen } from "../screens/mail/undelivered.tsx";
import { DuplicatesScreen } from "../screens/names/duplicates.tsx";
import { ActorsScreen, WorksScreen } from "../screens/names/list.tsx";
import { SuggestionsScreen } from "../screens/names/suggestions.tsx";
import { ThesauriScreen } from "../screens/names/thesauri.tsx";
import { OverviewScreen } from "../screens/overview/overview.tsx";
import { OwnersScreen } from "../screens/owners/owners.tsx";
import { SubmissionsScreen } from "../screens/owners/submissions.tsx";
import { AccountScreen } from "../screens/people/account.tsx";
import { PeopleScreen } from "../screens/people/people.tsx";
import { PlacesScreen } from "../screens/places/places.tsx";
import { FormEditorScreen } from "../screens/profiles/form-editor.tsx";
import { ProfilesScreen } from "../screens/profiles/profiles.tsx";
import { NewRecordScreen } from "../screens/record/new-record.tsx";
import { InstituteScreen, RecordScreen } from "../screens/record/record.tsx";
import { RequestsScreen } from "../screens/requests/queue.tsx";
import { RequestScreen } from "../screens/requests/request.tsx";
import { BinScreen } from "../screens/review/bin.tsx";
import { ChangesScreen } from "../screens/review/changes.tsx";
import { DraftsScreen } from "../screens/review/drafts.tsx";
import { SamePictureScreen } from "../screens/review/same-picture.tsx";
import { SiteScreen } from "../screens/site/site.tsx";
import { StaticSiteScreen } from "../screens/site/static-site.tsx";
import { StoryScreen } from "../screens/stories/editor.tsx";
import { StoriesScreen } from "../screens/stories/stories.tsx";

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
