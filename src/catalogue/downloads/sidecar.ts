import { actorNames } from "../../formats/common/credit.ts";
import { type Credit, xmpPacket } from "../../images/xmp.ts";
import { exactDateOf } from "../../model/dates/exact.ts";
import { linkedLabelIn, type View } from "../../model/gate/view.ts";

/** An item's description as an XMP file to lie beside its original. */
export function sidecarOf(item: View<"item">, credit: Credit): Buffer {
  const { description, subjects = [], places = [], names = [] } = item.document;
  const labelsOf = (ids: (string | undefined)[]) => ids.flatMap((id) => linkedLabelIn(item)(id) ?? []);
  const depicted = names.filter((name) => name.function === "depicted");
  const packet = xmpPacket({
    ...credit,
    code: item.code ?? undefined,
    caption: description,
    date: exactDateOf(item.date),
    keywords: labelsOf(subjects),
    places: labelsOf(places.map(({ place }) => place)),
    people: actorNames(item, depicted),
  });
  return Buffer.from(`${packet}\n`);
}
