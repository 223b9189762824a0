import type { View } from "../../../model/gate/view.ts";
import type { Clause } from "../../../model/search/query.ts";
import { Highlighted, matchesIn, passageWith } from "../search/highlight.tsx";
import { useVisit } from "../visit.ts";
import { creatorNames, descriptionOf, headingOf, linkedName } from "./naming.ts";
import { Print, ratioOf } from "./picture.tsx";
import { shortened } from "./text.tsx";
import { variables } from "./variables.ts";

interface ItemProps {
  view: View;
  clauses: readonly Clause[];
}

/** A strip or a panorama gets a cell of a usable shape, and lies whole within it. */
const cellRatio = ({ picture }: View) => (picture ? Math.min(4, Math.max(0.5, ratioOf(picture))) : 0.8);

/** Where the words were found, if in the description or in a linked name or term. */
function reasonFor(view: View, clauses: readonly Clause[]) {
  const texts = [descriptionOf(view) ?? "", ...Object.values(view.linked).map(({ label }) => label)];
  return texts.map((text) => passageWith(text, clauses, 70)).find(Boolean);
}

function Tile({ view, clauses }: ItemProps) {
  const visit = useVisit();
  const title = shortened(headingOf(view, visit), 200);
  const passage = matchesIn(title, clauses).length === 0 && reasonFor(view, clauses);
  const ratio = cellRatio(view);
  return (
    <li style={variables({ "--cell": ratio })}>
      <a href={visit.links.record(view.id)}>
        <span className={view.picture ? "cell" : "cell blank"}>
          {view.picture ? (
            <Print picture={view.picture} of={view} size={ratio > 2.4 ? "preview" : "thumbnail"} />
          ) : (
            visit.words.noImage
          )}
        </span>
        <span className="title" dir="auto">
          <Highlighted text={title} clauses={clauses} />
        </span>
      </a>
      {view.date && <p className="aside">{shortened(view.date.text, 60)}</p>}
      {passage && (
        <p className="aside passage">
          <Highlighted text={passage} clauses={clauses} />
        </p>
      )}
    </li>
  );
}

function TextCard({ view, clauses }: ItemProps) {
  const visit = useVisit();
  const description = descriptionOf(view) ?? "";
  const passage = passageWith(description, clauses, 150) ?? shortened(description, 150);
  const places = "places" in view.document ? (view.document.places ?? []) : [];
  const names = [...creatorNames(view), ...places.flatMap(({ place }) => linkedName(view, place, visit) ?? [])];
  return (
    <li>
      <p className="card-head">
        <span>{shortened(view.date?.text ?? "", 60)}</span>
        <span>{view.title && view.code && <Highlighted text={view.code} clauses={clauses} />}</span>
      </p>
      {view.picture && <Print picture={view.picture} of={view} />}
      <a href={visit.links.record(view.id)} dir="auto">
        <Highlighted text={shortened(headingOf(view, visit), 160)} clauses={clauses} />
      </a>
      {passage && (
        <p className="aside">
          <Highlighted text={passage} clauses={clauses} />
        </p>
      )}
      {names.length > 0 && (
        <p className="aside card-foot">
          <Highlighted text={shortened(names.join(" · "), 90)} clauses={clauses} />
        </p>
      )}
    </li>
  );
}

interface ItemsProps {
  views: View[];
  clauses?: readonly Clause[];
  /** Whether the last row is filled out too. */
  even?: boolean;
}

/** Justified rows of pictures, or index cards where half or more of the items have none. */
export function Items({ views, clauses = [], even = false }: ItemsProps) {
  const pictured = views.filter(({ picture }) => picture).length > views.length / 2;
  const Entry = pictured ? Tile : TextCard;
  return (
    <ul className={pictured ? `rows${even ? " even" : ""}` : "cards"}>
      {views.map((view) => (
        <Entry key={view.id} view={view} clauses={clauses} />
      ))}
    </ul>
  );
}
