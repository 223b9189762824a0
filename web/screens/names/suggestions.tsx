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

const PAGE_SIZE = 20;

async function dismiss(id: string, dismissed = true): Promise<void> {
  await callApi(suggestionsApi.dismiss, { id, dismissed });
  void refetchAll();
  const action = { label: "Undo", run: () => dismiss(id, false).catch(showFailure) };
  toast(dismissed ? { message: "Dismissed.", action } : { message: "Undone." });
}

function Suggestion({
  id,
  record,
  picture,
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
    await runUndoable(applying, () => `Added to “${record.label}”.`);
    setWorking(false);
  }
  return (
    <li className="names-suggestion">
      <div className="names-picture">
        {picture && box && <BoxedThumbnail file={picture} box={box} />}
        {picture && !box && <img src={imageUrl(picture, "thumbnail")} alt="" />}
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
            label={`${capitalise(field)} suggested`}
            help={[present.length > 0 ? `Now: ${present.join("; ")}` : `No ${field} yet`, problem]
              .filter(Boolean)
              .join(". ")}
            name="value"
            defaultValue={value}
            maxLength={suggestionMaxLengths.value}
            required
          />
          <TextInput
            label="Credit"
            help="Published with it"
            name="credit"
            placeholder="a visitor"
            defaultValue={credit}
            maxLength={suggestionMaxLengths.credit}
          />
        </div>
        {note && <blockquote className="notice">{note}</blockquote>}
        <div className="row">
          <Button type="submit" tone="primary" isPending={working}>
            Apply
          </Button>
          <Button tone="quiet" onPress={() => dismiss(id).catch(showFailure)}>
            Dismiss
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
    <ReviewPage title="Suggestions" intro="Names, places, dates and inscriptions that visitors have sent in.">
      {!queue.data && <QueryStatus for={queue} />}
      {queue.data?.total === 0 && (
        <EmptyState title="No suggestions are waiting">
          Visitors can suggest a name, place or date on the page of any public record.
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
