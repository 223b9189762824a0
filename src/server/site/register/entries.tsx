import type { View } from "../../../model/gate/view.ts";
import { headingOf } from "../parts/naming.ts";
import { useVisit } from "../visit.ts";

interface Entry {
  view: View;
  items?: number;
}

const remarkOn = (view: View) => (view.kind === "actor" ? view.document.lifeDates : view.date?.text);

/** Names, terms or works in columns, as at the back of a book. */
export function Entries({ entries }: { entries: Entry[] }) {
  const visit = useVisit();
  return (
    <ul className="entries">
      {entries.map(({ view, items }) => (
        <li key={view.id}>
          <a href={visit.links.record(view.id)}>
            <span dir="auto">
              {headingOf(view, visit)} {remarkOn(view) && <span className="aside">{remarkOn(view)}</span>}
            </span>
            {items ? <span className="count"> {visit.number(items)}</span> : null}
          </a>
        </li>
      ))}
    </ul>
  );
}
