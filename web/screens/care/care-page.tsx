import "./care.css";
import type { ReactNode } from "react";
import { Page } from "../../design/page.tsx";
import { Tabs } from "../../design/tabs.tsx";

const tabs = [
  { to: "/care", label: "Condition" },
  { to: "/care/away", label: "Out now" },
  { to: "/care/acquisitions", label: "Acquisitions" },
  { to: "/care/completeness", label: "Completeness" },
  { to: "/care/guide", label: "Process guide" },
];

export const CarePage = ({ intro, actions, children }: { intro: string; actions?: ReactNode; children: ReactNode }) => (
  <Page title="Collection care" actions={actions}>
    <div className="stack">
      <Tabs label="Collection care" tabs={tabs} />
      <p className="muted">{intro}</p>
      {children}
    </div>
  </Page>
);
