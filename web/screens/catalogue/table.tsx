import { type KeyboardEvent, useEffect, useRef, useState } from "react";
import { fieldsOf } from "../../../src/model/elements/walk.ts";
import type { StaffView } from "../../../src/model/gate/view.ts";
import { cardCell } from "../../../src/standards/card/values.ts";
import { showFailure } from "../../api/undoable.ts";
import { Link, navigate } from "../../app/location.tsx";
import { formatValue, labelFor } from "../../design/format.ts";
import { nounFor } from "../../design/kind-words.ts";
import { Thumbnail } from "../../design/thumbnail.tsx";
import { toast } from "../../design/toasts.tsx";
import { VisibilityBadge } from "../../design/visibility-badge.tsx";
import { asObject } from "../../form/values.ts";
import { t } from "../../language/words.ts";
import { CellEditor } from "./cell-editor.tsx";
import { recordForCell, type TableColumn, useColumns } from "./columns.tsx";
import { SelectCheckbox } from "./select-checkbox.tsx";
import { blockActions } from "./sheet/block-actions.ts";
import { CellBar } from "./sheet/cell-bar.tsx";
import { CellInput, type Direction } from "./sheet/cell-input.tsx";
import { useColumnWidths } from "./sheet/column-widths.ts";
import { ColumnHeader } from "./sheet/header.tsx";
import { useCellEdits } from "./sheet/use-cell-edits.ts";
import { dragProps, type ListProps, useVirtualList } from "./virtual-list.ts";

const ROW_HEIGHT = 48;
const HEADER_HEIGHT = 34;

/** A group that begins with a date or a link is cut down to that part, since a cell has no room for its qualifiers. */
function briefElement(element: TableColumn["element"]): TableColumn["element"] {
  if (element.type !== "group") return element;
  const [firstPart] = Object.entries(element.of);
  if (!firstPart) return element;
  const [name, part] = firstPart;
  return part.type === "date" || part.type === "link" ? { ...element, of: { [name]: part } } : element;
}

/** A cell's text, and whether it only holds by inheritance. */
function storedText(hit: StaffView, column: TableColumn): { text: string; isInherited: boolean } {
  if (column.field) {
    const { text, inherited } = cardCell(column.field, hit);
    return { text: text || inherited?.text || "", isInherited: inherited !== undefined };
  }
  const record = recordForCell(hit, column);
  const format = (value: unknown) =>
    formatValue(briefElement(column.element), value, (id) => hit.linked[id]?.label ?? "");
  const own = record && format(fieldsOf(record.document)[column.name]);
  return { text: own || format(asObject(record?.inherited)[column.name]), isInherited: !own };
}

