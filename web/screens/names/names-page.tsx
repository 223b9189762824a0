import "./names.css";
import type { ReactNode } from "react";
import { Page } from "../../design/page.tsx";
import { Tabs } from "../../design/tabs.tsx";

export function NamesPage({ children }: { children: ReactNode }) {
  const tabs = [
    { to: "/names", label: "Names" },
    { to: "/names/duplicates", label: "Duplicates" },
    { to: "/names/thesauri", label: "Thesauri" },
    { to: "/names/works", label: "Works" },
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
