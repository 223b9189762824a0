import type { ReactNode } from "react";
import type { Reference } from "../../../src/model/gate/view.ts";
import { Link } from "../../app/location.tsx";
import { Icon } from "../../design/icon.tsx";
import { t } from "../../language/words.ts";
import { useSearch } from "../catalogue/search-state.ts";

/** The way back to the list, and the records above this one. */
export function Breadcrumbs({ ancestors, children }: { ancestors: Reference[]; children?: ReactNode }) {
  const { urlInSearch } = useSearch();
  const aggregates = ancestors.filter(({ kind }) => kind === "collection" || kind === "grouping");
  return (
    <nav className="breadcrumbs" aria-label={t("Place in the catalogue")}>
      <Link className="button quiet" to={urlInSearch("/")}>
        <Icon name="left" /> {t("Catalogue")}
      </Link>
      <ol>
        {aggregates.map(({ id, label }) => (
          <li key={id} className="truncate">
            <Link to={`/?in=${id}`}>{label}</Link>
          </li>
        ))}
      </ol>
      {children}
    </nav>
  );
}
