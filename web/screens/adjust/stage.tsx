import { type CSSProperties, type KeyboardEvent, type PointerEvent, useRef, useState } from "react";
import type { Point, Rectangle } from "../../../src/model/adjustments/geometry.ts";
import { t } from "../../language/words.ts";
import { AdjustedCanvas } from "./adjusted-canvas.tsx";
import {
  draggedCrop,
  type Edge,
  type EditedScan,
  edges,
  marginsOf,
  orientationMatrix,
  stageSizeOf,
} from "./stage-geometry.ts";

const handles: Edge[][] = [
  ...edges.map((edge) => [edge]),
  ["top", "left"],
  ["top", "right"],
  ["bottom", "left"],
  ["bottom", "right"],
];

const arrows: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** One press of an arrow key, as a share of the scan's long side. */
const KEY_STEP = 0.005;
const DRAWN_SIDE = 1400;

export const percent = (fraction: number) => `${fraction * 100}%`;

interface Props {
  image: HTMLImageElement | undefined;
  scan: EditedScan;
  onCrop(crop: Rectangle): void;
}

/** The whole scan, with a crop box to drag. */
export function Stage({ image, scan, onCrop }: Props) {
  const stage = useRef<HTMLDivElement>(null);
  const [drag, setDrag] = useState<{ moved: readonly Edge[]; from: Point; scan: EditedScan }>();
  const size = stageSizeOf(scan);
  const margins = marginsOf(scan);

  const startDrag = (moved: readonly Edge[]) => (event: PointerEvent) => {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    setDrag({ moved, from: { x: event.clientX, y: event.clientY }, scan });
  };
  function continueDrag({ clientX, clientY, isPrimary }: PointerEvent) {
    if (!drag || !stage.current || !isPrimary) return;
    const scale = size.width / stage.current.clientWidth;
    const by = { x: (clientX - drag.from.x) * scale, y: (clientY - drag.from.y) * scale };
    onCrop(draggedCrop(drag.scan, drag.moved, by));
  }
  function moveByKey(event: KeyboardEvent) {
    const arrow = arrows[event.key];
    if (!arrow) return;
    event.preventDefault();
    const step = Math.max(1, Math.max(scan.width, scan.height) * KEY_STEP);
    onCrop(draggedCrop(scan, event.shiftKey ? ["right", "bottom"] : edges, { x: arrow.x * step, y: arrow.y * step }));
  }

  const inset = edges.map((edge) => percent(margins[edge])).join(" ");
  const scanStyle: CSSProperties = {
    width: percent(scan.width / size.width),
    height: percent(scan.height / size.height),
    transform: `translate(-50%, -50%) matrix(${orientationMatrix(scan).map((value) => value.toFixed(6))})`,
  };
  const ratio = size.width / size.height;
  return (
    <div ref={stage} className="adjust-stage" style={{ aspectRatio: ratio, width: `min(100cqw, ${ratio * 100}cqh)` }}>
      <div className="adjust-scan" style={scanStyle}>
        <AdjustedCanvas image={image} scan={scan} longSide={DRAWN_SIDE} tonesOnly label={t("The whole scan")} />
      </div>
      <div
        className="adjust-crop"
        data-dragging={drag && ""}
        style={{ inset }}
        onPointerMove={continueDrag}
        onLostPointerCapture={() => setDrag(undefined)}
      >
        <button
          type="button"
          aria-label={t("Crop. The arrow keys move it, and with Shift they resize it")}
          onPointerDown={startDrag(edges)}
          onKeyDown={moveByKey}
        />
        {handles.map((moved) => (
          <span key={moved.join()} data-edges={moved.join(" ")} onPointerDown={startDrag(moved)} />
        ))}
      </div>
    </div>
  );
}
