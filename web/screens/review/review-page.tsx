import "./review.css";
import type { ReactNode } from "react";
import { Page } from "../../design/page.tsx";
import { useUrlPaging } from "../../design/pager.tsx";
import { Tabs } from "../../design/tabs.tsx";

const tabs = [
  { to: "/review", label: "Drafts" },
  { to: "/review/suggestions", label: "Suggestions" },
  { to: "/review/same-picture", label: "Same picture" },
  { to: "/review/crops", label: "Crops and negatives" },
  { to: "/review/changes", label: "Recent changes" },
  { to: "/review/bin", label: "Bin" },
];

export const ReviewPage = ({ children, ...head }: Parameters<typeof Page>[0]): ReactNode => (
  <Page {...head}>
    <div className="stack">
      <Tabs label="Review" tabs={tabs} />
      {children}
    </div>
  </Page>
);

export const useReviewPaging = () => useUrlPaging(25);
