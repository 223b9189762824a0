import { sortableFields } from "../../../../src/model/search/progress.ts";
import { Icon } from "../../../design/icon.tsx";
import type { TableColumn } from "../columns.tsx";
import { useSearch } from "../search-state.ts";
import { ColumnResizer } from "./column-resizer.tsx";

const sortByColumn = new Map([
  ...["code", "title", "date", ...sortableFields].map((name) => [name, name] as const),
  ["name", "title"],
  ["label", "title"],
  ["dates", "date"],
]);

export function ColumnHeader({
  column: { key, label },
  onResize,
}: {
  column: TableColumn;
  onResize(width?: number): void;
}) {
  const { parameters, change } = useSearch();
  const sort = sortByColumn.get(key);
  const text = <span className="truncate">{label}</span>;
  const resizer = <ColumnResizer label={label} onResize={onResize} />;
  if (!sort)
    return (
      <div role="columnheader" aria-label={label}>
        {text}
        {resizer}
      </div>
    );
  const isAscending = parameters.get("sort") === sort;
  const isSorted = isAscending || parameters.get("sort") === `-${sort}`;
  const direction = isAscending ? "ascending" : "descending";
  return (
    <div role="columnheader" aria-label={label} aria-sort={isSorted ? direction : undefined}>
      <button type="button" onClick={() => change({ sort: isAscending ? `-${sort}` : sort })}>
        {text}
        {isSorted && <Icon name={isAscending ? "up" : "down"} />}
      </button>
      {resizer}
    </div>
  );
}
