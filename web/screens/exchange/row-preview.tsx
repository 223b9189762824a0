import { t } from "../../language/words.ts";
import "./row-preview.css";
import { useEffect, useState } from "react";
import { importsApi, type RowPreview } from "../../../src/api/imports.ts";
import { apiUrl } from "../../api/client.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { problemText } from "../../api/problems.ts";
import { Button } from "../../design/button.tsx";
import { ErrorNotice, Notice } from "../../design/notices.tsx";
import type { ImportChoicesProps } from "./choices-props.ts";
import { EmbeddedFieldChoices } from "./embedded-texts.tsx";

const SETTLE_MS = 150;

/** The value once it has stopped changing, so that typing a title asks for one preview. */
function useSettled<Value>(value: Value): Value {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), SETTLE_MS);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}

function Remarks({ preview: { state, heldBy, problems } }: { preview: RowPreview }) {
  const cells = heldBy.map(({ column, value }) => (column ? `${column}: ${value || "empty"}` : t("the file says so")));
  const remarks = [
    state === "hidden" && t("The public would not see this record: a restriction hides it."),
    state === "skipped" && t("No record is made of this."),
    cells.length > 0 && t("It stays a draft until someone approves it ({cells}).", { cells: cells.join("; ") }),
    ...problems.map(({ field, ...found }) => [field, problemText(found)].filter(Boolean).join(": ")),
  ].filter(Boolean);
  if (remarks.length === 0) return null;
  return <Notice tone="caution">{remarks.join("\n")}</Notice>;
}

function PublicRecord({ id, preview: { picture, html } }: { id: string; preview: RowPreview }) {
  if (html === null) return null;
  return (
    <article className="public-record">
      {picture && (
        <img
          key={picture}
          src={apiUrl(importsApi.thumbnail, { id, name: picture })}
          alt={t("The scan {picture}", { picture })}
        />
      )}
      {/* The public site's own markup, which React has escaped on the server. */}
      <div className="public-words" dangerouslySetInnerHTML={{ __html: html }} />
    </article>
  );
}

/** A real row under the present choices. `total` counts the file's rows, or the scans where there is no file. */
export function RowPreviewPanel({ id, total, choices, change }: ImportChoicesProps & { id: string; total: number }) {
  const [position, setPosition] = useState(0);
  const query = useApiQuery(importsApi.preview, { id, choices: useSettled(choices), position }, { keepPrevious: true });
  const preview = query.data;
  const shownPosition = query.isPlaceholderData ? position : (preview?.position ?? position);
  return (
    <section className="row-preview" aria-labelledby="row-preview-heading" aria-busy={query.isFetching}>
      <header>
        <h2 id="row-preview-heading">{t("What the public will see")}</h2>
        <div className="row">
          <Button
            tone="quiet"
            icon="left"
            aria-label={t("Previous record")}
            isDisabled={shownPosition === 0}
            onPress={() => setPosition(shownPosition - 1)}
          />
          <span
            className="muted"
            role="status"
            title={preview?.row ? t("Row {row} of the file", { row: preview.row }) : undefined}
          >
            {t("{number, number} of {total, number}", { number: shownPosition + 1, total })}
          </span>
          <Button
            tone="quiet"
            icon="right"
            aria-label={t("Next record")}
            isDisabled={!preview?.hasNext}
            onPress={() => setPosition(shownPosition + 1)}
          />
        </div>
      </header>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <div className="row-preview-body" tabIndex={0}>
        <ErrorNotice error={query.error} />
        {!preview && !query.error && <p className="empty muted">{t("Making the first record…")}</p>}
        {preview && preview.embedded.length > 0 && (
          <EmbeddedFieldChoices texts={preview.embedded} choices={choices} change={change} />
        )}
        {preview && <Remarks preview={preview} />}
        {preview && <PublicRecord id={id} preview={preview} />}
      </div>
    </section>
  );
}
