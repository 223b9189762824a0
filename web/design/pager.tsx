import { useEffect, useState } from "react";
import { navigate, urlWithParameters, useLocation } from "../app/location.tsx";
import { Button } from "./button.tsx";
import { formatNumber } from "./format.ts";

export interface Paging {
  page: { offset: number; limit: number };
  setOffset(offset: number, how?: { replace: boolean }): void;
}

/** The page of a list that the address names, as `?page=2`. */
export function useUrlPaging(limit: number): Paging {
  const { path, parameters } = useLocation();
  const asked = Number(parameters.get("page"));
  return {
    page: { offset: Number.isInteger(asked) && asked > 1 ? (asked - 1) * limit : 0, limit },
    setOffset: (offset, how) =>
      navigate(urlWithParameters(path, parameters, { page: offset > 0 ? String(offset / limit + 1) : null }), how),
  };
}

/** The page of a list that has no address of its own. Another `of` starts at the first. */
export function usePaging(of = "", limit = 50): Paging {
  const [state, setState] = useState({ of, offset: 0 });
  return {
    page: { offset: state.of === of ? state.offset : 0, limit },
    setOffset: (offset) => setState({ of, offset }),
  };
}

/** `total` is undefined until the list has come. */
export function Pager({ total, paging: { page, setOffset } }: { total: number | undefined; paging: Paging }) {
  const { offset, limit } = page;
  const last = total === undefined ? offset : Math.max(0, Math.ceil(total / limit) - 1) * limit;
  // The last page empties as its records are dealt with.
  useEffect(() => {
    if (offset > last) setOffset(last, { replace: true });
  });
  if (total === undefined || total <= limit) return null;
  return (
    <nav className="row aside" aria-label="Pages">
      <span className="push">
        {formatNumber(offset + 1)}–{formatNumber(Math.min(total, offset + limit))} of {formatNumber(total)}
      </span>
      <Button
        icon="left"
        aria-label="Previous page"
        isDisabled={offset === 0}
        onPress={() => setOffset(offset - limit)}
      />
      <Button
        icon="right"
        aria-label="Next page"
        isDisabled={offset >= last}
        onPress={() => setOffset(offset + limit)}
      />
    </nav>
  );
}
