import { useSession } from "../../app/session.ts";
import { Tabs } from "../../design/tabs.tsx";

export function ExchangeTabs() {
  const harvest = useSession().can("administrator") ? [{ to: "/import/harvest", label: "Harvest" }] : [];
  const tabs = [{ to: "/import", label: "Files" }, ...harvest, { to: "/import/europeana", label: "Europeana" }];
  return <Tabs label="Import and exchange" tabs={tabs} />;
}
