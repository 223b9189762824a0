import "./names.css";
import type { ReactNode } from "react";
import { suggestionsApi } from "../../../src/model/api/suggestions.ts";
import { useApi } from "../../api/hooks.ts";
import { addressWith, navigate, type ParameterChanges, useLocation } from "../../app/location.tsx";
import { Button } from "../../design/button.tsx";
import { Page } from "../../design/page.tsx";
import { Tabs } from "../../design/tabs.tsx";

export function NamesPage({ children }: { children: ReactNode }) {
  const waiting = useApi(suggestionsApi.list, { limit: 0 }).data?.total;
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

/** The words and the page, as the address holds them. */
export function useListing(limit: number) {
  const { path, parameters } = useLocation();
  const offset = Math.max(0, Math.trunc(Number(parameters.get("from"))) || 0);
  const change = (changes: ParameterChanges) => navigate(addressWith(path, parameters, changes), { replace: true });
  return { parameters, change, text: parameters.get("q") ?? "", page: { offset, limit } };
}

export function SearchBox({ label }: { label: string }) {
  const { text, change } = useListing(0);
  return (
    <input
      type="search"
      className="input names-search"
      aria-label={label}
      placeholder={label}
      maxLength={200}
      value={text}
      onChange={({ target }) => change({ q: target.value, from: null })}
    />
  );
}

export function Pager({ total, limit }: { total: number; limit: number }) {
  const { page, change } = useListing(limit);
  const { offset } = page;
  if (offset === 0 && total <= limit) return null;
  const go = (to: number) => change({ from: to > 0 ? String(to) : null });
  return (
    <div className="row aside">
      <span className="push">
        {Math.min(offset + 1, total)}–{Math.min(offset + limit, total)} of {total.toLocaleString("en")}
      </span>
      <Button icon="left" aria-label="Previous page" isDisabled={offset === 0} onPress={() => go(offset - limit)} />
      <Button
        icon="right"
        aria-label="Next page"
        isDisabled={offset + limit >= total}
        onPress={() => go(offset + limit)}
      />
    </div>
  );
}
