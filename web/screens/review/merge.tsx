import { useState } from "react";
import { MAX_MERGED_ITEMS, type MergeChoice, mergingApi } from "../../../src/api/item-merge.ts";
import type { RecordSelection } from "../../../src/api/schemas.ts";
import { callApi } from "../../api/client.ts";
import { useApiQuery } from "../../api/hooks.ts";
import { problemText } from "../../api/problems.ts";
import { runUndoable } from "../../api/undoable.ts";
import { Button } from "../../design/button.tsx";
import { Dialog } from "../../design/dialog.tsx";
import { labelFor } from "../../design/format.ts";
import { ErrorNotice, Notice, QueryStatus } from "../../design/notices.tsx";
import { Thumbnail } from "../../design/thumbnail.tsx";
import { VisibilityBadge } from "../../design/visibility-badge.tsx";
import { rich, t } from "../../language/words.ts";
import type { ActionProps } from "../../selection/action-props.ts";
import { Differences } from "./differences.tsx";
import { describeRecord } from "./record-row.tsx";

function Choice({
  choice,
  userChoice,
  onChoose,
}: {
  choice: MergeChoice;
  userChoice?: string;
  onChoose(item?: string): void;
}) {
  const options = [
    ...(choice.mayJoin ? [{ item: undefined, words: t("All, one after the other") }] : []),
    ...choice.options,
  ];
  const chosen = userChoice ?? (choice.mayJoin ? undefined : choice.chosen);
  return (
    <fieldset className="merge-choice">
      <legend>
        {choice.label}{" "}
        <span className="muted">{t("What you do not choose is kept under {restIn}.", { restIn: choice.restIn })}</span>
      </legend>
      {options.map(({ item, words }) => (
        <label key={item ?? ""} className="check">
          <input type="radio" name={choice.name} checked={item === chosen} onChange={() => onChoose(item)} />
          <span>{words}</span>
        </label>
      ))}
    </fieldset>
  );
}

export function MergeDialog({ selection, onClose }: { selection: RecordSelection; onClose(merged?: boolean): void }) {
  const [into, setInto] = useState<string>();
  const [choices, setChoices] = useState<Record<string, string>>({});
  const [isBusy, setBusy] = useState(false);
  const request = { selection, into, choices };
  const preview = useApiQuery(mergingApi.preview, request, { keepPrevious: true, enabled: !isBusy });
  const { data } = preview;
  const choose = (name: string, item?: string) =>
    setChoices(({ [name]: _earlier, ...rest }) => (item ? { ...rest, [name]: item } : rest));
  async function merge(seen: string) {
    setBusy(true);
    const describe = ({ count }: { count: number }) =>
      t("{count, plural, one {# item} other {# items}} merged into one.", { count });
    if (await runUndoable(callApi(mergingApi.merge, { ...request, seen }), describe)) onClose(true);
    else setBusy(false);
  }
  return (
    <Dialog wide title={t("Merge into one item")} onClose={() => onClose()}>
      {!data ? (
        <QueryStatus for={preview} />
      ) : (
        <>
          <fieldset className="merge-choice">
            <legend>
              {rich("The item that stays <span>It gets all the originals and scans.</span>", {
                span: <span className="muted" />,
              })}
            </legend>
            <div className="merge-items">
              {data.items.map((view) => (
                <label key={view.id}>
                  <Thumbnail picture={view.picture} />
                  <span className="check">
                    <input
                      type="radio"
                      name="into"
                      checked={view.id === (into ?? data.into)}
                      onChange={() => {
                        setInto(view.id);
                        setChoices({});
                      }}
                    />
                    {labelFor(view)}
                  </span>
                  <span className="muted">{describeRecord(view)}</span>
                  <VisibilityBadge view={view} />
                </label>
              ))}
            </div>
          </fieldset>
          {data.choices.map((choice) => (
            <Choice
              key={choice.name}
              choice={choice}
              userChoice={choices[choice.name]}
              onChoose={(item) => choose(choice.name, item)}
            />
          ))}
          {data.differences.length > 0 && (
            <div>
              <h3 className="label">{t("What changes in the item that stays")}</h3>
              <Differences differences={data.differences} />
            </div>
          )}
          {data.problems.length > 0 && <Notice tone="caution">{data.problems.map(problemText).join("\n")}</Notice>}
          <ErrorNotice error={preview.error} />
          <div className="row">
            <Button tone="primary" isDisabled={isBusy || preview.isPlaceholderData} onPress={() => merge(data.seen)}>
              {t("Merge {count, plural, one {# item} other {# items}}", { count: data.items.length })}
            </Button>
            <Button tone="quiet" onPress={() => onClose()}>
              {t("Cancel")}
            </Button>
          </div>
        </>
      )}
    </Dialog>
  );
}

export function MergeAction({ selection, kind, count, done }: ActionProps) {
  const [isOpen, setOpen] = useState(false);
  if (!isOpen && (kind !== "item" || count < 2 || count > MAX_MERGED_ITEMS)) return null;
  function close(merged?: boolean) {
    setOpen(false);
    if (merged) done();
  }
  return (
    <>
      <Button onPress={() => setOpen(true)}>{t("Merge…")}</Button>
      {isOpen && <MergeDialog selection={selection} onClose={close} />}
    </>
  );
}
