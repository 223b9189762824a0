import type { RecordDetail } from "../../../src/api/records.ts";
import { mainPhotographOf } from "../../../src/standards/card/card.ts";
import { conditionOf, temporaryLocationOn } from "../../../src/standards/sepiades/condition.ts";
import { useSession } from "../../app/session.ts";
import { formatDay, today } from "../../design/format.ts";
import { t } from "../../language/words.ts";
import { CareAction } from "./care-actions.tsx";

export const ConditionMark = ({ category }: { category: string }) => (
  <span className="condition">
    <b data-category={category[0]}>{category[0]}</b> {category.slice(2)}
  </span>
);

/** A record's current location and condition, with the Care menu. */
export function CarePanel({ view, editable }: RecordDetail) {
  const { can } = useSession();
  const { id, kind } = view;
  const object = mainPhotographOf(view.physicalImages) ?? view;
  const { document } = object;
  if (!can("cataloguer") || !["acquisition", "collection", "grouping", "item", "photograph"].includes(kind))
    return null;
  const temporaryLocation = temporaryLocationOn(
    "temporaryLocations" in document ? document.temporaryLocations : [],
    today(),
  );
  const condition = object.kind === "photograph" && conditionOf(object.document);
  const { place, dateIn } = temporaryLocation ?? {};
  const away = t("Out{hasPlace, select, true { at {place}} other {}}{hasDay, select, true { since {day}} other {}}.", {
    hasPlace: Boolean(place),
    place,
    hasDay: Boolean(dateIn),
    day: dateIn && formatDay(dateIn),
  });
  return (
    <div className="row care-panel">
      {condition && <ConditionMark category={condition.category} />}
      <span className="muted">
        {(kind === "photograph" || kind === "item") && !condition && `${t("Not examined yet.")} `}
        {temporaryLocation ? away : t("In its place.")}
      </span>
      <span className="push-right">{editable && <CareAction selection={{ ids: [id] }} kind={kind} count={1} />}</span>
    </div>
  );
}
