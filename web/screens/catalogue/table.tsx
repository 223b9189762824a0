import { useRef, useState } from "react";
import { fieldsOf } from "../../../src/model/elements/walk.ts";
import { formatElementValue } from "../../../src/model/format-value.ts";
import type { StaffView } from "../../../src/model/gate/view.ts";
import { Link, navigate } from "../../app/location.tsx";
import { labelFor, nounFor } from "../../design/format.ts";
import { Thumbnail } from "../../design/thumbnail.tsx";
import { toast } from "../../design/toasts.tsx";
import { VisibilityBadge } from "../../design/visibility-badge.tsx";
import { asObject } from "../../form/values.ts";
import { CellEditor } from "./cell-editor.tsx";
import { recordForCell, type TableColumn, useColumns } from "./columns.tsx";
import { SelectCheckbox } from "./select-checkbox.tsx";
import { dragProps, type ListProps, useVirtualList } from "./virtual-list.ts";

const ROW_HEIGHT = 48;
const HEADER_HEIGHT = 34;

const widthOf = ({ name, element }: TableColumn) =>
  ["title", "name", "label"].includes(name) || (element.type === "text" && element.long)
    ? "minmax(16rem, 3fr)"
    : "minmax(8.5rem, 1fr)";

/** A group that begins with a date or a link is cut down to that part, since a cell has no room for its qualifiers. */
function briefElement(element: TableColumn["element"]): TableColumn["element"] {
  if (element.type !== "group") return element;
  const [firstPart] = Object.entries(element.of);
  if (!firstPart) return element;
  const [name, part] = firstPart;
  return part.type === "date" || part.type === "link" ? { ...element, of: { [name]: part } } : element;
}

function CellText({ hit, column }: { hit: StaffView; column: TableColumn }) {
  const record = recordForCell(hit, column);
  const { element } = column;
  const brief = briefElement(element);
  const format = (value: unknown) => formatElementValue(brief, value, (id) => hit.linked[id]?.label ?? "");
  const own = record && format(fieldsOf(record.document)[column.name]);
  const inherited = format(asObject(record?.inherited)[column.name]);
  if (own || !inherited) return <span className="truncate">{own}</span>;
  return (
    <em className="truncate muted" title="Inherited">
      {inherited}
    </em>
  );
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
  const [edited, setEdited] = useState<{ hit: StaffView; id: string; column: TableColumn; cell: HTMLElement }>();
  const gridTemplateColumns = `6.25rem ${shown.map(widthOf).join(" ")} 8rem`;

  function edit(hit: StaffView, column: TableColumn, cell: HTMLElement) {
    const id = recordForCell(hit, column)?.id;
    if (id) setEdited({ hit, id, column, cell });
    else toast({ message: `This item has no ${nounFor(column.kind)} yet. Open it to add one.` });
  }

  function close(saved: boolean) {
    setEdited(undefined);
    if (!saved) return;
    const cellIndex = Number(edited?.cell.dataset.cell);
    const cellBelow = cellIndex + columnCount;
    const lastCellOfColumn = (hits.total - 1) * columnCount + (cellIndex % columnCount);
    list.moveTo(Math.min(cellBelow, lastCellOfColumn));
  }

  const cells = (hit: StaffView, index: number) => (
    <>
      <div {...list.cell(index * columnCount)} onKeyDown={({ key }) => key === "Enter" && navigate(recordUrl(hit))}>
        <SelectCheckbox hit={hit} index={index} selectionState={selectionState} />
        <Link to={recordUrl(hit)} tabIndex={-1} draggable={false} aria-label={`Open ${labelFor(hit)}`}>
          <Thumbnail picture={hit.picture} />
        </Link>
      </div>
      {shown.map((column, at) => (
        <div
          key={column.key}
          {...list.cell(index * columnCount + at + 1)}
          className="editable"
          onClick={({ currentTarget }) => edit(hit, column, currentTarget)}
          onKeyDown={(event) => {
            if (event.key !== "Enter" && event.key !== "F2") return;
            event.preventDefault();
            edit(hit, column, event.currentTarget);
          }}
        >
          <CellText hit={hit} column={column} />
        </div>
      ))}
      <div {...list.cell(index * columnCount + columnCount - 1)}>
        <VisibilityBadge view={hit} />
      </div>
    </>
  );
  return (
    <div ref={scroller} className="scroller results-table">
      <div
        role="grid"
        aria-label="Results"
        aria-multiselectable
        aria-rowcount={list.count + 1}
        style={{ height: list.height + HEADER_HEIGHT }}
        onKeyDown={list.onKeyDown}
      >
        <div role="row" aria-rowindex={1} className="heading" style={{ gridTemplateColumns, height: HEADER_HEIGHT }}>
          <div role="columnheader">
            <span className="unseen">Record</span>
          </div>
          {shown.map(({ key, label }) => (
            <div key={key} role="columnheader">
              <span className="truncate">{label}</span>
            </div>
          ))}
          <div role="columnheader">Status</div>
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
                {...dragProps(hit, selectionState)}
                style={{ gridTemplateColumns, top: start + HEADER_HEIGHT, height: ROW_HEIGHT }}
              >
                {cells(hit, index)}
              </div>
            )
          );
        })}
      </div>
      {edited && <CellEditor {...edited} onClose={close} />}
    </div>
  );
}
