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

/** Publishing a collection or grouping does not publish what is in it, and a new one is empty. */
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
  const publish = () =>
    runUndoable(
      callApi(recordsApi.publish, { selection: { query } }),
      () => `${pluralise(draftCount, "item")} published.`,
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
      {can("editor") && <Button onPress={publish}>Publish {pluralise(draftCount, "item")}</Button>}
    </div>
  );
}

/** Suggests what to do next with a collection or grouping: add items, or publish them. */
export const NextStep = ({ view: { id, kind } }: { view: StaffView }) =>
  (kind === "collection" || kind === "grouping") && <Contents id={id} />;
