import { findingApi } from "../../../src/model/api/finding.ts";
import { recordsApi } from "../../../src/model/api/records.ts";
import type { StaffView } from "../../../src/model/gate/view.ts";
import { call } from "../../api/client.ts";
import { useApi } from "../../api/hooks.ts";
import { undoable } from "../../api/undoable.ts";
import { addressWith, Link } from "../../app/location.tsx";
import { useSession } from "../../app/session.ts";
import { Button } from "../../design/button.tsx";
import { counted } from "../../design/words.ts";
import { FILTER, useSearch } from "../catalogue/search-state.ts";

const DRAFT = "not approved";

/** Approving a collection or grouping does not approve what is in it, and a new one is empty. */
function Contents({ id }: { id: string }) {
  const { can } = useSession();
  const { addressOf } = useSearch();
  const found = useApi(findingApi.search, { within: id, limit: 0, facetLimit: 0 }).data?.total;
  const query = { within: id, filters: { status: [DRAFT] } };
  const drafts = useApi(findingApi.search, { ...query, limit: 0, facetLimit: 0 }).data?.total;
  if (found === 0)
    return (
      <p className="aside">
        It has no items yet. <Link to={addressOf("/new/item", { under: id, in: id })}>Add the first</Link>
      </p>
    );
  if (!drafts) return null;
  const approve = () =>
    undoable(call(recordsApi.approve, { selection: { query } }), () => `${counted(drafts, "item")} approved.`);
  return (
    <div className="notice publicity caution">
      <p>
        It holds{" "}
        <Link to={addressWith("/", new URLSearchParams(), { in: id, [`${FILTER}status`]: DRAFT })}>
          {counted(drafts, "draft item")}
        </Link>
        , which the public does not see.
      </p>
      {can("editor") && <Button onPress={approve}>Approve {counted(drafts, "item")}</Button>}
    </div>
  );
}

/** What a record lacks beyond its own form. */
export function NextStep({ view: { id, kind, physicalImages } }: { view: StaffView }) {
  const { addressOf } = useSearch();
  if (kind === "collection" || kind === "grouping") return <Contents id={id} />;
  if (kind !== "item" || physicalImages.some((image) => image.kind === "photograph")) return null;
  return (
    <p className="aside">
      This form is for what the picture shows. For size, process, housing and condition,{" "}
      <Link to={addressOf("/new/photograph", { under: id })}>describe the object itself</Link>.
    </p>
  );
}
