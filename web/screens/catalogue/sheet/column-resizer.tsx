import { type KeyboardEvent, type PointerEvent, type SyntheticEvent, useRef, useState } from "react";
import { t } from "../../../language/words.ts";
import { MAX_WIDTH, MIN_WIDTH } from "./column-widths.ts";

const stepsByKey: Record<string, number> = { ArrowLeft: -24, ArrowRight: 24 };

const columnWidthAt = (handle: Element) => handle.parentElement?.offsetWidth ?? MIN_WIDTH;

/** The right edge of a column's header. Drag it or use the arrow keys; a double-click or Enter resets the width. */
export function ColumnResizer({ label, onResize }: { label: string; onResize(width?: number): void }) {
  const [width, setWidth] = useState(MIN_WIDTH);
  const announceWidth = ({ currentTarget }: SyntheticEvent) => setWidth(columnWidthAt(currentTarget));
  const dragStart = useRef({ x: 0, width: 0 });
  function startDrag({ currentTarget, pointerId, clientX }: PointerEvent) {
    dragStart.current = { x: clientX, width: columnWidthAt(currentTarget) };
    currentTarget.setPointerCapture(pointerId);
  }
  function drag({ currentTarget, pointerId, clientX }: PointerEvent) {
    if (currentTarget.hasPointerCapture(pointerId)) onResize(dragStart.current.width + clientX - dragStart.current.x);
  }
  function onKeyDown(event: KeyboardEvent) {
    const step = stepsByKey[event.key];
    if (step === undefined && event.key !== "Enter") return;
    event.preventDefault();
    event.stopPropagation();
    onResize(step && columnWidthAt(event.currentTarget) + step);
  }
  return (
    <hr
      className="column-resizer"
      tabIndex={0}
      aria-orientation="vertical"
      aria-label={t("Width of {label}", { label })}
      aria-valuemin={MIN_WIDTH}
      aria-valuemax={MAX_WIDTH}
      aria-valuenow={width}
      title={t("Drag to resize; double-click to reset")}
      onPointerDown={startDrag}
      onPointerMove={drag}
      onDoubleClick={() => onResize()}
      onKeyDown={onKeyDown}
      onFocus={announceWidth}
      onKeyUp={announceWidth}
    />
  );
}
