import { useEffect, useLayoutEffect, useRef, useState } from "react";
import { MenuButton } from "../design/menu.tsx";
import { t } from "../language/words.ts";
import { Link, navigate, useLocation } from "./location.tsx";

/** Drops entries until the header fits, before the browser paints. Their widths depend on the language and the font. */
function useFittingCount(total: number) {
  const nav = useRef<HTMLElement>(null);
  const [fit, setFit] = useState({ count: total });
  useLayoutEffect(() => {
    const header = nav.current?.parentElement;
    const overflows = header && header.scrollWidth > header.clientWidth;
    if (overflows && fit.count > 1) setFit({ count: fit.count - 1 });
  }, [fit]);
  useEffect(() => {
    const measureAgain = () => setFit({ count: total });
    measureAgain();
    addEventListener("resize", measureAgain);
    return () => removeEventListener("resize", measureAgain);
  }, [total]);
  return { nav, count: fit.count };
}

/** The entries that do not fit are in a menu. */
export function Navigation({ screens }: { screens: { path: string; navigationLabel?: string }[] }) {
  const { path } = useLocation();
  const entries = screens.flatMap(({ path: to, navigationLabel: label }) => (label ? [{ to, label }] : []));
  const isCurrent = (to: string) => (to === "/" ? path === to : `${path}/`.startsWith(`${to}/`));
  const { nav, count } = useFittingCount(entries.length);
  const others = entries.slice(count);
  return (
    <nav ref={nav} aria-label={t("Workbench")}>
      {entries.slice(0, count).map(({ to, label }) => (
        <Link key={to} to={to} aria-current={isCurrent(to) ? "page" : undefined}>
          {label}
        </Link>
      ))}
      {others.length > 0 && (
        <MenuButton
          label={t("More")}
          tone="quiet"
          items={others.map(({ to, label }) => ({ label, run: () => navigate(to) }))}
        />
      )}
    </nav>
  );
}
