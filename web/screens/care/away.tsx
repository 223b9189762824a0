import { careApi } from "../../../src/model/api/care.ts";
import { useApi } from "../../api/hooks.ts";
import { Button } from "../../design/button.tsx";
import { Empty } from "../../design/notices.tsx";
import { usePaging } from "../../design/pager.tsx";
import { dayInWords } from "../../design/words.ts";
import { CarePage } from "./care-page.tsx";
import { Listing, locationCell, nameFor, recordCell } from "./listing.tsx";
import { bringBack, today } from "./noting.tsx";

export function AwayScreen() {
  const paging = usePaging();
  const query = useApi(careApi.away, { date: today(), ...paging.page }, { keep: true });
  return (
    <CarePage lede="What is away from its permanent location today, the longest stay first.">
      <Listing
        query={query}
        paging={paging}
        columns={{
          What: recordCell,
          "Now at": ({ place }) => place,
          Since: ({ since }) => since && dayInWords(since),
          "Belongs in": locationCell,
          Return: ({ view }) => (
            <Button aria-label={`Bring back ${nameFor(view)}`} onPress={() => bringBack({ ids: [view.id] })}>
              Bring back
            </Button>
          ),
        }}
        empty={
          <Empty title="Everything is in its place">
            To note a loan or a visit to the studio, select records in the catalogue and choose Care, then Send out.
          </Empty>
        }
      />
    </CarePage>
  );
}
