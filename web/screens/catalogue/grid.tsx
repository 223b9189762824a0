import { useLayoutEffect, useRef, useState } from "react";
import { Link, navigate } from "../../app/location.tsx";
import { Thumbnail } from "../../design/thumbnail.tsx";
import { VisibilityBadge } from "../../design/visibility-badge.tsx";
import { t } from "../../language/words.ts";
import { useSearch } from "./search-state.ts";
import { SelectCheckbox } from "./select-checkbox.tsx";
import { dragProps, type ListProps, useVirtualList } from "./virtual-list.ts";

const CARD_WIDTHS = { min: 130, usual: 215, max: 470 };
/** The room under a picture, for its title and facts. */
const CAPTION_HEIGHT = 84;

function useCardWidth(): number {
  const chosen = Number(useSearch().parameters.get("size")) || CARD_WIDTHS.usual;
  return Math.max(CARD_WIDTHS.min, Math.min(CARD_WIDTHS.max, chosen));
}

export function ThumbnailSize() {
  const { change } = useSearch();
  return (
    <input
      type="range"
      aria-label={t("Thumbnail size")}
      title={t("Thumbnail size")}
      min={CARD_WIDTHS.min}
      max={CARD_WIDTHS.max}
      step={85}
      value={useCardWidth()}
      onChange={({ target }) => change({ size: target.value }, { replace: true })}
    />
  );
}

export function ResultsGrid(props: ListProps) {
  const { hits, selectionState, recordUrl } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(1000);
  const cardWidth = useCardWidth();
  const columnCount = Math.max(2, Math.floor(width / cardWidth));
  const rowHeight = Math.round(cardWidth * 0.78) + CAPTION_HEIGHT;
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(entry?.contentRect.width ?? 0));
    if (scroller.current) observer.observe(scroller.current);
    return () => observer.disconnect();
  }, []);
  const list = useVirtualList(props, {
    scroller,
    rowHeight,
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
            <span className="unseen">{t("Loading")}</span>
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
        onClickCapture={(event) => {
          const isOnCheckbox = event.target instanceof Element && event.target.closest(".select-checkbox");
          if (isOnCheckbox || !(event.ctrlKey || event.metaKey || event.shiftKey)) return;
          event.preventDefault();
          selectionState.toggle(index, event.shiftKey);
        }}
        onKeyDown={({ key }) => key === "Enter" && navigate(recordUrl(hit))}
      >
        <Link to={recordUrl(hit)} tabIndex={-1} draggable={false}>
          <Thumbnail picture={hit.picture} />
          <span className="card-title">{hit.title ?? <em>{t("Untitled")}</em>}</span>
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
        aria-label={t("Results")}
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
            style={{ top: start, height: rowHeight, gridTemplateColumns: `repeat(${columnCount}, minmax(0, 1fr))` }}
          >
            {Array.from({ length: columnCount }, (_, at) => card(index * columnCount + at))}
          </div>
        ))}
      </div>
    </div>
  );
}
