import { useLayoutEffect, useRef, useState } from "react";
import { Link, navigate } from "../../app/location.tsx";
import { Thumbnail } from "../../design/thumbnail.tsx";
import { VisibilityBadge } from "../../design/visibility-badge.tsx";
import { SelectCheckbox } from "./select-checkbox.tsx";
import { dragProps, type ListProps, useVirtualList } from "./virtual-list.ts";

const ROW_HEIGHT = 252;
const MIN_CARD_WIDTH = 215;

export function ResultsGrid(props: ListProps) {
  const { hits, selectionState, recordUrl } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const [columnCount, setColumnCount] = useState(4);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) =>
      setColumnCount(Math.max(2, Math.floor((entry?.contentRect.width ?? 0) / MIN_CARD_WIDTH))),
    );
    if (scroller.current) observer.observe(scroller.current);
    return () => observer.disconnect();
  }, []);
  const list = useVirtualList(props, {
    scroller,
    rowHeight: ROW_HEIGHT,
    hitsPerRow: columnCount,
    cellsPerRow: columnCount,
  });

  const card = (index: number) => {
    const hit = hits.at(index);
    if (!hit)
      return (
        index < hits.total && (
          <div key={index} {...list.cell(index)} className="card">
            <span className="thumbnail" />
            <span className="unseen">Loading</span>
          </div>
        )
      );
    return (
      <div
        key={index}
        {...list.cell(index)}
        {...dragProps(hit, selectionState)}
        className="card"
        aria-selected={selectionState.has(hit.id)}
        onKeyDown={({ key }) => key === "Enter" && navigate(recordUrl(hit))}
      >
        <Link to={recordUrl(hit)} tabIndex={-1} draggable={false}>
          <Thumbnail picture={hit.picture} />
          <span className="card-title">{hit.title ?? <em>Untitled</em>}</span>
        </Link>
        <p className="card-facts muted">
          <span className="truncate">{[hit.code, hit.date?.text].filter(Boolean).join(" · ")}</span>
          <VisibilityBadge view={hit} />
        </p>
        <SelectCheckbox hit={hit} index={index} selectionState={selectionState} />
      </div>
    );
  };
  return (
    <div ref={scroller} className={`scroller cards${selectionState.count > 0 ? " selecting" : ""}`}>
      <div
        role="grid"
        aria-label="Results"
        aria-multiselectable
        aria-rowcount={list.count}
        style={{ height: list.height }}
        onKeyDown={list.onKeyDown}
      >
        {list.rows.map(({ index, start }) => (
          <div
            key={index}
            role="row"
            aria-rowindex={index + 1}
            style={{ top: start, height: ROW_HEIGHT, gridTemplateColumns: `repeat(${columnCount}, minmax(0, 1fr))` }}
          >
            {Array.from({ length: columnCount }, (_, at) => card(index * columnCount + at))}
          </div>
        ))}
      </div>
    </div>
  );
}
