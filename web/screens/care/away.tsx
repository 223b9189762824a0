import { careApi } from "../../../src/api/care.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { Button } from "../../design/button.tsx";
import { formatDay, today } from "../../design/format.ts";
import { EmptyState } from "../../design/notices.tsx";
import { usePaging } from "../../design/pager.tsx";
import { bringBack } from "./care-actions.tsx";
import { CarePage } from "./care-page.tsx";
import { locationCell, nameFor, RecordTable, recordCell } from "./record-table.tsx";

export function AwayScreen() {
  const paging = usePaging();
  const query = useApiQuery(careApi.away, { date: today(), ...paging.page }, { keepPrevious: true });
  return (
    <CarePage intro="What is away from its permanent location today, the longest stay first.">
      <RecordTable
        query={query}
        paging={paging}
        columns={{
          What: recordCell,
          "Now at": ({ place }) => place,
          Since: ({ since }) => since && formatDay(since),
          "Belongs in": locationCell,
          Return: ({ view }) => (
            <Button aria-label={`Bring back ${nameFor(view)}`} onPress={() => bringBack({ ids: [view.id] })}>
              Bring back
            </Button>
          ),
        }}
        empty={
          <EmptyState title="Everything is in its place">
            To note a loan or a visit to the studio, select records in the catalogue and choose Care, then Send out.
          </EmptyState>
        }
      />
    </CarePage>
  );
}
