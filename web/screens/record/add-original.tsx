import { cardsApi } from "../../../src/api/cards.ts";
import { recordsApi } from "../../../src/api/records.ts";
import type { StaffView } from "../../../src/model/gate/view.ts";
import { mainPhotographOf } from "../../../src/standards/card/card.ts";
import { callApi } from "../../api/client.ts";
import { runUndoable } from "../../api/undoable.ts";
import { navigate } from "../../app/location.tsx";
import { MenuButton } from "../../design/menu.tsx";
import { t } from "../../language/words.ts";
import { useSearch } from "../catalogue/search-state.ts";

/** What each everyday word says of a photograph. */
export const originalTypes: Record<string, Record<string, string>> = {
  [t("Negative")]: { polarity: "negative" },
  [t("Print [noun]")]: { polarity: "positive", transparency: "reflective" },
  [t("Slide")]: { polarity: "positive", transparency: "transparent" },
} as const;

/** The first goes through the card, which also links the item's scans to it. */
async function addOriginal(item: StaffView, document: Record<string, string>) {
  if (mainPhotographOf(item.physicalImages)) {
    const { batch, view } = await callApi(recordsApi.create, { kind: "photograph", parent: item.id, document });
    return { batch, id: view.id };
  }
  const fields = Object.fromEntries(Object.entries(document).map(([name, value]) => [`photograph.${name}`, value]));
  const { batch, views } = await callApi(cardsApi.edit, { cards: [{ id: item.id, fields }] });
  return { batch, id: mainPhotographOf(views[0]?.physicalImages ?? [])?.id };
}

/** Adds another negative, print or slide of the same picture, and opens its form. */
export function AddOriginal({ item }: { item: StaffView }) {
  const { urlInSearch } = useSearch();
  const originals = Object.entries(originalTypes).map(([label, document]) => ({
    label,
    run: () =>
      runUndoable(addOriginal(item, document), ({ id }) => {
        navigate(urlInSearch(`/records/${item.id}`, { part: id }));
        return t("{label} added.", { label });
      }),
  }));
  const openForm = (kind: string) => () => navigate(urlInSearch(`/new/${kind}`, { under: item.id }));
  const others = [
    { label: t("Another kind of photograph…"), run: openForm("photograph") },
    { label: t("A file that is kept elsewhere…"), run: openForm("digital-file") },
  ];
  return <MenuButton label={t("Original")} icon="add" tone="quiet" items={[...originals, ...others]} />;
}
