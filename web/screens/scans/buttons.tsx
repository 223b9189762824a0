import "./scans.css";
import { useState } from "react";
import type { Picture, StaffView } from "../../../src/model/gate/view.ts";
import { Button } from "../../design/button.tsx";
import { DialogButton } from "../../design/dialog.tsx";
import { t } from "../../language/words.ts";
import { DescribeDialog } from "./describe-dialog.tsx";
import { OrderDialog, picturedScansOf } from "./order-dialog.tsx";

/** Opens the boxes and the alternative text of the picture shown. */
export function DescribeButton({ item, picture }: { item: StaffView; picture: Picture }) {
  const file = picturedScansOf(item).find(({ id }) => id === picture.file);
  if (!file) return null;
  const count = picture.regions ? ` (${picture.regions.length})` : "";
  return (
    <DialogButton key={file.id} label={t("Mark and describe") + count}>
      {(close) => <DescribeDialog file={file} picture={picture} onClose={close} />}
    </DialogButton>
  );
}

export function OrderButton({ item }: { item: StaffView }) {
  const [isOpen, setOpen] = useState(false);
  if (picturedScansOf(item).length < 2) return null;
  return (
    <span className="scan-order-button">
      <Button tone="quiet" icon="grip" onPress={() => setOpen(true)}>
        {t("Main picture and order")}
      </Button>
      {isOpen && <OrderDialog item={item} onClose={() => setOpen(false)} />}
    </span>
  );
}
