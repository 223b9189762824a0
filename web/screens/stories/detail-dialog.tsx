import "../scans/scans.css";
import { useId, useState } from "react";
import { type Rectangle, rectangleToOriginal } from "../../../src/model/adjustments/geometry.ts";
import type { StoryPicture } from "../../../src/model/stories/blocks.ts";
import { Button } from "../../design/button.tsx";
import { Dialog } from "../../design/dialog.tsx";
import { t } from "../../language/words.ts";
import { BoxCanvas } from "../scans/box-canvas.tsx";
import { type Scan, shownRegionOf } from "./scans.ts";

const FIRST_BOX: Rectangle = { left: 0.3, top: 0.3, width: 0.4, height: 0.4 };
/** A detail that is narrower than this is enlarged so far that it looks blurred. */
const MIN_SHARP_PIXELS = 400;

interface Props {
  picture: StoryPicture;
  scan: Scan;
  onChange(region: Rectangle): void;
  onClose(): void;
}

export function DetailDialog({ picture, scan, onChange, onClose }: Props) {
  const helpId = useId();
  const [box, setBox] = useState(shownRegionOf(picture, scan) ?? FIRST_BOX);
  const shown = scan.file.picture;
  if (!shown) return null;
  const pixels = Math.max(box.width * shown.width, box.height * shown.height);
  function finish() {
    onChange(rectangleToOriginal(box, scan.file.document));
    onClose();
  }
  return (
    <Dialog title={t("Draw the detail")} wide onClose={onClose}>
      <p id={helpId} className="muted">
        {t(
          "Drag on the picture to draw a box, or move this one and its corners. By keyboard, go to the box: the arrow keys move it, and with Shift they resize it.",
        )}
      </p>
      <div className="detail-canvas">
        <BoxCanvas
          picture={shown}
          zoom={1}
          boxes={[{ key: 1, number: 1, label: t("the detail"), box }]}
          selected={1}
          keysHelp={helpId}
          onDraw={setBox}
          onChange={(_key, changed) => setBox(changed)}
          onSelect={() => {}}
          onOpen={finish}
          onRemove={() => setBox(FIRST_BOX)}
        />
      </div>
      <div className="row">
        <span className="muted" role="status">
          {pixels < MIN_SHARP_PIXELS && t("This part of the scan is small, and will look blurred.")}
        </span>
        <span className="push-right">
          <Button tone="primary" onPress={finish}>
            {t("Use this detail")}
          </Button>
        </span>
      </div>
    </Dialog>
  );
}
