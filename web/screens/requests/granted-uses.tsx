import type { RecordDetail } from "../../../src/api/records.ts";
import { requestsApi } from "../../../src/api/requests.ts";
import { storiesApi } from "../../../src/api/stories.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { Link } from "../../app/location.tsx";
import { useSession } from "../../app/session.ts";
import { t } from "../../language/words.ts";
import { dayOf, labelsOfUses } from "./wording.ts";

/** Where an item has been used: in stories, and by the requests that were granted for it. */
export function GrantedUsesPanel({ view: { id, kind } }: RecordDetail) {
  const enabled = useSession().can("cataloguer") && kind === "item";
  const uses = useApiQuery(requestsApi.uses, { id }, { enabled }).data ?? [];
  const stories = useApiQuery(storiesApi.showing, { id }, { enabled }).data ?? [];
  if (uses.length + stories.length === 0) return null;
  return (
    <section aria-label={t("Where it has been used")}>
      <h2 className="label">{t("Where it has been used")}</h2>
      <ul>
        {stories.map((story) => (
          <li key={story.id}>
            <Link to={`/stories/${story.id}`}>{story.title || t("Untitled")}</Link>{" "}
            <span className="muted">
              {story.isPublic ? t("A story on your site") : t("A story that is not public")}
            </span>
          </li>
        ))}
        {uses.map(({ request, at, use, usedIn }) => (
          <li key={request}>
            <Link to={`/requests/${request}`}>{usedIn || labelsOfUses[use]}</Link>{" "}
            <span className="muted">
              {[usedIn && labelsOfUses[use], t("granted {at}", { at: dayOf(at) })].filter(Boolean).join(", ")}
            </span>
          </li>
        ))}
      </ul>
    </section>
  );
}
