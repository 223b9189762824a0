import type { View } from "../../../model/gate/view.ts";
import type { Clause } from "../../../model/search/query.ts";
import { headingOf } from "../parts/naming.ts";
import { useVisit } from "../visit.ts";
import { Highlighted } from "./highlight.tsx";

/** The collections and groupings that match, which may have no items to stand for them. */
export function Groups({ views, clauses }: { views: View[]; clauses: readonly Clause[] }) {
  const visit = useVisit();
  const { words, links } = visit;
  return (
    <ul className="groups">
      {views.map((view) => (
        <li key={view.id}>
          <a href={links.record(view.id)}>
            <Highlighted text={headingOf(view, visit)} clauses={clauses} />
          </a>
          <span className="aside">
            {[view.kind === "collection" ? words.collection : view.ancestors.at(-1)?.label, view.date?.text]
              .filter(Boolean)
              .join(" · ")}
          </span>
        </li>
      ))}
    </ul>
  );
}
