import { careApi } from "../../../src/api/care.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { Button } from "../../design/button.tsx";
import { formatDay, today } from "../../design/format.ts";
import { EmptyState } from "../../design/notices.tsx";
import { usePaging } from "../../design/pager.tsx";
import { t } from "../../language/words.ts";
import { bringBack } from "./care-actions.tsx";
import { CarePage } from "./care-page.tsx";
import { locationCell, nameFor, RecordTable, recordCell } from "./record-table.tsx";

export function AwayScreen() {
  const paging = usePaging();
  const query = useApiQuery(careApi.away, { date: today(), ...paging.page }, { keepPrevious: true });
  return (
    <CarePage intro={t("What is away from its permanent location today, the longest stay first.")}>
      <RecordTable
        query={query}
        paging={paging}
        columns={{
          [t("What")]: recordCell,
          [t("Now at")]: ({ place }) => place,
          [t("Since")]: ({ since }) => since && formatDay(since),
          [t("Belongs in")]: locationCell,
          [t("Return")]: ({ view }) => (
            <Button
              aria-label={t("Bring back {view}", { view: nameFor(view) })}
              onPress={() => bringBack({ ids: [view.id] })}
            >
              {t("Bring back")}
            </Button>
          ),
        }}
        empty={
          <EmptyState title={t("Everything is in its place")}>
            {t(
              "To note a loan or a visit to the studio, select records in the catalogue and choose Care, then Send out.",
            )}
          </EmptyState>
        }
      />
    </CarePage>
  );
}
