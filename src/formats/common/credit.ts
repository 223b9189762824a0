import { linkedLabelIn, type View } from "../../model/gate/view.ts";
import { licenceAt } from "../../model/lists/licences.ts";
import { joinParts } from "../../standards/text-parts.ts";

/** The names of the actors that entries such as creators link to. */
export const actorNames = (view: View, entries: readonly { actor?: string }[] = []) =>
  entries.flatMap(({ actor }) => linkedLabelIn(view)(actor) ?? []);

const copyrightNotices = (view: View) => actorNames(view, view.copyright?.holders).map((name) => `© ${name}`);

/** "Maker / Institute, code / © Holder / CC BY 4.0". It has no words of its own, so it suits any language. */
export function creditLineOf(view: View): string {
  const licence = view.copyright?.licence;
  return joinParts(
    [
      actorNames(view, view.creators).join("; "),
      joinParts([view.holder?.name, view.code]),
      copyrightNotices(view).join(", "),
      licence && (licenceAt(licence)?.name ?? licence),
    ],
    " / ",
  );
}

/** What a download says of its picture. `address` is the record's public page. */
export function creditOf(item: View, address: string, creditLine?: string) {
  const { statement, licence } = item.copyright ?? {};
  return {
    title: item.title ?? undefined,
    creators: actorNames(item, item.creators),
    creditLine: creditLine || creditLineOf(item),
    rights: joinParts([statement, ...copyrightNotices(item), licence], "\n"),
    licence,
    address,
  };
}
