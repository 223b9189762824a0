import "./review.css";
import type { ReactNode } from "react";
import { Page } from "../../design/page.tsx";
import { useUrlPaging } from "../../design/pager.tsx";
import { Tabs } from "../../design/tabs.tsx";
import { t } from "../../language/words.ts";

const tabs = [
  { to: "/review", label: t("Drafts") },
  { to: "/review/suggestions", label: t("Suggestions") },
  { to: "/review/owners", label: t("From owners") },
  { to: "/review/same-picture", label: t("Same picture") },
  { to: "/review/crops", label: t("Crops and negatives") },
  { to: "/review/changes", label: t("Recent changes") },
  { to: "/review/bin", label: t("Bin") },
];

export const ReviewPage = ({ children, ...head }: Parameters<typeof Page>[0]): ReactNode => (
  <Page {...head}>
    <div className="stack">
      <Tabs label={t("Review")} tabs={tabs} />
      {children}
    </div>
  </Page>
);

export const useReviewPaging = () => useUrlPaging(25);
