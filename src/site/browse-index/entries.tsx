import type { View } from "../../model/gate/view.ts";
import { usePageContext } from "../page-context.ts";
import { headingOf } from "../parts/labels.ts";

interface Entry {
  view: View;
  items?: number;
}

const datesOf = (view: View) => (view.kind === "actor" ? view.document.lifeDates : view.date?.text);

/** Names, terms or works in columns, as at the back of a book. */
export function IndexEntries({ entries }: { entries: Entry[] }) {
  const context = usePageContext();
  return (
    <ul className="entries">
      {entries.map(({ view, items }) => (
        <li key={view.id}>
          <a href={context.links.record(view.id)}>
            <span dir="auto">
              {headingOf(view, context)} {datesOf(view) && <span className="aside">{datesOf(view)}</span>}
            </span>
            {items ? <span className="count"> {context.number(items)}</span> : null}
          </a>
        </li>
      ))}
    </ul>
  );
}
