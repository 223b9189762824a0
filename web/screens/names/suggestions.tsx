import { useState } from "react";
import { suggestionLengths, suggestionsApi, type WaitingSuggestion } from "../../../src/model/api/suggestions.ts";
import { capitalised } from "../../../src/model/wording.ts";
import { call, imageAddress } from "../../api/client.ts";
import { refresh, useApi } from "../../api/hooks.ts";
import { showFailure, undoable } from "../../api/undoable.ts";
import { Link } from "../../app/location.tsx";
import { Button } from "../../design/button.tsx";
import { Icon } from "../../design/icon.tsx";
import { Form, TextInput } from "../../design/inputs.tsx";
import { Empty, Waiting } from "../../design/notices.tsx";
import { Pager, useAddressedPaging } from "../../design/pager.tsx";
import { toast } from "../../design/toasts.tsx";
import { dayInWords } from "../../design/words.ts";
import { NamesPage } from "./names-page.tsx";

const PAGE = 20;

async function dismiss(id: string, dismissed = true): Promise<void> {
  await call(suggestionsApi.dismiss, { id, dismissed });
  void refresh();
  const action = { label: "Undo", run: () => dismiss(id, false).catch(showFailure) };
  toast(dismissed ? { message: "Dismissed.", action } : { message: "Undone." });
}

function Suggestion({
  id,
  record,
  picture,
  present,
  field,
  value,
  problem,
  note,
  credit,
  email,
  at,
}: WaitingSuggestion) {
  const [working, setWorking] = useState(false);
  async function apply(text: (name: string) => string) {
    setWorking(true);
    const applying = call(suggestionsApi.apply, { id, value: text("value"), credit: text("credit") });
    await undoable(applying, () => `Added to “${record.label}”.`);
    setWorking(false);
  }
  return (
    <li className="names-suggestion">
      <div className="names-picture">
        {picture ? <img src={imageAddress(picture, "thumbnail")} alt="" /> : <Icon name="picture" />}
      </div>
      <Form onSubmit={apply}>
        <div>
          <h2 className="names-title">
            <Link to={`/records/${record.id}`}>{record.label}</Link>
          </h2>
          <p className="aside">{[dayInWords(at.slice(0, 10)), email].filter(Boolean).join(" · ")}</p>
        </div>
        <div className="names-two">
          <TextInput
            label={`${capitalised(field)} suggested`}
            help={[present.length > 0 ? `Now: ${present.join("; ")}` : `No ${field} yet`, problem]
              .filter(Boolean)
              .join(". ")}
            {...{ name: "value", defaultValue: value, maxLength: suggestionLengths.value, required: true }}
          />
          <TextInput
            label="Credit"
            help="Published with it"
            name="credit"
            placeholder="a visitor"
            defaultValue={credit}
            maxLength={suggestionLengths.credit}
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
  const paging = useAddressedPaging(PAGE);
  const queue = useApi(suggestionsApi.list, paging.page, { keep: true });
  return (
    <NamesPage>
      {!queue.data && <Waiting for={queue} />}
      {queue.data?.total === 0 && (
        <Empty title="No suggestions are waiting">
          Visitors can suggest a name, place or date on the page of any public record.
        </Empty>
      )}
      <ul>
        {queue.data?.suggestions.map((each) => (
          <Suggestion key={each.id} {...each} />
        ))}
      </ul>
      <Pager total={queue.data?.total} paging={paging} />
    </NamesPage>
  );
}
