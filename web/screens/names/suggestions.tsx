import { useState } from "react";
import { type PendingSuggestion, suggestionMaxLengths, suggestionsApi } from "../../../src/api/suggestions.ts";
import { capitalise } from "../../../src/model/format-value.ts";
import { callApi, imageUrl } from "../../api/client.ts";
import { refetchAll, useApiQuery } from "../../api/hooks.ts";
import { runUndoable, showFailure } from "../../api/undoable.ts";
import { Link } from "../../app/location.tsx";
import { Button } from "../../design/button.tsx";
import { formatDay } from "../../design/format.ts";
import { Icon } from "../../design/icon.tsx";
import { Form, TextInput } from "../../design/inputs.tsx";
import { EmptyState, QueryStatus } from "../../design/notices.tsx";
import { Pager, useUrlPaging } from "../../design/pager.tsx";
import { toast } from "../../design/toasts.tsx";
import { ReviewPage } from "../review/review-page.tsx";
import { BoxedThumbnail } from "../scans/boxed-thumbnail.tsx";
import "./names.css";
import { t, term } from "../../language/words.ts";

const PAGE_SIZE = 20;

async function dismiss(id: string, dismissed = true): Promise<void> {
  await callApi(suggestionsApi.dismiss, { id, dismissed });
  void refetchAll();
  const action = { label: t("Undo"), run: () => dismiss(id, false).catch(showFailure) };
  toast(dismissed ? { message: t("Dismissed."), action } : { message: t("Undone.") });
}

function Suggestion({
  id,
  record,
  picture,
  pictureVersion,
  box,
  present,
  field,
  value,
  problem,
  note,
  credit,
  email,
  at,
}: PendingSuggestion) {
  const [working, setWorking] = useState(false);
  async function apply(text: (name: string) => string) {
    setWorking(true);
    const applying = callApi(suggestionsApi.apply, { id, value: text("value"), credit: text("credit") });
    await runUndoable(applying, () => t("Added to “{label}”.", { label: record.label }));
    setWorking(false);
  }
  return (
    <li className="names-suggestion">
      <div className="names-picture">
        {picture && box && <BoxedThumbnail file={picture} version={pictureVersion} box={box} />}
        {picture && !box && <img src={imageUrl(picture, "thumbnail", pictureVersion)} alt="" />}
        {!picture && <Icon name="picture" />}
      </div>
      <Form onSubmit={apply}>
        <div>
          <h2 className="names-title">
            <Link to={`/records/${record.id}`}>{record.label}</Link>
          </h2>
          <p className="muted">{[formatDay(at.slice(0, 10)), email].filter(Boolean).join(" · ")}</p>
        </div>
        <div className="names-two-columns">
          <TextInput
            label={t("{field} suggested", { field: capitalise(term(field)) })}
            help={[
              present.length > 0
                ? t("Now: {present}", { present: present.join("; ") })
                : t("No {field} yet", { field: term(field) }),
              problem,
            ]
              .filter(Boolean)
              .join(". ")}
            name="value"
            defaultValue={value}
            maxLength={suggestionMaxLengths.value}
            required
          />
          <TextInput
            label={t("Credit")}
            help={t("Published with it")}
            name="credit"
            placeholder={t("a visitor")}
            defaultValue={credit}
            maxLength={suggestionMaxLengths.credit}
          />
        </div>
        {note && <blockquote className="notice">{note}</blockquote>}
        <div className="row">
          <Button type="submit" tone="primary" isPending={working}>
            {t("Apply")}
          </Button>
          <Button tone="quiet" onPress={() => dismiss(id).catch(showFailure)}>
            {t("Dismiss")}
          </Button>
        </div>
      </Form>
    </li>
  );
}

export function SuggestionsScreen() {
  const paging = useUrlPaging(PAGE_SIZE);
  const queue = useApiQuery(suggestionsApi.list, paging.page, { keepPrevious: true });
  return (
    <ReviewPage title={t("Suggestions")} intro={t("Names, places, dates and inscriptions that visitors have sent in.")}>
      {!queue.data && <QueryStatus for={queue} />}
      {queue.data?.total === 0 && (
        <EmptyState title={t("No suggestions are waiting")}>
          {t("Visitors can suggest a name, place or date on the page of any public record.")}
        </EmptyState>
      )}
      <ul>
        {queue.data?.suggestions.map((each) => (
          <Suggestion key={each.id} {...each} />
        ))}
      </ul>
      <Pager total={queue.data?.total} paging={paging} />
    </ReviewPage>
  );
}
