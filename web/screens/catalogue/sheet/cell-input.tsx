import { type KeyboardEvent, useId, useLayoutEffect, useRef, useState } from "react";
import { searchApi } from "../../../../src/api/search.ts";
import { type CardField, conceptFilterOf, type LinksField } from "../../../../src/standards/card/card.ts";
import { useApiQuery } from "../../../api/hooks.ts";
import { exactFirst } from "../../../form/fields/names-input.tsx";
import { prefixTest } from "../../../form/fields/starters.ts";
import { SuggestingInput } from "../../../form/fields/suggesting-input.tsx";
import { t } from "../../../language/words.ts";

export type Direction = "up" | "down" | "left" | "right";

interface Props<Field = CardField> {
  label: string;
  field: Field;
  initialText: string;
  /** `text` is undefined if the edit was cancelled. Without a direction, the focus has gone elsewhere. */
  onEnd(text: string | undefined, direction?: Direction | "stay"): void;
}

function directionOf({ key, shiftKey }: KeyboardEvent): Direction | undefined {
  if (key === "Enter") return shiftKey ? "up" : "down";
  if (key === "Tab") return shiftKey ? "left" : "right";
  return undefined;
}

function endOnKey(event: KeyboardEvent<HTMLInputElement | HTMLTextAreaElement>, onEnd: Props["onEnd"]): void {
  const direction = directionOf(event);
  if (direction) onEnd(event.currentTarget.value, direction);
  else if (event.key === "Escape") onEnd(undefined, "stay");
  else return;
  event.preventDefault();
}

function useFocusAtEnd<Input extends HTMLInputElement | HTMLTextAreaElement>(text: string) {
  const input = useRef<Input>(null);
  useLayoutEffect(() => {
    input.current?.focus();
    input.current?.setSelectionRange(text.length, text.length);
  }, [text]);
  return input;
}

function TextCellInput({ label, initialText, onEnd }: Props) {
  const input = useFocusAtEnd<HTMLTextAreaElement>(initialText);
  function onKeyDown(event: KeyboardEvent<HTMLTextAreaElement>) {
    event.stopPropagation();
    if (event.nativeEvent.isComposing) return;
    if (event.key !== "Enter" || !event.altKey) return endOnKey(event, onEnd);
    const area = event.currentTarget;
    area.setRangeText("\n", area.selectionStart, area.selectionEnd, "end");
    event.preventDefault();
  }
  return (
    <textarea
      ref={input}
      className="cell-input"
      aria-label={label}
      defaultValue={initialText}
      onKeyDown={onKeyDown}
      onBlur={({ target }) => onEnd(target.value)}
    />
  );
}

/** Suggests the catalogue's names or terms for the last one typed. Enter takes the first, as on the card. */
function NamesCellInput({ label, field: { element }, initialText, onEnd }: Props<LinksField>) {
  const input = useFocusAtEnd<HTMLInputElement>(initialText);
  const [text, setText] = useState(initialText);
  const direction = useRef<Direction>(undefined);
  const earlierNames = text.slice(0, text.lastIndexOf(";") + 1);
  const lastName = text.slice(earlierNames.length).trim();
  const request = { kinds: [...element.to], ...conceptFilterOf(element), text: lastName.slice(0, 200) };
  const found = useApiQuery(searchApi.completeLink, request).data ?? [];
  const matchesTyped = prefixTest(lastName);
  const suggestions = found
    .filter(({ label, detail }) => matchesTyped(`${label} ${detail}`))
    .map(({ id, label, detail }) => ({ value: id, label, detail }));
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it keeps the input's keys from the table
    <div
      onKeyDownCapture={(event) => {
        direction.current = directionOf(event);
        if (event.key === "Tab") event.preventDefault();
      }}
      onKeyDown={(event) => event.stopPropagation()}
    >
      <SuggestingInput
        ref={input}
        id={useId()}
        className="cell-input"
        aria-label={label}
        text={text}
        onText={setText}
        suggestions={exactFirst(suggestions, lastName)}
        highlightsFirst={lastName !== ""}
        hint={t("Enter takes the highlighted line. Tab or ; keeps what you typed.")}
        onPick={(picked) => onEnd(`${earlierNames} ${picked.label}`.trim(), direction.current ?? "stay")}
        onKeyDown={(event) => endOnKey(event, onEnd)}
        onPaste={(event) => {
          // An input would join pasted lines into one name.
          const area = event.currentTarget;
          const pasted = event.clipboardData.getData("text").trim();
          area.setRangeText(pasted.replace(/[\r\n]+/g, "; "), area.selectionStart ?? 0, area.selectionEnd ?? 0, "end");
          setText(area.value);
          event.preventDefault();
        }}
        onBlur={({ target }) => onEnd(target.value)}
      />
    </div>
  );
}

/** The input inside a cell. Enter and Tab save and move on, and Alt+Enter starts a new line of a text. */
export function CellInput({ field, onEnd, ...props }: Props) {
  const hasEnded = useRef(false);
  const endOnce: Props["onEnd"] = (text, direction) => {
    if (hasEnded.current) return;
    hasEnded.current = true;
    onEnd(text, direction);
  };
  if (field.type === "links") return <NamesCellInput {...props} field={field} onEnd={endOnce} />;
  return <TextCellInput {...props} field={field} onEnd={endOnce} />;
}
