import { placesApi } from "../../../src/api/places.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { Link } from "../../app/location.tsx";
import { Notice } from "../../design/notices.tsx";
import { rich, t } from "../../language/words.ts";

/** Leads from a finished import to the review of its places. */
export function UnlocatedPlacesNotice() {
  const total = useApiQuery(placesApi.unlocated, {}).data?.count;
  if (!total) return null;
  return (
    <Notice>
      {t("{total, plural, one {# place has} other {# places have}} no coordinates yet.", { total })}{" "}
      {rich("<link>Review the matches</link> to get a map.", { link: <Link to="/names/places" /> })}
    </Notice>
  );
}
