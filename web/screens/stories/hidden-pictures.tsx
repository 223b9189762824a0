import { publishRecords } from "../../api/publish-records.ts";
import { Link } from "../../app/location.tsx";
import { useSession } from "../../app/session.ts";
import { Button } from "../../design/button.tsx";
import { labelFor } from "../../design/format.ts";
import { Notice } from "../../design/notices.tsx";
import { rich, t } from "../../language/words.ts";
import { ObstacleText } from "../record/visibility-notice.tsx";
import type { Scan } from "./scans.ts";

const obstaclesToPicture = ({ file }: Scan) => file.obstacles.filter(({ effect }) => effect !== "no download");

/** That a draft's scan is a draft too goes without saying. */
export function WhyHidden({ scan }: { scan: Scan }) {
  const { item, file } = scan;
  const reasons = obstaclesToPicture(scan).filter(
    ({ cause, on }) => item.approved || cause !== "not approved" || on.id !== file.id,
  );
  if (reasons.length === 0) return t("Its scan has no picture yet.");
  return reasons.map((obstacle) => (
    <ObstacleText key={JSON.stringify(obstacle)} obstacle={obstacle} isOwn={obstacle.on.id === item.id} />
  ));
}

/** Lists the pictures of a story that visitors will not see, and offers to publish those that are only drafts. */
export function HiddenPictures({ hidden }: { hidden: Scan[] }) {
  const { can } = useSession();
  if (hidden.length === 0) return null;
  const isOnlyDraft = (scan: Scan) =>
    scan.file.picture && obstaclesToPicture(scan).every(({ cause }) => cause === "not approved");
  const drafts = [...new Set(hidden.filter(isOnlyDraft).map(({ item }) => item.id))];
  const publishDrafts = () =>
    publishRecords({ ids: drafts }, (count) =>
      t("{count, plural, one {# picture} other {# pictures}} published.", { count }),
    );
  return (
    <Notice tone="caution">
      <p>
        {rich(
          "<strong>Visitors will not see {count, plural, one {# picture} other {# pictures}}</strong>, nor what you write about {count, plural, one {it} other {them}} in a caption, on a map or on a timeline.",
          { strong: <strong />, count: hidden.length },
        )}
      </p>
      <ul className="hidden-pictures">
        {hidden.map((scan) => (
          <li key={scan.file.id}>
            <Link to={`/records/${scan.item.id}`}>{labelFor(scan.item)}</Link>: <WhyHidden scan={scan} />
          </li>
        ))}
      </ul>
      {can("editor") && drafts.length > 0 && (
        <div>
          <Button onPress={publishDrafts}>
            {t("Publish {count, plural, one {# draft picture} other {# draft pictures}}", { count: drafts.length })}
          </Button>
        </div>
      )}
    </Notice>
  );
}
