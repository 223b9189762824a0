import type { ReactNode } from "react";
import { isPhysicalKind } from "../../../src/model/elements/kinds.ts";
import { fieldsOf } from "../../../src/model/elements/walk.ts";
import { capitalise } from "../../../src/model/format-value.ts";
import type { StaffView } from "../../../src/model/gate/view.ts";
import { Link } from "../../app/location.tsx";
import { nounFor } from "../../design/kind-words.ts";
import { QueryStatus } from "../../design/notices.tsx";
import { Pager, type Paging } from "../../design/pager.tsx";
import { asText } from "../../form/values.ts";
import { t } from "../../language/words.ts";

interface Props<Row> {
  query: { data?: { total: number; rows: Row[] }; error: Error | null; refetch(): unknown };
  paging: Paging;
  /** Cell renderers by column heading. The first column is the row's header. */
  columns: Record<string, (row: Row) => ReactNode>;
  empty: ReactNode;
}

export function RecordTable<Row extends { view: StaffView }>({ query, paging, columns, empty }: Props<Row>) {
  if (!query.data) return <QueryStatus for={query} />;
  if (query.data.total === 0) return empty;
  return (
    <>
      <table className="listing care">
        <thead>
          <tr className="label">
            {Object.keys(columns).map((heading) => (
              <th key={heading}>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {query.data.rows.map((row, position) => (
            <tr key={`${row.view.id} ${position}`}>
              {Object.entries(columns).map(([heading, cell], index) =>
                index === 0 ? (
                  <th key={heading} scope="row">
                    {cell(row)}
                  </th>
                ) : (
                  <td key={heading}>{cell(row)}</td>
                ),
              )}
            </tr>
          ))}
        </tbody>
      </table>
      <Pager total={query.data.total} paging={paging} />
    </>
  );
}

export const nameFor = ({ kind, title, code, ancestors }: StaffView) =>
  title ?? (isPhysicalKind(kind) ? ancestors.at(-1)?.label : code) ?? t("Untitled");

export const recordCell = ({ view }: { view: StaffView }) => (
  <>
    <Link to={`/records/${view.id}`}>{nameFor(view)}</Link>
    <div className="muted">{[capitalise(nounFor(view.kind)), view.code].filter(Boolean).join(" · ")}</div>
  </>
);

export const locationCell = ({ view }: { view: StaffView }) =>
  asText(fieldsOf(view.document).permanentLocation ?? view.inherited.permanentLocation);

export const parentCell = ({ view }: { view: StaffView }) =>
  view.ancestors.findLast(({ kind }) => kind === "collection" || kind === "grouping")?.label;
