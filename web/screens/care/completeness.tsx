import { careApi, measuredElements } from "../../../src/model/api/care.ts";
import type { CoreElement } from "../../../src/model/elements/core.ts";
import { capitalised } from "../../../src/model/wording.ts";
import { useApi } from "../../api/hooks.ts";
import { addressWith, Link, navigate, useLocation } from "../../app/location.tsx";
import { Dialog } from "../../design/dialog.tsx";
import { Empty, Waiting } from "../../design/notices.tsx";
import { Pager, usePaging } from "../../design/pager.tsx";
import { counted, figure } from "../../design/words.ts";
import { CarePage } from "./care-page.tsx";
import { Listing, placeCell, recordCell } from "./listing.tsx";

function Lacking({ id, element }: { id: string; element: CoreElement }) {
  const paging = usePaging();
  return (
    <Listing
      query={useApi(careApi.lacking, { id, element, ...paging.page }, { keep: true })}
      paging={paging}
      columns={{ Item: recordCell, "Part of": placeCell }}
      empty={<p>Every item has it.</p>}
    />
  );
}

export function CompletenessScreen() {
  const { path, parameters } = useLocation();
  const paging = usePaging();
  const query = useApi(careApi.completeness, paging.page, { keep: true });
  const [id, lacks] = [parameters.get("of"), measuredElements.find((each) => each === parameters.get("lacks"))];
  return (
    <CarePage lede="How many items have each core element of SEPIADES: themselves, on a physical image, or inherited.">
      {!query.data && <Waiting for={query} />}
      {query.data?.total === 0 && <Empty title="No collections yet">Add one in the catalogue.</Empty>}
      {query.data?.rows.map(({ collection, items, filled }) => (
        <section key={collection.id} className="completeness">
          <h2>
            <Link to={`/?in=${collection.id}`}>{collection.label}</Link>{" "}
            <span className="aside">{counted(items, "item")}</span>
          </h2>
          <ul hidden={items === 0}>
            {measuredElements.map((element) => {
              const count = filled[element] ?? 0;
              return (
                <li key={element}>
                  <span>{capitalised(element)}</span>
                  {count < items ? (
                    <Link className="aside" to={addressWith(path, parameters, { of: collection.id, lacks: element })}>
                      {figure(items - count)} without<span className="unseen"> {element}</span>
                    </Link>
                  ) : (
                    <span className="aside">All</span>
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
          <Lacking id={id} element={lacks} />
        </Dialog>
      )}
    </CarePage>
  );
}
