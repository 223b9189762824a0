import type { View } from "../../model/gate/view.ts";
import type { TokenMatch } from "../../model/search/query.ts";
import { usePageContext } from "../page-context.ts";
import { headingOf } from "../parts/labels.ts";
import type { Messages } from "../words/english.ts";
import { Highlighted } from "./highlight.tsx";

function contextOf(view: View, words: Messages): string | undefined {
  if (view.kind === "story") return view.document.subtitle;
  return view.kind === "collection" ? words.collection : view.ancestors.at(-1)?.label;
}

/** The collections, groupings or stories that match, listed apart from the items. */
export function Groups({ views, clauses }: { views: View[]; clauses: readonly TokenMatch[] }) {
  const context = usePageContext();
  const { words, links } = context;
  return (
    <ul className="groups">
      {views.map((view) => (
        <li key={view.id}>
          <a href={links.record(view.id)}>
            <Highlighted text={headingOf(view, context)} clauses={clauses} />
          </a>
          <span className="aside">{[contextOf(view, words), view.date?.text].filter(Boolean).join(" · ")}</span>
        </li>
      ))}
    </ul>
  );
}
