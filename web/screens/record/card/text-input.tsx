import { type KeyboardEvent, useState } from "react";
import { searchApi } from "../../../../src/api/search.ts";
import type { ProfiledField } from "../../../../src/standards/card/layout.ts";
import { useApiQuery } from "../../../api/hooks.ts";
import { SuggestingInput } from "../../../form/fields/suggesting-input.tsx";
import { term } from "../../../language/words.ts";
import { choicesFor, hasChoices } from "./choices.ts";

/** About as many characters as a line of the card shows. */
const LINE_LENGTH = 50;

/** Each record has its own, so values of other records would only be in the way. */
const uniqueFields = ["code", "title", "item.code", "photograph.code"];

interface Props {
  field: ProfiledField;
  text: string;
  placeholder?: string;
  labelProps: { id: string; "aria-label": string; "aria-describedby": string; "aria-invalid"?: boolean; lang?: string };
  onText(text: string): void;
  onBlur?(): void;
}

/** The values that other records have in this field and that begin as typed. */
function useUsedValues({ name, element, paths }: ProfiledField, text: string, isTyping: boolean) {
  const [part, ...names] = paths[0].split(".");
  const isFreeText = element.type === "text" && !element.long && !element.code && name !== "rights";
  const enabled = isTyping && isFreeText && !uniqueFields.includes(name) && text.length < 100;
  const input = { kind: part === "item" ? part : "photograph", path: names.join("."), text } as const;
  const values = useApiQuery(searchApi.completeValue, input, { enabled, keepPrevious: true }).data ?? [];
  return enabled ? values.filter((value) => value !== text).map((value) => ({ value, label: value })) : [];
}

/** A text field of the card. */
export function CardTextInput({ field, text, placeholder, labelProps, onText, onBlur }: Props) {
  const isProse = field.element.type === "text" && field.element.long === true;
  // Fixed at mount, so that typing keeps the focus. An <input> would drop the line breaks of an imported value.
  const [needsLines] = useState(text.includes("\n") || text.length > LINE_LENGTH);
  // A save trims the text, which must not take away the space after a word while the user types on.
  const [typed, setTyped] = useState<string>();
  const translated = hasChoices(field) && !field.element.repeats ? term(text) : text;
  const shown = typed?.trim() === text ? typed : translated;
  const usedValues = useUsedValues(field, text, typed !== undefined);
  function handleText(next: string) {
    setTyped(next);
    onText(next);
  }
  const common = {
    ...labelProps,
    placeholder,
    onBlur() {
      if (!document.hasFocus()) return;
      setTyped(undefined);
      onBlur?.();
    },
  };
  if (isProse || needsLines) {
    const keepEnter = (event: KeyboardEvent) => isProse && event.key === "Enter" && event.stopPropagation();
    return (
      <textarea
        {...common}
        className={isProse ? "input" : "input line"}
        rows={isProse ? 3 : 2}
        value={shown}
        onChange={({ target }) => handleText(target.value)}
        onKeyDown={keepEnter}
      />
    );
  }
  return (
    <SuggestingInput
      {...common}
      className="input"
      text={shown}
      onText={handleText}
      suggestions={hasChoices(field) ? choicesFor(field, typed === undefined ? "" : text) : usedValues}
      highlightsFirst={hasChoices(field) && typed !== undefined}
      onPick={({ value }) => handleText(value)}
    />
  );
}
