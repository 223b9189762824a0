// What the grid and the table have in common: virtual rows, one focused cell, and dragging.
import { useVirtualizer } from "@tanstack/react-virtual";
import {
  type DragEvent,
  type KeyboardEvent,
  type RefObject,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
} from "react";
import type { StaffView } from "../../../src/model/gate/view.ts";
import { SELECTION_DRAG_TYPE } from "../../selection/move.tsx";
import type { SelectionState } from "../../selection/selection.ts";
import type { PagedHits } from "./hits.ts";

export interface ListProps {
  hits: PagedHits;
  selectionState: SelectionState;
  recordUrl(hit: StaffView): string;
}

export const dragProps = (hit: StaffView, selectionState: SelectionState) => ({
  draggable: true,
  onDragStart({ dataTransfer }: DragEvent) {
    dataTransfer.clearData();
    dataTransfer.setData(
      SELECTION_DRAG_TYPE,
      JSON.stringify(selectionState.has(hit.id) ? selectionState.selection : { ids: [hit.id] }),
    );
    dataTransfer.effectAllowed = "move";
  },
});

/** The scroll position of each search, restored when the user comes back from a record. */
const scrollOffsets = new Map<string, number>();

interface ListGeometry {
  scroller: RefObject<HTMLDivElement | null>;
  rowHeight: number;
  hitsPerRow: number;
  cellsPerRow: number;
  /** The height of a sticky header row. */
  headerHeight?: number;
}

export function useVirtualList(
  { hits, selectionState }: ListProps,
  { scroller, rowHeight, hitsPerRow, cellsPerRow, headerHeight = 0 }: ListGeometry,
) {
  const count = Math.ceil(hits.total / hitsPerRow);
  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 3,
    scrollPaddingEnd: headerHeight,
    initialOffset: () => scrollOffsets.get(location.search) ?? 0,
    onChange: ({ scrollOffset }) => scrollOffsets.set(location.search, scrollOffset ?? 0),
  });
  useEffect(() => virtualizer.measure(), [virtualizer, rowHeight]);
  const rows = virtualizer.getVirtualItems();
  const firstRow = rows[0]?.index ?? 0;
  const lastRow = rows.at(-1)?.index ?? 0;
  useEffect(() => hits.setVisibleRange(firstRow * hitsPerRow, (lastRow + 1) * hitsPerRow - 1));

  // In the table a row is one hit with many cells. In the grid each cell is a hit.
  const isTable = hitsPerRow === 1;
  const lastCell = (isTable ? count * cellsPerRow : hits.total) - 1;
  const [focusedCell, setFocusedCell] = useState(0);
  /** The corner at which a range of the table's cells began. */
  const [anchorCell, setAnchorCell] = useState(0);
  const focusedRow = Math.floor(focusedCell / cellsPerRow);
  // The grid's single tab stop must be a cell that is rendered, so it falls back to the first visible one.
  const tabStop =
    focusedRow >= firstRow && focusedRow <= lastRow && focusedCell <= lastCell ? focusedCell : firstRow * cellsPerRow;
  const wantsFocus = useRef(false);
  useLayoutEffect(() => {
    const cell = wantsFocus.current && scroller.current?.querySelector<HTMLElement>(`[data-cell="${focusedCell}"]`);
    if (!cell) return;
    wantsFocus.current = false;
    cell.focus();
  });

  function moveTo(cell: number, extendsRange = false) {
    const next = Math.max(0, Math.min(lastCell, cell));
    wantsFocus.current = document.activeElement?.getAttribute("data-cell") !== String(next);
    if (!extendsRange) setAnchorCell(next);
    setFocusedCell(next);
    virtualizer.scrollToIndex(Math.floor(next / cellsPerRow));
  }

  function onKeyDown(event: KeyboardEvent) {
    if (
      !(event.target instanceof HTMLElement) ||
      !scroller.current?.contains(event.target) ||
      !event.target.closest("[data-cell]")
    )
      return;
    const cellsPerPage = cellsPerRow * Math.max(1, Math.floor(scroller.current.clientHeight / rowHeight) - 1);
    const steps: Record<string, number> = {
      ArrowLeft: -1,
      ArrowRight: 1,
      ArrowUp: -cellsPerRow,
      ArrowDown: cellsPerRow,
      PageUp: -cellsPerPage,
      PageDown: cellsPerPage,
      Home: -tabStop,
      End: lastCell,
    };
    const step = steps[event.key];
    const focusedHit = isTable ? Math.floor(tabStop / cellsPerRow) : tabStop;
    if (step !== undefined) moveTo(tabStop + step, event.shiftKey);
    else if (event.key === " ") selectionState.toggle(focusedHit, event.shiftKey);
    else if (event.key === "a" && (event.ctrlKey || event.metaKey)) selectionState.selectAll();
    else if (event.key === "Escape") selectionState.clear();
    else return;
    event.preventDefault();
  }

  const cell = (index: number) => ({
    role: "gridcell",
    "data-cell": index,
    tabIndex: index === tabStop ? 0 : -1,
    onFocus() {
      if (index !== focusedCell) setAnchorCell(index);
      setFocusedCell(index);
    },
  });
  return { rows, count, height: virtualizer.getTotalSize(), cell, focusedCell, anchorCell, moveTo, onKeyDown };
}
