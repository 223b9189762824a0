import { useState } from "react";
import { careApi } from "../../../src/model/api/care.ts";
import type { Opened } from "../../../src/model/api/records.ts";
import { nameIn, type StaffView } from "../../../src/model/gate/view.ts";
import { chosen } from "../../../src/model/lists/value-list.ts";
import { useApi } from "../../api/hooks.ts";
import { Link } from "../../app/location.tsx";
import { Button } from "../../design/button.tsx";
import { Dialog } from "../../design/dialog.tsx";
import { Empty } from "../../design/notices.tsx";
import { usePaging } from "../../design/pager.tsx";
import { counted } from "../../design/words.ts";
import { CarePage } from "./care-page.tsx";
import { Listing, placeCell, recordCell } from "./listing.tsx";

const entryIn = (view: StaffView) => (view.kind === "acquisition" ? view.document : {});

function Acquired({ id }: { id: string }) {
  const paging = usePaging(id);
  return (
    <Listing
      query={useApi(careApi.acquired, { id, ...paging.page }, { keep: true })}
      paging={paging}
      columns={{ Record: recordCell, "Part of": placeCell }}
      empty={
        <p className="aside">
          Nothing yet. Name this entry under Acquisitions on a collection, grouping or item; it then holds for all
          below.
        </p>
      }
    />
  );
}

export const AcquiredPanel = ({ view }: Opened) =>
  view.kind === "acquisition" && (
    <section className="stack">
      <h2 className="form-section">What came with it</h2>
      <Acquired id={view.id} />
    </section>
  );

export function AcquisitionsScreen() {
  const [text, setText] = useState("");
  const [opened, setOpened] = useState<StaffView>();
  const paging = usePaging(text);
  const words = text.trim().replace(/(?<=[\p{L}\d])$/u, "*");
  const query = useApi(careApi.register, { text: words, ...paging.page }, { keep: true });
  return (
    <CarePage lede="The acquisition register: what came in, when and from whom. It is never public.">
      <div className="row care-tools">
        <input
          className="input"
          type="search"
          aria-label="Search the register"
          placeholder="Search the register"
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
        <Link className="button primary push" to="/new/acquisition">
          New acquisition
        </Link>
      </div>
      <Listing
        query={query}
        paging={paging}
        columns={{
          Entry: ({ view }) => (
            <>
              <Link to={`/records/${view.id}`}>{view.code ?? "No code"}</Link>
              <div className="aside">{entryIn(view).contents?.replace(/(?<=^.{120}).+/s, "…")}</div>
            </>
          ),
          Acquired: ({ view }) => view.date?.text,
          From: ({ view }) => {
            const { sources = [], method } = entryIn(view);
            return (
              <>
                {sources.flatMap(({ actor }) => nameIn(view)(actor) ?? []).join("; ")}
                <div className="aside">{method && chosen(method)}</div>
              </>
            );
          },
          "Came with it": ({ view, records }) => (
            <Button tone="link" onPress={() => setOpened(view)}>
              {counted(records, "record")}
            </Button>
          ),
        }}
        empty={
          <Empty title={text ? "Nothing found" : "The register is empty"}>
            {text ? "Try fewer words." : "Add an entry for each gift, purchase or loan as it arrives."}
          </Empty>
        }
      />
      {opened && (
        <Dialog wide title={`What came with ${opened.code ?? "this entry"}`} onClose={() => setOpened(undefined)}>
          <Acquired id={opened.id} />
        </Dialog>
      )}
    </CarePage>
  );
}
