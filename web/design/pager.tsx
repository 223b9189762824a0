import { useEffect, useState } from "react";
import { addressWith, navigate, useLocation } from "../app/location.tsx";
import { Button } from "./button.tsx";
import { figure } from "./words.ts";

export interface Paging {
  page: { offset: number; limit: number };
  turnTo(offset: number, how?: { replace: boolean }): void;
}

/** The page of a list that the address names, as `?page=2`. */
export function useAddressedPaging(limit: number): Paging {
  const { path, parameters } = useLocation();
  const asked = Number(parameters.get("page"));
  return {
    page: { offset: Number.isInteger(asked) && asked > 1 ? (asked - 1) * limit : 0, limit },
    turnTo: (offset, how) =>
      navigate(addressWith(path, parameters, { page: offset > 0 ? String(offset / limit + 1) : null }), how),
  };
}

/** The page of a list that has no address of its own. Another `of` starts at the first. */
export function usePaging(of = "", limit = 50): Paging {
  const [state, setState] = useState({ of, offset: 0 });
  return { page: { offset: state.of === of ? state.offset : 0, limit }, turnTo: (offset) => setState({ of, offset }) };
}

/** `total` is undefined until the list has come. */
export function Pager({ total, paging: { page, turnTo } }: { total: number | undefined; paging: Paging }) {
  const { offset, limit } = page;
  const last = total === undefined ? offset : Math.max(0, Math.ceil(total / limit) - 1) * limit;
  // The last page empties as its records are dealt with.
  useEffect(() => {
    if (offset > last) turnTo(last, { replace: true });
  });
  if (total === undefined || total <= limit) return null;
  return (
    <nav className="row aside" aria-label="Pages">
      <span className="push">
        {figure(offset + 1)}–{figure(Math.min(total, offset + limit))} of {figure(total)}
      </span>
      <Button icon="left" aria-label="Previous page" isDisabled={offset === 0} onPress={() => turnTo(offset - limit)} />
      <Button icon="right" aria-label="Next page" isDisabled={offset >= last} onPress={() => turnTo(offset + limit)} />
    </nav>
  );
}
