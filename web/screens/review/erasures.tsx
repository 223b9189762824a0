import { useState } from "react";
import { erasureApi } from "../../../src/api/erasure.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { Button } from "../../design/button.tsx";
import { Notice } from "../../design/notices.tsx";
import { rich, t } from "../../language/words.ts";
import { Timestamp } from "./record-row.tsx";

const PAGE_SIZE = 10;
const MAX_IDS_SHOWN = 5;

/** The notes of what was erased for good. Nothing is shown until there is one. */
export function ErasureNotes() {
  const [offset, setOffset] = useState(0);
  const { data } = useApiQuery(erasureApi.list, { offset, limit: PAGE_SIZE }, { keepPrevious: true });
  if (!data?.total) return null;
  return (
    <section className="stack">
      <h2>{t("Erased for good")}</h2>
      {data.isUnfinished && (
        <Notice tone="caution">{t("An erasure has left traces on the disk. The server tries again each hour.")}</Notice>
      )}
      <ul className="review-list">
        {data.notes.map(({ id, at, author, reason, ids, records }) => (
          <li key={id}>
            <div className="review-summary">
              <p>{reason}</p>
              <p className="muted">
                {rich("{count, plural, one {# record} other {# records}} erased by {author}, {time}.", {
                  count: records,
                  author,
                  time: <Timestamp at={at} />,
                })}{" "}
                <code>{ids.slice(0, MAX_IDS_SHOWN).join(", ")}</code>
                {ids.length > MAX_IDS_SHOWN && " …"}
              </p>
            </div>
          </li>
        ))}
      </ul>
      {data.total > PAGE_SIZE && (
        <div className="row">
          <Button isDisabled={offset === 0} onPress={() => setOffset(offset - PAGE_SIZE)}>
            {t("Later erasures")}
          </Button>
          <Button isDisabled={offset + PAGE_SIZE >= data.total} onPress={() => setOffset(offset + PAGE_SIZE)}>
            {t("Earlier erasures")}
          </Button>
        </div>
      )}
    </section>
  );
}
