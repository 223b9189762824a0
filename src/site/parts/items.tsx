import type { View } from "../../model/gate/view.ts";
import { snippetAround } from "../../model/search/highlight.ts";
import { matchReasonOf } from "../../model/search/match-reason.ts";
import type { TokenMatch } from "../../model/search/query.ts";
import { ListButton } from "../list/controls.tsx";
import { usePageContext } from "../page-context.ts";
import { Highlighted } from "../search/highlight.tsx";
import { cssVariables } from "./css-variables.ts";
import { creatorNames, descriptionIn, headingLanguageOf, headingOf, linkedName, referenceCodeOf } from "./labels.ts";
import { aspectRatioOf, PictureImage } from "./picture.tsx";
import { truncate } from "./text.tsx";

interface ItemProps {
  view: View;
  clauses: readonly TokenMatch[];
}

interface EntryProps extends ItemProps {
  hasListButton: boolean;
  eager: boolean;
}

/** As many as a phone shows without scrolling. */
const EAGER_PICTURES = 3;

/** A strip or a panorama gets a cell of a usable shape, and lies whole within it. */
const cellRatio = ({ picture }: View) => (picture ? Math.min(4, Math.max(0.5, aspectRatioOf(picture))) : 0.8);

/** Where the words were found, if what the entry already shows does not tell. */
function Reason({ view, clauses, shown }: ItemProps & { shown: string }) {
  const { term } = usePageContext();
  const reason = matchReasonOf(view, clauses, shown, 80);
  if (!reason) return null;
  return (
    <p className="aside passage">
      {term(reason.field)}: <Highlighted text={reason.text} clauses={clauses} />
    </p>
  );
}

function Tile({ view, clauses, hasListButton, eager }: EntryProps) {
  const context = usePageContext();
  const title = truncate(headingOf(view, context), 200);
  const ratio = cellRatio(view);
  return (
    <li style={cssVariables({ "--cell": ratio })}>
      <a href={context.links.record(view.id)}>
        <span className={view.picture ? "cell" : "cell blank"}>
          {view.picture ? (
            <PictureImage picture={view.picture} of={view} size={ratio > 2.4 ? "preview" : "thumbnail"} eager={eager} />
          ) : (
            context.words.noImage
          )}
        </span>
        <span className="title" dir="auto" lang={headingLanguageOf(view, context)}>
          <Highlighted text={title} clauses={clauses} />
        </span>
      </a>
      {view.date && <p className="aside">{truncate(view.date.text, 60)}</p>}
      <Reason view={view} clauses={clauses} shown={`${title} ${view.date?.text ?? ""}`} />
      {hasListButton && <ListButton view={view} />}
    </li>
  );
}

function TextCard({ view, clauses, hasListButton }: EntryProps) {
  const context = usePageContext();
  const { text: description = "", language } = descriptionIn(view, context) ?? {};
  const passage = snippetAround(description, clauses, 150) ?? truncate(description, 150);
  const places = "places" in view.document ? (view.document.places ?? []) : [];
  const names = [...creatorNames(view), ...places.flatMap(({ place }) => linkedName(view, place, context) ?? [])];
  const title = truncate(headingOf(view, context), 160);
  const foot = truncate(names.join(" · "), 90);
  const code = referenceCodeOf(view);
  return (
    <li>
      <p className="card-head">
        <span>{truncate(view.date?.text ?? "", 60)}</span>
        <span>{view.title && code && <Highlighted text={code} clauses={clauses} />}</span>
      </p>
      {view.picture && <PictureImage picture={view.picture} of={view} />}
      <a href={context.links.record(view.id)} dir="auto" lang={headingLanguageOf(view, context)}>
        <Highlighted text={title} clauses={clauses} />
      </a>
      {passage && (
        <p className="aside" lang={language}>
          <Highlighted text={passage} clauses={clauses} />
        </p>
      )}
      <Reason view={view} clauses={clauses} shown={[title, view.code, view.date?.text, passage, foot].join(" ")} />
      {names.length > 0 && (
        <p className="aside card-foot">
          <Highlighted text={foot} clauses={clauses} />
        </p>
      )}
      {hasListButton && <ListButton view={view} />}
    </li>
  );
}

interface ItemsProps {
  views: View[];
  clauses?: readonly TokenMatch[];
  /** Whether the last row is filled out too. */
  even?: boolean;
  /** Whether each item can be added to the visitor's list. */
  hasListButtons?: boolean;
  /** Its first pictures are then fetched before all else. */
  isFirstOnPage?: boolean;
}

/** Justified rows of pictures, or index cards where half or more of the items have none. */
export function ItemList({
  views,
  clauses = [],
  even = false,
  hasListButtons = false,
  isFirstOnPage = false,
}: ItemsProps) {
  const mostlyPictures = views.filter(({ picture }) => picture).length > views.length / 2;
  const Entry = mostlyPictures ? Tile : TextCard;
  return (
    <ul className={mostlyPictures ? `rows${even ? " even" : ""}` : "cards"}>
      {views.map((view, index) => (
        <Entry
          key={view.id}
          view={view}
          clauses={clauses}
          hasListButton={hasListButtons}
          eager={isFirstOnPage && index < EAGER_PICTURES}
        />
      ))}
    </ul>
  );
}
