import "./names.css";
import type { ReactNode } from "react";
import { suggestionsApi } from "../../../src/api/suggestions.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { Page } from "../../design/page.tsx";
import { Tabs } from "../../design/tabs.tsx";

export function NamesPage({ children }: { children: ReactNode }) {
  const waiting = useApiQuery(suggestionsApi.list, { limit: 0 }).data?.total;
  const tabs = [
    { to: "/names", label: "Names" },
    { to: "/names/duplicates", label: "Duplicates" },
    { to: "/names/thesauri", label: "Thesauri" },
    { to: "/names/works", label: "Works" },
    { to: "/names/suggestions", label: waiting ? `Suggestions (${waiting})` : "Suggestions" },
  ];
  return (
    <Page title="Names and terms">
      <div className="stack names">
        <Tabs label="Names and terms" tabs={tabs} />
        {children}
      </div>
    </Page>
  );
}
