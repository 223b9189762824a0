import { careApi, completenessElements } from "../../../src/api/care.ts";
import type { CoreElement } from "../../../src/model/elements/core.ts";
import { capitalise } from "../../../src/model/format-value.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { Link, navigate, urlWithParameters, useLocation } from "../../app/location.tsx";
import { Dialog } from "../../design/dialog.tsx";
import { formatNumber, pluralise } from "../../design/format.ts";
import { EmptyState, QueryStatus } from "../../design/notices.tsx";
import { Pager, usePaging } from "../../design/pager.tsx";
import { CarePage } from "./care-page.tsx";
import { parentCell, RecordTable, recordCell } from "./record-table.tsx";

function ItemsMissingElement({ id, element }: { id: string; element: CoreElement }) {
  const paging = usePaging();
  return (
    <RecordTable
      query={useApiQuery(careApi.lacking, { id, element, ...paging.page }, { keepPrevious: true })}
      paging={paging}
      columns={{ Item: recordCell, "Part of": parentCell }}
      empty={<p>Every item has it.</p>}
    />
  );
}

export function CompletenessScreen() {
  const { path, parameters } = useLocation();
  const paging = usePaging();
  const query = useApiQuery(careApi.completeness, paging.page, { keepPrevious: true });
  const id = parameters.get("of");
  const lacks = completenessElements.find((each) => each === parameters.get("lacks"));
  return (
    <CarePage intro="How many items have each main field (the core elements of SEPIADES): themselves, on an original or scan, or inherited.">
      {!query.data && <QueryStatus for={query} />}
      {query.data?.total === 0 && <EmptyState title="No collections yet">Add one in the catalogue.</EmptyState>}
      {query.data?.rows.map(({ collection, items, filled }) => (
        <section key={collection.id} className="completeness">
          <h2>
            <Link to={`/?in=${collection.id}`}>{collection.label}</Link>{" "}
            <span className="muted">{pluralise(items, "item")}</span>
          </h2>
          <ul hidden={items === 0}>
            {completenessElements.map((element) => {
              const count = filled[element] ?? 0;
              return (
                <li key={element}>
                  <span>{capitalise(element)}</span>
                  {count < items ? (
                    <Link
                      className="muted"
                      to={urlWithParameters(path, parameters, { of: collection.id, lacks: element })}
                    >
                      {formatNumber(items - count)} without<span className="unseen"> {element}</span>
                    </Link>
                  ) : (
                    <span className="muted">All</span>
                  )}
                  <progress aria-label={element} value={count} max={items || 1} />
                </li>
              );
            })}
          </ul>
        </section>
      ))}
      <Pager total={query.data?.total} paging={paging} />
      {id && lacks && (
        <Dialog wide title={`Items without ${lacks}`} onClose={() => navigate(path)}>
          <ItemsMissingElement id={id} element={lacks} />
        </Dialog>
      )}
    </CarePage>
  );
}
