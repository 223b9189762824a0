import "./pictures.css";
import type { Picture, StaffView } from "../../../src/model/gate/view.ts";
import { DialogButton } from "../../design/dialog.tsx";
import { DescribeDialog } from "./describe-dialog.tsx";
import { OrderDialog, picturedScansOf } from "./order-dialog.tsx";

/** The buttons that describe the picture shown, and put an item's scans in order. */
export function PictureButtons({ item, picture }: { item: StaffView; picture: Picture }) {
  const scans = picturedScansOf(item);
  const file = scans.find(({ id }) => id === picture.file);
  const count = picture.regions ? ` (${picture.regions.length})` : "";
  return (
    <>
      {file && (
        <DialogButton key={file.id} label={`Mark and describe${count}`}>
          {(close) => <DescribeDialog file={file} picture={picture} onClose={close} />}
        </DialogButton>
      )}
      {scans.length > 1 && (
        <DialogButton label="Main picture and order">
          {(close) => <OrderDialog item={item} onClose={close} />}
        </DialogButton>
      )}
    </>
  );
}
