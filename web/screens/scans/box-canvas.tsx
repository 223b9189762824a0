import { type KeyboardEvent, type PointerEvent, useRef, useState } from "react";
import { cornersOf, type Point, type Rectangle } from "../../../src/model/adjustments/geometry.ts";
import type { Picture } from "../../../src/model/gate/view.ts";
import { imageUrl } from "../../api/client.ts";
import { t } from "../../language/words.ts";
import { boxBetween, boxStyle, grownBy, movedBy, squareAround } from "./box-geometry.ts";

/** A drag over fewer pixels is a click. */
const CLICK_PIXELS = 5;
const KEY_STEP = 0.01;
const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -KEY_STEP, y: 0 },
  ArrowRight: { x: KEY_STEP, y: 0 },
  ArrowUp: { x: 0, y: -KEY_STEP },
  ArrowDown: { x: 0, y: KEY_STEP },
};

export interface CanvasBox {
  key: number;
  number: number;
  label: string;
  box: Rectangle;
}

interface Props {
  picture: Picture;
  /** 1 fits the picture into its frame. */
  zoom: number;
  boxes: CanvasBox[];
  selected: number | undefined;
  /** The id of the text that explains the keys. */
  keysHelp: string;
  onDraw(box: Rectangle): void;
  onChange(key: number, box: Rectangle): void;
  onSelect(key: number): void;
  /** The user wants to say what is in this box. */
  onOpen(key: number): void;
  onRemove(key: number): void;
}

interface Drag {
  startPixel: Point;
  hasMoved: boolean;
  move(to: Point): void;
  end?(at: Point, hasMoved: boolean): void;
}

/** A picture on which boxes are drawn, moved and resized, by mouse, finger or keyboard. */
export function BoxCanvas({ picture, zoom, boxes, selected, keysHelp, ...on }: Props) {
  const surface = useRef<HTMLDivElement>(null);
  const drag = useRef<Drag>(undefined);
  const [drawn, setDrawn] = useState<Rectangle>();

  function pointOf({ clientX, clientY }: PointerEvent): Point {
    const { x = 0, y = 0, width = 1, height = 1 } = surface.current?.getBoundingClientRect() ?? {};
    return { x: (clientX - x) / width, y: (clientY - y) / height };
  }

  function startDrag(event: PointerEvent, gesture: Pick<Drag, "move" | "end">) {
    event.stopPropagation();
    if (event.button !== 0 || !event.isPrimary) return;
    surface.current?.setPointerCapture(event.pointerId);
    drag.current = { ...gesture, startPixel: { x: event.clientX, y: event.clientY }, hasMoved: false };
  }

  function continueDrag(event: PointerEvent) {
    const { current } = drag;
    if (!current || !event.isPrimary) return;
    const distance = Math.hypot(event.clientX - current.startPixel.x, event.clientY - current.startPixel.y);
    current.hasMoved ||= distance > CLICK_PIXELS;
    if (current.hasMoved) current.move(pointOf(event));
  }

  function startDrawing(event: PointerEvent) {
    const from = pointOf(event);
    startDrag(event, {
      move: (to) => setDrawn(boxBetween(from, to)),
      end: (to, hasMoved) => on.onDraw(hasMoved ? boxBetween(from, to) : squareAround(from, picture)),
    });
  }

  function startMoving(event: PointerEvent, { key, box }: CanvasBox) {
    const from = pointOf(event);
    on.onSelect(key);
    startDrag(event, { move: (to) => on.onChange(key, movedBy(box, { x: to.x - from.x, y: to.y - from.y })) });
  }

  function handleKey(event: KeyboardEvent, { key, box }: CanvasBox) {
    const step = ARROWS[event.key];
    if (step) on.onChange(key, event.shiftKey ? grownBy(box, step) : movedBy(box, step));
    else if (event.key === "Enter" || event.key === " ") on.onOpen(key);
    else if (event.key === "Delete" || event.key === "Backspace") on.onRemove(key);
    else return;
    event.preventDefault();
  }

  function handles({ key, box }: CanvasBox) {
    return cornersOf(box).map((corner, index, corners) => {
      const opposite = corners[(index + 2) % corners.length] ?? corner;
      return (
        <span
          key={index}
          className="box-handle"
          style={{
            left: `${corner.x * 100}%`,
            top: `${corner.y * 100}%`,
            cursor: index % 2 ? "nesw-resize" : "nwse-resize",
          }}
          onPointerDown={(event) => startDrag(event, { move: (to) => on.onChange(key, boxBetween(opposite, to)) })}
        />
      );
    });
  }

  const selectedBox = boxes.find(({ key }) => key === selected);
  const fittingWidth = `min(100cqw, 100cqh * ${picture.width / picture.height})`;
  return (
    <div className="box-frame">
      <div
        ref={surface}
        className={`box-canvas${zoom > 1 ? " zoomed" : ""}`}
        style={{ width: `calc(${fittingWidth} * ${zoom})`, aspectRatio: picture.width / picture.height }}
        onPointerDown={startDrawing}
        onPointerMove={continueDrag}
        onPointerUp={(event) => drag.current?.end?.(pointOf(event), drag.current.hasMoved)}
        onLostPointerCapture={({ target }) => {
          if (target !== surface.current) return;
          drag.current = undefined;
          setDrawn(undefined);
        }}
      >
        <img src={imageUrl(picture.file, "preview", picture.version)} alt="" draggable={false} />
        {boxes.map((each) => (
          <button
            key={each.key}
            type="button"
            className="picture-box"
            data-box={each.key}
            style={boxStyle(each.box)}
            aria-label={t("Box {number}: {label}", { number: each.number, label: each.label || t("empty") })}
            aria-describedby={keysHelp}
            aria-current={each.key === selected}
            onFocus={() => on.onSelect(each.key)}
            onPointerDown={(event) => startMoving(event, each)}
            onKeyDown={(event) => handleKey(event, each)}
          >
            <span className="box-number">{each.number}</span>
          </button>
        ))}
        {selectedBox && handles(selectedBox)}
        {drawn && <span className="picture-box" style={boxStyle(drawn)} />}
      </div>
    </div>
  );
}
