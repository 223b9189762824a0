import type { View } from "../../../../src/model/gate/view.ts";
import { t } from "../../../language/words.ts";

/** The names in the boxes on an item's scans. They belong to the scans, so the card's own field does not hold them. */
export function MarkedNames({ item }: { item: View }) {
  const regions = item.physicalImages.flatMap(({ picture }) => picture?.regions ?? []);
  const names = new Set(regions.flatMap(({ actor = "" }) => item.linked[actor]?.label ?? []));
  if (names.size === 0) return null;
  return <p className="field-note muted">{t("Marked in the picture: {names}", { names: [...names].join("; ") })}</p>;
}
