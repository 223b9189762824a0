import { careApi } from "../../../src/api/care.ts";
import { apiUrl } from "../../api/client.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { Button } from "../../design/button.tsx";
import { formatDay, today } from "../../design/format.ts";
import { EmptyState } from "../../design/notices.tsx";
import { usePaging } from "../../design/pager.tsx";
import { t } from "../../language/words.ts";
import { CareAction } from "./care-actions.tsx";
import { CarePage } from "./care-page.tsx";
import { ConditionMark } from "./care-panel.tsx";
import { RecordTable, recordCell } from "./record-table.tsx";
import { useWorklistQuery, WorklistFilters } from "./worklist-filters.tsx";

/** The server's maximum, because Print prints only the current page. */
const PAGE_SIZE = 200;

export function WorklistScreen() {
  const { filters } = useWorklistQuery();
  const paging = usePaging(JSON.stringify(filters), PAGE_SIZE);
  const query = useApiQuery(careApi.worklist, { ...filters, ...paging.page }, { keepPrevious: true });
  const isFiltered = filters.categories || filters.location || filters.examinedBefore;
  const actions = Boolean(query.data?.total) && (
    <>
      <Button onPress={() => print()}>{t("Print")}</Button>
      <a className="button" href={apiUrl(careApi.worklistFile, filters)} download>
        {t("Download as a spreadsheet")}
      </a>
    </>
  );
  return (
    <CarePage
      intro={t("Photographs by their latest examination, as of {day}.", { day: formatDay(today()) })}
      actions={actions}
    >
      <WorklistFilters counts={query.data?.counts} />
      <RecordTable
        query={query}
        paging={paging}
        columns={{
          [t("Photograph")]: recordCell,
          [t("Condition")]: ({ category, note }) => (
            <>
              <ConditionMark category={category} />
              <div className="muted">{note}</div>
            </>
          ),
          [t("Examined")]: ({ date, treatedOn }) => (
            <>
              {date && formatDay(date)}
              {treatedOn && <div className="muted">{t("Treated {day}", { day: formatDay(treatedOn) })}</div>}
            </>
          ),
          [t("Kept in")]: ({ location, outAt }) => (
            <>
              {location}
              {outAt && <div className="muted">{t("Out now: {outAt}", { outAt })}</div>}
            </>
          ),
          [t("Action")]: ({ view }) => <CareAction selection={{ ids: [view.id] }} kind={view.kind} count={1} />,
        }}
        empty={
          <EmptyState title={isFiltered ? t("None like this") : t("Nothing examined yet")}>
            {t("Select items in the catalogue, or open a photograph, and choose Care to note an examination.")}
          </EmptyState>
        }
      />
    </CarePage>
  );
}
