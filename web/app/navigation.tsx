import { MenuButton } from "../design/menu.tsx";
import { t } from "../language/words.ts";
import { Link, navigate, useLocation } from "./location.tsx";

/** This many entries fit a phone. On a narrow screen the others are in a menu. */
const ALWAYS_SHOWN = 4;

export function Navigation({ screens }: { screens: { path: string; navigationLabel?: string }[] }) {
  const { path } = useLocation();
  const entries = screens.flatMap(({ path: to, navigationLabel: label }) => (label ? [{ to, label }] : []));
  const isCurrent = (to: string) => (to === "/" ? path === to : `${path}/`.startsWith(`${to}/`));
  const others = entries.slice(ALWAYS_SHOWN);
  return (
    <nav aria-label={t("Workbench")}>
      {entries.map(({ to, label }, at) => (
        <Link
          key={to}
          to={to}
          className={at < ALWAYS_SHOWN ? undefined : "wide-only"}
          aria-current={isCurrent(to) ? "page" : undefined}
        >
          {label}
        </Link>
      ))}
      {others.length > 0 && (
        <span className="narrow-only">
          <MenuButton
            label={t("More")}
            tone="quiet"
            items={others.map(({ to, label }) => ({ label, run: () => navigate(to) }))}
          />
        </span>
      )}
    </nav>
  );
}
