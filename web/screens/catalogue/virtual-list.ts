// What the grid and the table have in common: virtual rows, one focused cell, and dragging.
import { useVirtualizer } from "@tanstack/react-virtual";
import { type DragEvent, type KeyboardEvent, type RefObject, useEffect, useRef, useState } from "react";
import type { StaffView } from "../../../src/model/gate/view.ts";
import { SELECTION_DRAG_TYPE } from "../../selection/move.tsx";
import type { SelectionState } from "../../selection/selection.ts";
import type { PagedHits } from "./hits.ts";

export interface ListProps {
  hits: PagedHits;
  selecting: SelectionState;
  addressOf(hit: StaffView): string;
}

export const dragProps = (hit: StaffView, selecting: SelectionState) => ({
  draggable: true,
  onDragStart({ dataTransfer }: DragEvent) {
    dataTransfer.clearData();
    dataTransfer.setData(
      SELECTION_DRAG_TYPE,
      JSON.stringify(selecting.has(hit.id) ? selecting.selection : { ids: [hit.id] }),
    );
    dataTransfer.effectAllowed = "move";
  },
});

/** Where each list was left, so that coming back from a record does not start at the top. */
const scrollOffsets = new Map<string, number>();

interface ListGeometry {
  scroller: RefObject<HTMLDivElement | null>;
  rowHeight: number;
  hitsInRow: number;
  cellsInRow: number;
  /** The height of a heading that stays in sight. */
  heading?: number;
}

export function useVirtualList(
  { hits, selecting }: ListProps,
  { scroller, rowHeight, hitsInRow, cellsInRow, heading = 0 }: ListGeometry,
) {
  const count = Math.ceil(hits.total / hitsInRow);
  const virtual = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 3,
    scrollPaddingEnd: heading,
    initialOffset: () => scrollOffsets.get(location.search) ?? 0,
    onChange: ({ scrollOffset }) => scrollOffsets.set(location.search, scrollOffset ?? 0),
  });
  const rows = virtual.getVirtualItems();
  const [top, bottom] = [rows[0]?.index ?? 0, rows.at(-1)?.index ?? 0];
  useEffect(() => hits.show(top * hitsInRow, (bottom + 1) * hitsInRow - 1));

  const last = (hitsInRow === 1 ? count * cellsInRow : hits.total) - 1;
  const [chosen, setChosen] = useState(0);
  const row = Math.floor(chosen / cellsInRow);
  // The one tab stop must be a cell that is in the page.
  const active = row >= top && row <= bottom && chosen <= last ? chosen : top * cellsInRow;
  const wantsFocus = useRef(false);
  useEffect(() => {
    const cell = wantsFocus.current && scroller.current?.querySelector<HTMLElement>(`[data-cell="${chosen}"]`);
    if (!cell) return;
    wantsFocus.current = false;
    cell.focus();
  });

  function moveTo(cell: number) {
    const next = Math.max(0, Math.min(last, cell));
    wantsFocus.current = next !== chosen;
    setChosen(next);
    virtual.scrollToIndex(Math.floor(next / cellsInRow));
  }

  function onKeyDown(event: KeyboardEvent) {
    if (
      !(event.target instanceof HTMLElement) ||
      !scroller.current?.contains(event.target) ||
      !event.target.closest("[data-cell]")
    )
      return;
    const page = cellsInRow * Math.max(1, Math.floor(scroller.current.clientHeight / rowHeight) - 1);
    const steps: Record<string, number> = {
      ArrowLeft: -1,
      ArrowRight: 1,
      ArrowUp: -cellsInRow,
      ArrowDown: cellsInRow,
      PageUp: -page,
      PageDown: page,
      Home: -active,
      End: last,
    };
    const step = steps[event.key];
    if (step !== undefined) moveTo(active + step);
    else if (event.key === " ")
      selecting.toggle(hitsInRow === 1 ? Math.floor(active / cellsInRow) : active, event.shiftKey);
    else if (event.key === "a" && (event.ctrlKey || event.metaKey)) selecting.selectAll();
    else if (event.key === "Escape") selecting.clear();
    else return;
    event.preventDefault();
  }

  const cell = (index: number) => ({
    role: "gridcell",
    "data-cell": index,
    tabIndex: index === active ? 0 : -1,
    onFocus: () => setChosen(index),
  });
  return { rows, count, height: virtual.getTotalSize(), cell, moveTo, onKeyDown };
}
