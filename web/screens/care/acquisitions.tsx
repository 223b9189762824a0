import { useState } from "react";
import { careApi } from "../../../src/api/care.ts";
import type { RecordDetail } from "../../../src/api/records.ts";
import { linkedLabelIn, type StaffView } from "../../../src/model/gate/view.ts";
import { choiceText } from "../../../src/model/lists/value-list.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { Link } from "../../app/location.tsx";
import { Button } from "../../design/button.tsx";
import { Dialog } from "../../design/dialog.tsx";
import { EmptyState } from "../../design/notices.tsx";
import { usePaging } from "../../design/pager.tsx";
import { t, term } from "../../language/words.ts";
import { CarePage } from "./care-page.tsx";
import { parentCell, RecordTable, recordCell } from "./record-table.tsx";

const acquisitionOf = (view: StaffView) => (view.kind === "acquisition" ? view.document : {});

function AcquiredRecords({ id }: { id: string }) {
  const paging = usePaging(id);
  return (
    <RecordTable
      query={useApiQuery(careApi.acquired, { id, ...paging.page }, { keepPrevious: true })}
      paging={paging}
      columns={{ [t("Record")]: recordCell, [t("Part of")]: parentCell }}
      empty={
        <p className="muted">
          {t(
            "Nothing yet. Name this entry under Acquisitions on a collection, folder or item; it then holds for all below.",
          )}
        </p>
      }
    />
  );
}

export const AcquiredPanel = ({ view }: RecordDetail) =>
  view.kind === "acquisition" && (
    <section className="stack">
      <h2 className="form-section">{t("What came with it")}</h2>
      <AcquiredRecords id={view.id} />
    </section>
  );

export function AcquisitionsScreen() {
  const [text, setText] = useState("");
  const [opened, setOpened] = useState<StaffView>();
  const paging = usePaging(text);
  // The last word may be unfinished, so it is searched as a prefix.
  const words = text.trim().replace(/(?<=[\p{L}\d])$/u, "*");
  const query = useApiQuery(careApi.register, { text: words, ...paging.page }, { keepPrevious: true });
  return (
    <CarePage intro={t("The acquisition register: what came in, when and from whom. It is never public.")}>
      <div className="row care-tools">
        <input
          className="input"
          type="search"
          aria-label={t("Search the register")}
          placeholder={t("Search the register")}
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
        <Link className="button primary push-right" to="/new/acquisition">
          {t("New acquisition")}
        </Link>
      </div>
      <RecordTable
        query={query}
        paging={paging}
        columns={{
          [t("Entry")]: ({ view }) => (
            <>
              <Link to={`/records/${view.id}`}>{view.code ?? t("No code")}</Link>
              <div className="muted">{acquisitionOf(view).contents?.replace(/(?<=^.{120}).+/s, "…")}</div>
            </>
          ),
          [t("Acquired")]: ({ view }) => view.date?.text,
          [t("From")]: ({ view }) => {
            const { sources = [], method } = acquisitionOf(view);
            return (
              <>
                {sources.flatMap(({ actor }) => linkedLabelIn(view)(actor) ?? []).join("; ")}
                <div className="muted">{method && term(choiceText(method))}</div>
              </>
            );
          },
          [t("Came with it")]: ({ view, records }) => (
            <Button tone="link" onPress={() => setOpened(view)}>
              {t("{records, plural, one {# record} other {# records}}", { records })}
            </Button>
          ),
        }}
        empty={
          <EmptyState title={text ? t("Nothing found") : t("The register is empty")}>
            {text ? t("Try fewer words.") : t("Add an entry for each gift, purchase or loan as it arrives.")}
          </EmptyState>
        }
      />
      {opened && (
        <Dialog
          wide
          title={opened.code ? t("What came with {code}", { code: opened.code }) : t("What came with this entry")}
          onClose={() => setOpened(undefined)}
        >
          <AcquiredRecords id={opened.id} />
        </Dialog>
      )}
    </CarePage>
  );
}
