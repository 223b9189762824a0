import { recordsApi } from "../../../src/api/records.ts";
import { searchApi } from "../../../src/api/search.ts";
import type { StaffView } from "../../../src/model/gate/view.ts";
import { callApi } from "../../api/client.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { runUndoable } from "../../api/undoable.ts";
import { Link, urlWithParameters } from "../../app/location.tsx";
import { useSession } from "../../app/session.ts";
import { Button } from "../../design/button.tsx";
import { pluralise } from "../../design/format.ts";
import { FILTER_PREFIX, useSearch } from "../catalogue/search-state.ts";

const DRAFT = "not approved";

/** Approving a collection or grouping does not approve what is in it, and a new one is empty. */
function Contents({ id }: { id: string }) {
  const { can } = useSession();
  const { urlInSearch } = useSearch();
  const itemCount = useApiQuery(searchApi.search, { within: id, limit: 0, facetLimit: 0 }).data?.total;
  const query = { within: id, filters: { status: [DRAFT] } };
  const draftCount = useApiQuery(searchApi.search, { ...query, limit: 0, facetLimit: 0 }).data?.total;
  if (itemCount === 0)
    return (
      <p className="muted">
        It has no items yet. <Link to={urlInSearch("/new/item", { under: id, in: id })}>Add the first</Link>
      </p>
    );
  if (!draftCount) return null;
  const approve = () =>
    runUndoable(
      callApi(recordsApi.approve, { selection: { query } }),
      () => `${pluralise(draftCount, "item")} approved.`,
    );
  return (
    <div className="notice visibility-notice caution">
      <p>
        It holds{" "}
        <Link to={urlWithParameters("/", new URLSearchParams(), { in: id, [`${FILTER_PREFIX}status`]: DRAFT })}>
          {pluralise(draftCount, "draft item")}
        </Link>
        , which the public does not see.
      </p>
      {can("editor") && <Button onPress={approve}>Approve {pluralise(draftCount, "item")}</Button>}
    </div>
  );
}

/** Suggests what to do next: add items, approve them, or describe an item's photograph. */
export function NextStep({ view: { id, kind, physicalImages } }: { view: StaffView }) {
  const { urlInSearch } = useSearch();
  if (kind === "collection" || kind === "grouping") return <Contents id={id} />;
  if (kind !== "item" || physicalImages.some((image) => image.kind === "photograph")) return null;
  return (
    <p className="muted">
      This form is for what the picture shows. For size, process, housing and condition,{" "}
      <Link to={urlInSearch("/new/photograph", { under: id })}>describe the object itself</Link>.
    </p>
  );
}
