import { namesApi } from "../../../src/api/names.ts";
import type { RecordDetail } from "../../../src/api/records.ts";
import { isAuthorityKind } from "../../../src/model/elements/kinds.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { Link, navigate } from "../../app/location.tsx";
import { useSession } from "../../app/session.ts";
import { t } from "../../language/words.ts";
import { UsageLinks } from "./authority-summary.tsx";
import { MergeButton } from "./merge.tsx";

export function UsesPanel({ view }: RecordDetail) {
  const { id, kind } = view;
  const enabled = useSession().can("cataloguer") && isAuthorityKind(kind);
  const authority = useApiQuery(namesApi.describe, { ids: [id] }, { enabled }).data?.[0];
  if (!authority) return null;
  return (
    <section className="stack">
      <h2 className="label">{t("Used by")}</h2>
      <div className="row">
        <UsageLinks authority={authority} />
        <span className="push-right row">
          {kind === "concept" && (
            <Link className="button" to={`/names/thesauri?term=${id}`}>
              {t("Show in its thesaurus")}
            </Link>
          )}
          <MergeButton kind={kind} ids={[id]} onMerged={(kept) => navigate(`/records/${kept}`)} />
        </span>
      </div>
    </section>
  );
}
