import { useState } from "react";
import { type MergeChoice, MOST_MERGED, mergingApi } from "../../../src/model/api/merging.ts";
import type { Selection } from "../../../src/model/api/shapes.ts";
import { call } from "../../api/client.ts";
import { useApi } from "../../api/hooks.ts";
import { undoable } from "../../api/undoable.ts";
import { Button } from "../../design/button.tsx";
import { Dialog } from "../../design/dialog.tsx";
import { Failure, Notice, Waiting } from "../../design/notices.tsx";
import { StandingBadge } from "../../design/standing.tsx";
import { Thumbnail } from "../../design/thumbnail.tsx";
import { counted, labelFor } from "../../design/words.ts";
import type { ActionProps } from "../../selection/action.ts";
import { Differences } from "./differences.tsx";
import { whatItIs } from "./record-row.tsx";

function Choice({ choice, asked, onChoose }: { choice: MergeChoice; asked?: string; onChoose(item?: string): void }) {
  const options = [
    ...(choice.mayJoin ? [{ item: undefined, words: "All, one after the other" }] : []),
    ...choice.options,
  ];
  const chosen = asked ?? (choice.mayJoin ? undefined : choice.chosen);
  return (
    <fieldset className="merge-choice">
      <legend>
        {choice.label} <span className="aside">What you do not choose is kept under {choice.restIn}.</span>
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

export function MergeDialog({ selection, onClose }: { selection: Selection; onClose(merged?: boolean): void }) {
  const [into, setInto] = useState<string>();
  const [choices, setChoices] = useState<Record<string, string>>({});
  const [isBusy, setBusy] = useState(false);
  const request = { selection, into, choices };
  const preview = useApi(mergingApi.preview, request, { keep: true, enabled: !isBusy });
  const { data } = preview;
  const choose = (name: string, item?: string) =>
    setChoices(({ [name]: _earlier, ...rest }) => (item ? { ...rest, [name]: item } : rest));
  async function merge(seen: string) {
    setBusy(true);
    const say = ({ count }: { count: number }) => `${counted(count, "item")} merged into one.`;
    if (await undoable(call(mergingApi.merge, { ...request, seen }), say)) onClose(true);
    else setBusy(false);
  }
  return (
    <Dialog wide title="Merge into one item" onClose={() => onClose()}>
      {!data ? (
        <Waiting for={preview} />
      ) : (
        <>
          <fieldset className="merge-choice">
            <legend>
              The item that stays <span className="aside">It gets all the physical images.</span>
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
                  <span className="aside">{whatItIs(view)}</span>
                  <StandingBadge view={view} />
                </label>
              ))}
            </div>
          </fieldset>
          {data.choices.map((choice) => (
            <Choice
              key={choice.name}
              choice={choice}
              asked={choices[choice.name]}
              onChoose={(item) => choose(choice.name, item)}
            />
          ))}
          {data.differences.length > 0 && (
            <div>
              <h3 className="label">What changes in the item that stays</h3>
              <Differences differences={data.differences} />
            </div>
          )}
          {data.cautions.length > 0 && <Notice tone="caution">{data.cautions.join("\n")}</Notice>}
          <Failure error={preview.error} />
          <div className="row">
            <Button tone="primary" isDisabled={isBusy || preview.isPlaceholderData} onPress={() => merge(data.seen)}>
              Merge {counted(data.items.length, "item")}
            </Button>
            <Button tone="quiet" onPress={() => onClose()}>
              Cancel
            </Button>
          </div>
        </>
      )}
    </Dialog>
  );
}

export function MergeAction({ selection, kind, count, done }: ActionProps) {
  const [isOpen, setOpen] = useState(false);
  if (!isOpen && (kind !== "item" || count < 2 || count > MOST_MERGED)) return null;
  function close(merged?: boolean) {
    setOpen(false);
    if (merged) done();
  }
  return (
    <>
      <Button onPress={() => setOpen(true)}>Merge…</Button>
      {isOpen && <MergeDialog selection={selection} onClose={close} />}
    </>
  );
}
