import { careApi, completenessElements } from "../../../src/api/care.ts";
import type { CoreElement } from "../../../src/model/elements/core.ts";
import { capitalise } from "../../../src/model/format-value.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { Link, navigate, urlWithParameters, useLocation } from "../../app/location.tsx";
import { Dialog } from "../../design/dialog.tsx";
import { EmptyState, QueryStatus } from "../../design/notices.tsx";
import { Pager, usePaging } from "../../design/pager.tsx";
import { rich, t, term } from "../../language/words.ts";
import { CarePage } from "./care-page.tsx";
import { parentCell, RecordTable, recordCell } from "./record-table.tsx";

function ItemsMissingElement({ id, element }: { id: string; element: CoreElement }) {
  const paging = usePaging();
  return (
    <RecordTable
      query={useApiQuery(careApi.lacking, { id, element, ...paging.page }, { keepPrevious: true })}
      paging={paging}
      columns={{ [t("Item")]: recordCell, [t("Part of")]: parentCell }}
      empty={<p>{t("Every item has it.")}</p>}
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
    <CarePage
      intro={t(
        "How many items have each main field (the core elements of SEPIADES): themselves, on an original or scan, or inherited.",
      )}
    >
      {!query.data && <QueryStatus for={query} />}
      {query.data?.total === 0 && (
        <EmptyState title={t("No collections yet")}>{t("Add one in the catalogue.")}</EmptyState>
      )}
      {query.data?.rows.map(({ collection, items, filled }) => (
        <section key={collection.id} className="completeness">
          <h2>
            <Link to={`/?in=${collection.id}`}>{collection.label}</Link>{" "}
            <span className="muted">{t("{items, plural, one {# item} other {# items}}", { items })}</span>
          </h2>
          <ul hidden={items === 0}>
            {completenessElements.map((element) => {
              const count = filled[element] ?? 0;
              return (
                <li key={element}>
                  <span>{capitalise(term(element))}</span>
                  {count < items ? (
                    <Link
                      className="muted"
                      to={urlWithParameters(path, parameters, { of: collection.id, lacks: element })}
                    >
                      {rich("{number, number} without<span> {element}</span>", {
                        number: items - count,
                        span: <span className="unseen" />,
                        element: term(element),
                      })}
                    </Link>
                  ) : (
                    <span className="muted">{t("All")}</span>
                  )}
                  <progress aria-label={term(element)} value={count} max={items || 1} />
                </li>
              );
            })}
          </ul>
        </section>
      ))}
      <Pager total={query.data?.total} paging={paging} />
      {id && lacks && (
        <Dialog wide title={t("Items without {element}", { element: term(lacks) })} onClose={() => navigate(path)}>
          <ItemsMissingElement id={id} element={lacks} />
        </Dialog>
      )}
    </CarePage>
  );
}
