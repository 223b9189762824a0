import "./review.css";
import { type ReactNode, useEffect } from "react";
import { addressWith, navigate, useLocation } from "../../app/location.tsx";
import { Button } from "../../design/button.tsx";
import { Page } from "../../design/page.tsx";
import { Tabs } from "../../design/tabs.tsx";

const tabs = [
  { to: "/review", label: "Drafts" },
  { to: "/review/same-picture", label: "Same picture" },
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

const PAGE = 25;

/** The part of a list that the address asks for. */
export function usePage() {
  const page = Number(useLocation().parameters.get("page"));
  return { offset: Number.isInteger(page) && page > 1 ? (page - 1) * PAGE : 0, limit: PAGE };
}

export function Pager({ total }: { total: number }) {
  const { path, parameters } = useLocation();
  const [page, last] = [usePage().offset / PAGE + 1, Math.max(1, Math.ceil(total / PAGE))];
  const addressOf = (to: number) => addressWith(path, parameters, { page: to > 1 ? String(to) : null });
  // The last page empties as its records are dealt with.
  useEffect(() => {
    if (page > last) navigate(addressOf(last), { replace: true });
  });
  if (last === 1) return null;
  return (
    <nav className="row review-pager" aria-label="Pages">
      <Button
        icon="left"
        aria-label="Previous page"
        isDisabled={page <= 1}
        onPress={() => navigate(addressOf(page - 1))}
      />
      <span className="aside">
        Page {page} of {last.toLocaleString("en")}
      </span>
      <Button
        icon="right"
        aria-label="Next page"
        isDisabled={page >= last}
        onPress={() => navigate(addressOf(page + 1))}
      />
    </nav>
  );
}
