import { useSession } from "../../app/session.ts";
import { Tabs } from "../../design/tabs.tsx";
import { t } from "../../language/words.ts";

export function ExchangeTabs() {
  const harvest = useSession().can("administrator") ? [{ to: "/import/harvest", label: t("Harvest") }] : [];
  const tabs = [{ to: "/import", label: t("Files") }, ...harvest];
  return tabs.length > 1 && <Tabs label={t("Import")} tabs={tabs} />;
}

const exportTabs = [
  { to: "/export", label: t("Files") },
  { to: "/export/europeana", label: "Europeana" },
];

export const ExportTabs = () => <Tabs label={t("Export")} tabs={exportTabs} />;
