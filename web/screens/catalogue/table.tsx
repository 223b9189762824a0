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

function CellText({ hit, column }: { hit: StaffView; column: TableColumn }) {
  const holder = recordForCell(hit, column);
  const { element } = column;
  // A cell has room only for what a date or a name is, not for what is said about it.
  const [lead] =
    element.type === "group"
      ? Object.entries(element.of).filter(([, { type }], at) => at === 0 && /date|link/.test(type))
      : [];
  const brief = lead && element.type === "group" ? { ...element, of: Object.fromEntries([lead]) } : element;
  const words = (value: unknown) => formatElementValue(brief, value, (id) => hit.linked[id]?.label ?? "");
  const own = holder && words(fieldsOf(holder.document)[column.name]);
  const inherited = words(asObject(holder?.inherited)[column.name]);
  if (own || !inherited) return <span className="clipped">{own}</span>;
  return (
    <em className="clipped aside" title="Inherited">
      {inherited}
    </em>
  );
}

export function ResultsTable(props: ListProps) {
  const { hits, selecting, addressOf } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const { shown } = useColumns();
  const columnCount = shown.length + 2;
  const list = useVirtualList(props, {
    scroller,
    rowHeight: ROW_HEIGHT,
    hitsInRow: 1,
    cellsInRow: columnCount,
    heading: HEADER_HEIGHT,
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
    if (saved)
      list.moveTo(
        Math.min(
          Number(edited?.cell.dataset.cell) + columnCount,
          (hits.total - 1) * columnCount + (Number(edited?.cell.dataset.cell) % columnCount),
        ),
      );
  }

  const cells = (hit: StaffView, index: number) => (
    <>
      <div {...list.cell(index * columnCount)} onKeyDown={({ key }) => key === "Enter" && navigate(addressOf(hit))}>
        <SelectCheckbox hit={hit} index={index} selecting={selecting} />
        <Link to={addressOf(hit)} tabIndex={-1} draggable={false} aria-label={`Open ${labelFor(hit)}`}>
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
    <div ref={scroller} className="scroller sheet">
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
              <span className="clipped">{label}</span>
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
                aria-selected={selecting.has(hit.id)}
                {...dragProps(hit, selecting)}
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