export function ResultsTable(props: ListProps) {
  const { hits, selectionState, recordUrl } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const { shown } = useColumns();
  const columnCount = shown.length + 2;
  const list = useVirtualList(props, {
    scroller,
    rowHeight: ROW_HEIGHT,
    hitsPerRow: 1,
    cellsPerRow: columnCount,
    headerHeight: HEADER_HEIGHT,
  });
  const edits = useCellEdits(hits);
  const [typing, setTyping] = useState<{ hit: StaffView; at: number; text: string }>();
  const [edited, setEdited] = useState<{ hit: StaffView; id: string; column: TableColumn; cell: HTMLElement }>();
  const [hasCurrentCell, setHasCurrentCell] = useState(false);
  const widths = useColumnWidths();
  const gridTemplateColumns = `6.25rem ${shown.map(widths.trackOf).join(" ")} 8rem`;

  const rowOf = (cell: number) => Math.floor(cell / columnCount);
  const columnOf = (cell: number) => Math.max(0, Math.min(shown.length - 1, (cell % columnCount) - 1));
  const corners = [list.anchorCell, list.focusedCell];
  const range = {
    top: Math.min(...corners.map(rowOf)),
    bottom: Math.max(...corners.map(rowOf)),
    left: Math.min(...corners.map(columnOf)),
    right: Math.max(...corners.map(columnOf)),
  };
  const isInRange = (row: number, at: number) =>
    list.anchorCell !== list.focusedCell &&
    row >= range.top &&
    row <= range.bottom &&
    at >= range.left &&
    at <= range.right;
  const textOf = (hit: StaffView, column: TableColumn) =>
    column.field ? edits.textAt(hit, column.field) : storedText(hit, column).text;
  const actions = blockActions({ hits, columns: shown, edits, textOf }, range);

  // Browsers differ in which element gets these events when no text is selected, but all of them reach the document.
  useEffect(() => {
    function onClipboard(event: ClipboardEvent) {
      if (!document.activeElement?.matches(".results-table .editable") || !event.clipboardData) return;
      event.preventDefault();
      try {
        const text = event.clipboardData.getData("text/plain");
        if (event.type === "copy") event.clipboardData.setData("text/plain", actions.copy());
        else if (text) actions.paste(text).catch(showFailure);
      } catch (error) {
        showFailure(error);
      }
    }
    const listening = new AbortController();
    for (const type of ["copy", "paste"] as const)
      document.addEventListener(type, onClipboard, { signal: listening.signal });
    return () => listening.abort();
  });

  /** A field of the card is typed into its cell. Any other opens its own form. */
  function edit(hit: StaffView, at: number, cell: HTMLElement, firstText?: string) {
    const column = shown[at];
    if (!column) return;
    const id = recordForCell(hit, column)?.id;
    if (column.field) setTyping({ hit, at, text: firstText ?? textOf(hit, column) });
    else if (!id)
      toast({ message: t("This item has no {noun} yet. Open it to add one.", { noun: nounFor(column.kind) }) });
    else {
      setEdited({ hit, id, column, cell });
      hits.fixOrder().catch(showFailure);
    }
  }

  function step(direction: Direction | "stay") {
    const steps = { up: -columnCount, down: columnCount, left: -1, right: 1, stay: 0 };
    const next = list.focusedCell + steps[direction];
    list.moveTo(next >= 0 && rowOf(next) < hits.total ? next : list.focusedCell);
  }

  function onCellKey(event: KeyboardEvent<HTMLElement>, hit: StaffView, at: number) {
    const { key, currentTarget } = event;
    const isCommand = (event.ctrlKey || event.metaKey) && !event.altKey;
    // Dead keys and input methods write into the input themselves, once it has the focus.
    if (key === "Dead" || key === "Process") return edit(hit, at, currentTarget, "");
    if (key === "Escape") return edits.dropRefused(hit, shown[at]?.field);
    if (isCommand && key === "d") actions.fillDown().catch(showFailure);
    else if (isCommand && key === "z") edits.undo();
    else if (key === "Delete" || key === "Backspace") actions.clear().catch(showFailure);
    else if (key === "Enter" || key === "F2") edit(hit, at, currentTarget);
    else if (key.length === 1 && key !== " " && !isCommand) edit(hit, at, currentTarget, key);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  function editableCell(hit: StaffView, row: number, column: TableColumn, at: number) {
    const { field } = column;
    const cell = row * columnCount + at + 1;
    const unsaved = field && edits.unsavedAt(hit, field);
    const { text, isInherited } = unsaved ? { text: unsaved.text, isInherited: false } : storedText(hit, column);
    const isTyping = field && typing?.hit.id === hit.id && typing.at === at;
    return (
      <div
        key={column.key}
        {...list.cell(cell)}
        className={`editable${isInRange(row, at) ? " in-range" : ""}${unsaved?.isRefused ? " refused" : ""}`}
        onFocusCapture={() => setHasCurrentCell(true)}
        onMouseDown={({ shiftKey }) => !isTyping && list.moveTo(cell, shiftKey)}
        onMouseEnter={({ buttons }) => buttons === 1 && !typing && list.moveTo(cell, true)}
        onDoubleClick={({ currentTarget }) => !isTyping && edit(hit, at, currentTarget)}
        onKeyDown={(event) => onCellKey(event, hit, at)}
      >
        {unsaved?.isRefused && <strong>{t("Not saved:")}</strong>}
        {isInherited && text ? (
          <em className="truncate muted" title={t("Inherited")}>
            {text}
          </em>
        ) : (
          <span className="truncate">{text}</span>
        )}
        {isTyping && (
          <CellInput
            label={column.label}
            field={field}
            initialText={typing.text}
            onEnd={(typed, direction) => {
              setTyping(undefined);
              if (typed !== undefined) edits.save([{ hit: typing.hit, field, text: typed }]);
              if (direction) step(direction);
            }}
          />
        )}
      </div>
    );
  }

  const cells = (hit: StaffView, index: number) => (
    <>
      <div
        {...list.cell(index * columnCount)}
        {...dragProps(hit, selectionState)}
        onKeyDown={({ key }) => key === "Enter" && navigate(recordUrl(hit))}
      >
        <SelectCheckbox hit={hit} index={index} selectionState={selectionState} />
        <Link
          to={recordUrl(hit)}
          tabIndex={-1}
          draggable={false}
          aria-label={t("Open {label}", { label: labelFor(hit) })}
        >
          <Thumbnail picture={hit.picture} />
        </Link>
      </div>
      {shown.map((column, at) => editableCell(hit, index, column, at))}
      <div {...list.cell(index * columnCount + columnCount - 1)}>
        <VisibilityBadge view={hit} />
      </div>
    </>
  );

  function currentCell() {
    const hit = hits.at(rowOf(list.focusedCell));
    const column = shown[columnOf(list.focusedCell)];
    if (!hasCurrentCell || !hit || !column) return undefined;
    const unsaved = column.field && edits.unsavedAt(hit, column.field);
    return { label: column.label, text: textOf(hit, column), isRefused: unsaved?.isRefused };
  }
  /** A command of the bar, after which the focus returns to the range. */
  const command = (label: string, keys: string, action: () => unknown) => ({
    label,
    keys,
    run() {
      Promise.resolve(action()).catch(showFailure);
      scroller.current?.querySelector<HTMLElement>(`[data-cell="${list.focusedCell}"]`)?.focus();
    },
  });
  const commands = [
    command(t("Fill down"), t("Ctrl+D"), actions.fillDown),
    command(t("Clear"), t("Del"), actions.clear),
    command(t("Undo"), t("Ctrl+Z"), edits.undo),
  ];
  return (
    <>
      {shown.some(({ field }) => field) && <CellBar cell={currentCell()} commands={commands} />}
      <div ref={scroller} className="scroller results-table">
        <div
          role="grid"
          aria-label={t("Results")}
          aria-multiselectable
          aria-rowcount={list.count + 1}
          style={{ height: list.height + HEADER_HEIGHT }}
          onKeyDown={list.onKeyDown}
        >
          <div role="row" aria-rowindex={1} className="heading" style={{ gridTemplateColumns, height: HEADER_HEIGHT }}>
            <div role="columnheader">
              <span className="unseen">{t("Record")}</span>
            </div>
            {shown.map((column) => (
              <ColumnHeader key={column.key} column={column} onResize={(width) => widths.resize(column, width)} />
            ))}
            <div role="columnheader">{t("Status")}</div>
          </div>
          {list.rows.map(({ index, start }) => {
            const hit = hits.at(index);
            return (
              hit && (
                <div
                  key={index}
                  role="row"
                  aria-rowindex={index + 2}
                  aria-selected={selectionState.has(hit.id)}
                  style={{ gridTemplateColumns, top: start + HEADER_HEIGHT, height: ROW_HEIGHT }}
                >
                  {cells(hit, index)}
                </div>
              )
            );
          })}
        </div>
        {edited && (
          <CellEditor
            {...edited}
            onClose={(isSaved) => {
              setEdited(undefined);
              if (isSaved) step("down");
            }}
          />
        )}
      </div>
    </>
  );
}
