import { useState } from "react";
import { Button as AriaButton, GridList, GridListItem, useDragAndDrop } from "react-aria-components";
import { scansApi } from "../../../src/api/scans.ts";
import { capitalise } from "../../../src/model/format-value.ts";
import type { StaffView, View } from "../../../src/model/gate/view.ts";
import { callApi } from "../../api/client.ts";
import { runUndoable } from "../../api/undoable.ts";
import { Button } from "../../design/button.tsx";
import { Dialog } from "../../design/dialog.tsx";
import { Icon } from "../../design/icon.tsx";
import { Thumbnail } from "../../design/thumbnail.tsx";
import { t, term } from "../../language/words.ts";

type Scan = View<"digital-file">;

/** An item's scans that have a picture, as the public site has them: the main one first. */
export function picturedScansOf({ physicalImages, picture }: StaffView): Scan[] {
  const scans = physicalImages.filter((image) => image.kind === "digital-file").filter((scan) => scan.picture);
  return [...new Set([...scans.filter(({ id }) => id === picture?.file), ...scans])];
}

const nameOf = ({ code, document }: Scan) => code ?? document.stored?.name ?? t("Scan");

export function OrderDialog({ item, onClose }: { item: StaffView; onClose(): void }) {
  const [scans, setScans] = useState(() => picturedScansOf(item));
  const [announcement, announce] = useState("");
  const [isSaving, setSaving] = useState(false);

  function move(scan: Scan, index: number) {
    if (index < 0 || index >= scans.length) return;
    setScans(scans.filter((each) => each !== scan).toSpliced(index, 0, scan));
    announce(
      t("{scan} is number {number} of {count}.", { scan: nameOf(scan), number: index + 1, count: scans.length }),
    );
  }

  const { dragAndDropHooks } = useDragAndDrop({
    getItems: (keys) => [...keys].map((key) => ({ "application/x-fototeca-scan": String(key) })),
    onReorder({ keys, target }) {
      const dragged = scans.find(({ id }) => keys.has(id));
      const index = scans.filter((each) => each !== dragged).findIndex(({ id }) => id === target.key);
      if (dragged && index >= 0) move(dragged, target.dropPosition === "after" ? index + 1 : index);
    },
  });

  async function save() {
    setSaving(true);
    const saving = callApi(scansApi.reorder, { id: item.id, files: scans.map(({ id }) => id) });
    if (await runUndoable(saving, () => t("The order is saved."))) onClose();
    else setSaving(false);
  }

  return (
    <Dialog title={t("Order of the scans")} wide onClose={onClose}>
      <p className="muted">
        {t(
          "Drag a scan to its place, or use its buttons. The first is the main picture, which stands for the item in search results and exports.",
        )}
      </p>
      <GridList aria-label={t("Scans")} className="scan-order" dragAndDropHooks={dragAndDropHooks}>
        {scans.map((scan, index) => (
          <GridListItem key={scan.id} id={scan.id} textValue={nameOf(scan)}>
            <AriaButton slot="drag" className="button quiet icon-only">
              <Icon name="grip" />
            </AriaButton>
            <Thumbnail picture={scan.picture} />
            <span className="scan-order-name">
              <span className="truncate">{nameOf(scan)}</span>
              <span className="muted">{capitalise(term(scan.document.side ?? ""))}</span>
              {item.access.images && !scan.access.images && <span className="badge caution">{t("hidden")}</span>}
            </span>
            <span className="row">
              <Button tone="quiet" aria-pressed={index === 0} onPress={() => move(scan, 0)}>
                {index === 0 ? t("Main picture") : t("Make main")}
              </Button>
              <Button tone="quiet" icon="up" aria-label={t("Move up")} onPress={() => move(scan, index - 1)} />
              <Button tone="quiet" icon="down" aria-label={t("Move down")} onPress={() => move(scan, index + 1)} />
            </span>
          </GridListItem>
        ))}
      </GridList>
      <div className="row">
        <Button tone="primary" isPending={isSaving} onPress={save}>
          {t("Save")}
        </Button>
        <Button tone="quiet" onPress={onClose}>
          {t("Cancel")}
        </Button>
        <p className="muted" role="status">
          {announcement}
        </p>
      </div>
    </Dialog>
  );
}
