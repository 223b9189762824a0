import { careApi } from "../../../src/model/api/care.ts";
import { addressOf } from "../../api/client.ts";
import { useApi } from "../../api/hooks.ts";
import { Button } from "../../design/button.tsx";
import { Empty } from "../../design/notices.tsx";
import { usePaging } from "../../design/pager.tsx";
import { dayInWords } from "../../design/words.ts";
import { CarePage } from "./care-page.tsx";
import { ConditionMark } from "./care-panel.tsx";
import { Listing, recordCell } from "./listing.tsx";
import { CareAction, today } from "./noting.tsx";
import { useWantedWork, WorkFilters } from "./work-filters.tsx";

/** As many as the server gives at once, since what is shown is what is printed. */
const PAGE = 200;

export function WorklistScreen() {
  const { wanted } = useWantedWork();
  const paging = usePaging(JSON.stringify(wanted), PAGE);
  const query = useApi(careApi.worklist, { ...wanted, ...paging.page }, { keep: true });
  const isNarrowed = wanted.categories || wanted.location || wanted.examinedBefore;
  const actions = Boolean(query.data?.total) && (
    <>
      <Button onPress={() => print()}>Print</Button>
      <a className="button" href={addressOf(careApi.worklistFile, wanted)} download>
        Download as a spreadsheet
      </a>
    </>
  );
  return (
    <CarePage lede={`Photographs by their latest examination, as of ${dayInWords(today())}.`} actions={actions}>
      <WorkFilters counts={query.data?.counts} />
      <Listing
        query={query}
        paging={paging}
        columns={{
          Photograph: recordCell,
          Condition: ({ category, note }) => (
            <>
              <ConditionMark category={category} />
              <div className="aside">{note}</div>
            </>
          ),
          Examined: ({ date, treatedOn }) => (
            <>
              {date && dayInWords(date)}
              {treatedOn && <div className="aside">Treated {dayInWords(treatedOn)}</div>}
            </>
          ),
          "Kept in": ({ location, outAt }) => (
            <>
              {location}
              {outAt && <div className="aside">Out now: {outAt}</div>}
            </>
          ),
          Action: ({ view }) => <CareAction selection={{ ids: [view.id] }} kind={view.kind} count={1} />,
        }}
        empty={
          <Empty title={isNarrowed ? "None like this" : "Nothing examined yet"}>
            Select items in the catalogue, or open a photograph, and choose Care to note an examination.
          </Empty>
        }
      />
    </CarePage>
  );
}
