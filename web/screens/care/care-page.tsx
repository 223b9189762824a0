import "./care.css";
import type { ReactNode } from "react";
import { Page } from "../../design/page.tsx";
import { Tabs } from "../../design/tabs.tsx";
import { t } from "../../language/words.ts";

const tabs = [
  { to: "/care", label: t("Condition") },
  { to: "/care/away", label: t("Out now") },
  { to: "/care/acquisitions", label: t("Acquisitions") },
  { to: "/care/completeness", label: t("Completeness") },
  { to: "/care/checks", label: t("Checks") },
  { to: "/care/guide", label: t("Process guide") },
];

export const CarePage = ({ intro, actions, children }: { intro: string; actions?: ReactNode; children: ReactNode }) => (
  <Page title={t("Collection care")} actions={actions}>
    <div className="stack">
      <Tabs label={t("Collection care")} tabs={tabs} />
      <p className="muted">{intro}</p>
      {children}
    </div>
  </Page>
);
