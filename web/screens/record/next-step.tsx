import { searchApi } from "../../../src/api/search.ts";
import type { StaffView } from "../../../src/model/gate/view.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { publishRecords } from "../../api/publish-records.ts";
import { Link, urlWithParameters } from "../../app/location.tsx";
import { useSession } from "../../app/session.ts";
import { Button } from "../../design/button.tsx";
import { labelFor } from "../../design/format.ts";
import { Thumbnail } from "../../design/thumbnail.tsx";
import { rich, t } from "../../language/words.ts";
import { ChooseFiles, type DroppedFile, useDrop } from "../../uploads/drop-zone.tsx";
import { useScanUpload } from "../../uploads/scan-upload.tsx";
import { FILTER_PREFIX, useSearch } from "../catalogue/search-state.ts";

const DRAFT = "not approved";
const THUMBNAIL_COUNT = 8;

/** The first items of a collection or grouping, and the ways to add more. */
function Contents({ id }: { id: string }) {
  const { urlInSearch } = useSearch();
  const { add, status } = useScanUpload();
  const items = useApiQuery(searchApi.search, { within: id, limit: THUMBNAIL_COUNT, facetLimit: 0 }).data;
  const addScans = (files: DroppedFile[]) => add(id, files);
  const dropProps = useDrop(addScans);
  if (!items) return status;
  const urlWithin = (path: string) => urlWithParameters(path, new URLSearchParams(), { in: id });
  const [first] = items.hits;
  return (
    <>
      <div className="drop-zone" {...dropProps}>
        {first && (
          <ul className="first-items">
            {items.hits.map((item) => (
              <li key={item.id}>
                <Link to={urlWithin(`/records/${item.id}`)} aria-label={labelFor(item)} title={labelFor(item)}>
                  <Thumbnail picture={item.picture} />
                </Link>
              </li>
            ))}
          </ul>
        )}
        <p>
          {first
            ? rich("<link>{count, plural, one {# item} other {# items}}</link>. Drop scans here to add more.", {
                link: <Link to={urlWithin("/catalogue")} />,
                count: items.total,
              })
            : t("It has no items yet. Drop scans here, and each becomes one.")}
        </p>
        <div className="row">
          {first && (
            <Link className="button" to={urlWithin(`/records/${first.id}`)}>
              {t("Describe the items")}
            </Link>
          )}
          <ChooseFiles onFiles={addScans}>{t("Add scans")}</ChooseFiles>
          <ChooseFiles folder onFiles={addScans}>
            {t("Add a folder of scans")}
          </ChooseFiles>
        </div>
        {!first && (
          <p className="muted">
            {rich("<link>Add the first</link> without a scan", {
              link: <Link to={urlInSearch("/new/item", { under: id, in: id })} />,
            })}
          </p>
        )}
      </div>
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

/** Suggests what to do next with a collection or grouping: add items, describe them or publish them. */
export const NextStep = ({ view: { id, kind } }: { view: StaffView }) =>
  (kind === "collection" || kind === "grouping") && (
    <>
      <Contents id={id} />
      <DraftItems id={id} />
    </>
  );
