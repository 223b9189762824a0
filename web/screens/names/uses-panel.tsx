import { namesApi } from "../../../src/model/api/names.ts";
import type { Opened } from "../../../src/model/api/records.ts";
import { isAuthority } from "../../../src/model/elements/kinds.ts";
import { useApi } from "../../api/hooks.ts";
import { Link, navigate } from "../../app/location.tsx";
import { useSession } from "../../app/session.ts";
import { MergeButton } from "./merge.tsx";
import { Uses } from "./named.tsx";

export function UsesPanel({ view }: Opened) {
  const { id, kind } = view;
  const enabled = useSession().can("cataloguer") && isAuthority(kind);
  const named = useApi(namesApi.describe, { ids: [id] }, { enabled }).data?.[0];
  if (!named) return null;
  return (
    <section className="stack">
      <h2 className="label">Used by</h2>
      <div className="row">
        <Uses named={named} />
        <span className="push row">
          {kind === "concept" && (
            <Link className="button" to={`/names/thesauri?term=${id}`}>
              Show in its thesaurus
            </Link>
          )}
          <MergeButton kind={kind} ids={[id]} onMerged={(kept) => navigate(`/records/${kept}`)} />
        </span>
      </div>
    </section>
  );
}
