import type { ReactNode } from "react";
import { isPhysical } from "../../../src/model/elements/kinds.ts";
import { fieldsOf } from "../../../src/model/elements/walk.ts";
import type { StaffView } from "../../../src/model/gate/view.ts";
import { capitalised } from "../../../src/model/wording.ts";
import { Link } from "../../app/location.tsx";
import { Waiting } from "../../design/notices.tsx";
import { Pager, type Paging } from "../../design/pager.tsx";
import { nounFor } from "../../design/words.ts";
import { textOf } from "../../form/values.ts";

interface Props<Row> {
  query: { data?: { total: number; rows: Row[] }; error: Error | null; refetch(): unknown };
  paging: Paging;
  /** By heading. The first names the row. */
  columns: Record<string, (row: Row) => ReactNode>;
  empty: ReactNode;
}

export function Listing<Row extends { view: StaffView }>({ query, paging, columns, empty }: Props<Row>) {
  if (!query.data) return <Waiting for={query} />;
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
          {query.data.rows.map((row) => (
            <tr key={row.view.id}>
              {Object.entries(columns).map(([heading, cell], at) =>
                at === 0 ? (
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
  title ?? (isPhysical(kind) ? ancestors.at(-1)?.label : code) ?? "Untitled";

export const recordCell = ({ view }: { view: StaffView }) => (
  <>
    <Link to={`/records/${view.id}`}>{nameFor(view)}</Link>
    <div className="aside">{[capitalised(nounFor(view.kind)), view.code].filter(Boolean).join(" · ")}</div>
  </>
);

export const locationCell = ({ view }: { view: StaffView }) =>
  textOf(fieldsOf(view.document).permanentLocation ?? view.inherited.permanentLocation);

export const placeCell = ({ view }: { view: StaffView }) =>
  view.ancestors.findLast(({ kind }) => kind === "collection" || kind === "grouping")?.label;
