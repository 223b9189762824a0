import { careApi } from "../../../src/model/api/care.ts";
import { conditionCategories } from "../../../src/model/lists/physical.ts";
import { useApi } from "../../api/hooks.ts";
import { addressWith, navigate, useLocation } from "../../app/location.tsx";
import { Empty } from "../../design/notices.tsx";
import { usePaging } from "../../design/pager.tsx";
import { Switch } from "../../design/switch.tsx";
import { dayInWords } from "../../design/words.ts";
import { CarePage } from "./care-page.tsx";
import { ConditionMark } from "./care-panel.tsx";
import { Listing, locationCell, recordCell } from "./listing.tsx";
import { CareAction } from "./noting.tsx";

const worstFirst = conditionCategories.values.toReversed();

export function WorklistScreen() {
  const { path, parameters } = useLocation();
  const category = conditionCategories.match(parameters.get("category") ?? "");
  const paging = usePaging(category);
  const query = useApi(careApi.worklist, { category, ...paging.page }, { keep: true });
  const options = worstFirst.map((value) => ({
    value,
    label: `${value.replace(" ", ": ")} (${query.data?.counts[value] ?? "…"})`,
  }));
  return (
    <CarePage lede="Photographs by their latest examination: the worst first, and of those the longest waiting.">
      <Switch
        label="Condition category"
        options={[{ value: undefined, label: "All" }, ...options]}
        value={category}
        onChange={(value) => navigate(addressWith(path, parameters, { category: value?.[0] }))}
      />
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
          "Kept in": locationCell,
          Action: ({ view }) => <CareAction selection={{ ids: [view.id] }} kind={view.kind} count={1} />,
        }}
        empty={
          <Empty title={category ? "None in this category" : "Nothing examined yet"}>
            Select items in the catalogue, or open a photograph, and choose Care to note an examination.
          </Empty>
        }
      />
    </CarePage>
  );
}
