import "./names.css";
import type { ReactNode } from "react";
import { Page } from "../../design/page.tsx";
import { Tabs } from "../../design/tabs.tsx";
import { t } from "../../language/words.ts";

export function NamesPage({ children }: { children: ReactNode }) {
  const tabs = [
    { to: "/names", label: t("Names") },
    { to: "/names/duplicates", label: t("Duplicates") },
    { to: "/names/thesauri", label: t("Thesauri") },
    { to: "/names/places", label: t("Places") },
    { to: "/names/works", label: t("Works") },
  ];
  return (
    <Page title={t("Names and terms")}>
      <div className="stack names">
        <Tabs label={t("Names and terms")} tabs={tabs} />
        {children}
      </div>
    </Page>
  );
}
