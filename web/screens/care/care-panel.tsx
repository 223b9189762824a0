import type { Opened } from "../../../src/model/api/records.ts";
import { conditionOf, stayOn } from "../../../src/standards/sepiades/condition.ts";
import { useSession } from "../../app/session.ts";
import { dayInWords } from "../../design/words.ts";
import { CareAction, today } from "./noting.tsx";

export const ConditionMark = ({ category }: { category: string }) => (
  <span className="condition">
    <b data-category={category[0]}>{category[0]}</b> {category.slice(2)}
  </span>
);

/** Where a thing is and what state it is in, with the menu that changes either. */
export function CarePanel({ view, editable }: Opened) {
  const { can } = useSession();
  const { id, kind, document } = view;
  if (!can("cataloguer") || !["acquisition", "collection", "grouping", "photograph"].includes(kind)) return null;
  const stay = stayOn("temporaryLocations" in document ? document.temporaryLocations : [], today());
  const condition = view.kind === "photograph" && conditionOf(view.document);
  return (
    <div className="row care-panel">
      {condition && <ConditionMark category={condition.category} />}
      <span className="aside">
        {kind === "photograph" && !condition && "Not examined yet. "}
        {stay
          ? `Out${stay.place ? ` at ${stay.place}` : ""}${stay.dateIn ? ` since ${dayInWords(stay.dateIn)}` : ""}.`
          : "In its place."}
      </span>
      <span className="push">{editable && <CareAction selection={{ ids: [id] }} kind={kind} count={1} />}</span>
    </div>
  );
}
