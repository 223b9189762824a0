import { searchApi } from "../../../src/api/search.ts";
import type { StaffView } from "../../../src/model/gate/view.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { publishRecords } from "../../api/publish-records.ts";
import { Link, urlWithParameters } from "../../app/location.tsx";
import { useSession } from "../../app/session.ts";
import { Button } from "../../design/button.tsx";
import { rich, t } from "../../language/words.ts";
import { ChooseFiles, type DroppedFile, useDrop } from "../../uploads/drop-zone.tsx";
import { useScanUpload } from "../../uploads/scan-upload.tsx";
import { FILTER_PREFIX, useSearch } from "../catalogue/search-state.ts";

const DRAFT = "not approved";

/** The ways to fill an empty collection or grouping. The upload's progress and failures outlast its being empty. */
function FirstItems({ id }: { id: string }) {
  const { urlInSearch } = useSearch();
  const { add, status } = useScanUpload();
  const itemCount = useApiQuery(searchApi.search, { within: id, limit: 0, facetLimit: 0 }).data?.total;
  const addScans = (files: DroppedFile[]) => add(id, files);
  const dropProps = useDrop(addScans);
  return (
    <>
      {itemCount === 0 && (
        <div className="drop-zone" {...dropProps}>
          <p>{t("It has no items yet. Drop scans here, and each becomes one.")}</p>
          <div className="row">
            <ChooseFiles onFiles={addScans}>{t("Add scans")}</ChooseFiles>
            <ChooseFiles folder onFiles={addScans}>
              {t("Add a folder of scans")}
            </ChooseFiles>
          </div>
          <p className="muted">
            {rich("<link>Add the first</link> without a scan", {
              link: <Link to={urlInSearch("/new/item", { under: id, in: id })} />,
            })}
          </p>
        </div>
      )}
      {status}
    </>
  );
}

/** Publishing a collection or grouping does not publish what is in it. */
function DraftItems({ id }: { id: string }) {
  const { can } = useSession();
  const query = { within: id, filters: { status: [DRAFT] } };
  const draftCount = useApiQuery(searchApi.search, { ...query, limit: 0, facetLimit: 0 }).data?.total;
  if (!draftCount) return null;
  const publish = () =>
    publishRecords({ query }, (count) => t("{count, plural, one {# item} other {# items}} published.", { count }));
  return (
    <div className="notice visibility-notice caution">
      <p>
        {rich(
          "It holds <link>{draftCount, plural, one {# draft item} other {# draft items}}</link>, which the public does not see.",
          {
            link: (
              <Link
                to={urlWithParameters("/catalogue", new URLSearchParams(), {
                  in: id,
                  [`${FILTER_PREFIX}status`]: DRAFT,
                })}
              />
            ),
            draftCount,
          },
        )}
      </p>
      {can("editor") && (
        <Button onPress={publish}>
          {t("Publish {draftCount, plural, one {# item} other {# items}}", { draftCount })}
        </Button>
      )}
    </div>
  );
}

/** Suggests what to do next with a collection or grouping: add items, or publish them. */
export const NextStep = ({ view: { id, kind } }: { view: StaffView }) =>
  (kind === "collection" || kind === "grouping") && (
    <>
      <FirstItems id={id} />
      <DraftItems id={id} />
    </>
  );
