import { useRef, useState } from "react";
import { fieldsOf } from "../../../src/model/elements/walk.ts";
import type { StaffView } from "../../../src/model/gate/view.ts";
import { inWords } from "../../../src/model/wording.ts";
import { Link, navigate } from "../../app/location.tsx";
import { StandingBadge } from "../../design/standing.tsx";
import { Thumbnail } from "../../design/thumbnail.tsx";
import { toast } from "../../design/toasts.tsx";
import { labelFor, nounFor } from "../../design/words.ts";
import { partsOf } from "../../form/values.ts";
import { CellEditor } from "./cell-editor.tsx";
import { type Column, holderOf, useColumns } from "./columns.tsx";
import { dragging, type ListProps, useList } from "./list.ts";
import { Tick } from "./tick.tsx";

const ROW_HEIGHT = 48;
const HEADING = 34;

const widthOf = ({ name, element }: Column) =>
  ["title", "name", "label"].includes(name) || (element.type === "text" && element.long)
    ? "minmax(16rem, 3fr)"
    : "minmax(8.5rem, 1fr)";

function CellText({ hit, column }: { hit: StaffView; column: Column }) {
  const holder = holderOf(hit, column);
  const { element } = column;
  // A cell has room only for what a date or a name is, not for what is said about it.
  const [lead] =
    element.type === "group"
      ? Object.entries(element.of).filter(([, { type }], at) => at === 0 && /date|link/.test(type))
      : [];
  const brief = lead && element.type === "group" ? { ...element, of: Object.fromEntries([lead]) } : element;
  const words = (value: unknown) => inWords(brief, value, (id) => hit.linked[id]?.label ?? "");
  const own = holder && words(fieldsOf(holder.document)[column.name]);
  const inherited = words(partsOf(holder?.inherited)[column.name]);
  if (own || !inherited) return <span className="clipped">{own}</span>;
  return (
    <em className="clipped aside" title="Inherited">
      {inherited}
    </em>
  );
}

export function Table(props: ListProps) {
  const { hits, selecting, addressOf } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const { shown } = useColumns();
  const across = shown.length + 2;
  const list = useList(props, { scroller, rowHeight: ROW_HEIGHT, hitsInRow: 1, cellsInRow: across, heading: HEADING });
  const [edited, setEdited] = useState<{ hit: StaffView; id: string; column: Column; cell: HTMLElement }>();
  const gridTemplateColumns = `6.25rem ${shown.map(widthOf).join(" ")} 8rem`;

  function edit(hit: StaffView, column: Column, cell: HTMLElement) {
    const id = holderOf(hit, column)?.id;
    if (id) setEdited({ hit, id, column, cell });
    else toast({ message: `This item has no ${nounFor(column.kind)} yet. Open it to add one.` });
  }

  function close(saved: boolean) {
    setEdited(undefined);
    if (saved)
      list.moveTo(
        Math.min(
          Number(edited?.cell.dataset.cell) + across,
          (hits.total - 1) * across + (Number(edited?.cell.dataset.cell) % across),
        ),
      );
  }

  const cells = (hit: StaffView, index: number) => (
    <>
      <div {...list.cell(index * across)} onKeyDown={({ key }) => key === "Enter" && navigate(addressOf(hit))}>
        <Tick hit={hit} index={index} selecting={selecting} />
        <Link to={addressOf(hit)} tabIndex={-1} draggable={false} aria-label={`Open ${labelFor(hit)}`}>
          <Thumbnail picture={hit.picture} />
        </Link>
      </div>
      {shown.map((column, at) => (
        <div
          key={column.key}
          {...list.cell(index * across + at + 1)}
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
      <div {...list.cell(index * across + across - 1)}>
        <StandingBadge view={hit} />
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
        style={{ height: list.height + HEADING }}
        onKeyDown={list.onKeyDown}
      >
        <div role="row" aria-rowindex={1} className="heading" style={{ gridTemplateColumns, height: HEADING }}>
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
                {...dragging(hit, selecting)}
                style={{ gridTemplateColumns, top: start + HEADING, height: ROW_HEIGHT }}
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
