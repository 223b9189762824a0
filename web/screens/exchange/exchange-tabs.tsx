import { useSession } from "../../app/session.ts";
import { Tabs } from "../../design/tabs.tsx";

export function ExchangeTabs() {
  const harvest = useSession().can("administrator") ? [{ to: "/import/harvest", label: "Harvest" }] : [];
  const tabs = [{ to: "/import", label: "Files" }, ...harvest];
  return tabs.length > 1 && <Tabs label="Import" tabs={tabs} />;
}

const exportTabs = [
  { to: "/export", label: "Files" },
  { to: "/export/europeana", label: "Europeana" },
];

export const ExportTabs = () => <Tabs label="Export" tabs={exportTabs} />;
