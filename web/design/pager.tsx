import { useEffect, useState } from "react";
import { navigate, urlWithParameters, useLocation } from "../app/location.tsx";
import { t } from "../language/words.ts";
import { Button } from "./button.tsx";

export interface Paging {
  page: { offset: number; limit: number };
  setOffset(offset: number, options?: { replace: boolean }): void;
}

/** Paging that is kept in the URL, as `?page=2`. */
export function useUrlPaging(limit: number): Paging {
  const { path, parameters } = useLocation();
  const pageNumber = Number(parameters.get("page"));
  const isLaterPage = Number.isInteger(pageNumber) && pageNumber > 1;
  return {
    page: { offset: isLaterPage ? (pageNumber - 1) * limit : 0, limit },
    setOffset(offset, options) {
      const page = offset > 0 ? String(offset / limit + 1) : null;
      navigate(urlWithParameters(path, parameters, { page }), options);
    },
  };
}

/** Paging that is kept in component state. It returns to the first page when `listKey` changes. */
export function usePaging(listKey = "", limit = 50): Paging {
  const [state, setState] = useState({ listKey, offset: 0 });
  return {
    page: { offset: state.listKey === listKey ? state.offset : 0, limit },
    setOffset: (offset) => setState({ listKey, offset }),
  };
}

/** `total` is undefined until the list has loaded. */
export function Pager({ total, paging: { page, setOffset } }: { total: number | undefined; paging: Paging }) {
  const { offset, limit } = page;
  const lastOffset = total === undefined ? offset : Math.max(0, Math.ceil(total / limit) - 1) * limit;
  // Step back when the current page no longer exists, as after its last record was approved or removed.
  useEffect(() => {
    if (offset > lastOffset) setOffset(lastOffset, { replace: true });
  });
  if (total === undefined || total <= limit) return null;
  return (
    <nav className="row muted" aria-label={t("Pages")}>
      <span className="push-right">
        {t("{number, number}–{number2, number} of {total, number}", {
          number: offset + 1,
          number2: Math.min(total, offset + limit),
          total,
        })}
      </span>
      <Button
        icon="left"
        aria-label={t("Previous page")}
        isDisabled={offset === 0}
        onPress={() => setOffset(offset - limit)}
      />
      <Button
        icon="right"
        aria-label={t("Next page")}
        isDisabled={offset >= lastOffset}
        onPress={() => setOffset(offset + limit)}
      />
    </nav>
  );
}
