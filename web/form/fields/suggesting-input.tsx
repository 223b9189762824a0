import "./suggesting-input.css";
import { type ComponentProps, type KeyboardEvent, useEffect, useRef, useState } from "react";
import { t } from "../../language/words.ts";

export interface Suggestion {
  value: string;
  label: string;
  detail?: string;
}

interface Props extends Omit<ComponentProps<"input">, "value" | "onChange"> {
  id: string;
  text: string;
  onText(text: string): void;
  suggestions: Suggestion[];
  /** Whether Enter takes the first suggestion without an arrow key being pressed. */
  highlightsFirst: boolean;
  onPick(suggestion: Suggestion): void;
  /** A line below the suggestions. */
  hint?: string;
}

/**
 * An input with a list of suggestions. React Aria's combo box cannot highlight a suggestion while the user types, and
 * rewrites the text when it loses the focus. `onKeyDown` gets the keys that the list does not use.
 */
export function SuggestingInput(props: Props) {
  const { text, onText, suggestions, highlightsFirst, onPick, hint, onKeyDown, onBlur, ...inputProps } = props;
  const [isWanted, setWanted] = useState(false);
  const [chosenValue, setChosenValue] = useState<string>();
  const isOpen = isWanted && suggestions.length > 0;
  const chosenIndex = suggestions.findIndex(({ value }) => value === chosenValue);
  const defaultIndex = highlightsFirst && text.trim() !== "" ? 0 : -1;
  const index = chosenIndex >= 0 ? chosenIndex : defaultIndex;
  const highlighted = isOpen ? suggestions[index] : undefined;
  const listId = `${props.id}list`;
  const list = useRef<HTMLDivElement>(null);
  // Below the last field of a dialog or pane, the list would open out of sight.
  useEffect(() => {
    list.current?.scrollIntoView({ block: "nearest" });
  }, [isOpen]);
  useEffect(() => {
    list.current?.querySelector("[data-focused]")?.scrollIntoView({ block: "nearest" });
  }, [highlighted?.value]);

  function setOpen(wanted: boolean) {
    setWanted(wanted);
    setChosenValue(undefined);
  }
  function pick(suggestion: Suggestion) {
    setOpen(false);
    onPick(suggestion);
  }
  function highlightAt(position: number) {
    setWanted(true);
    setChosenValue(suggestions.at(position % suggestions.length)?.value);
  }
  /** Returns whether the list used the key. */
  function handleListKey({ key }: KeyboardEvent): boolean {
    if (key === "ArrowDown") highlightAt(isOpen ? index + 1 : 0);
    else if (key === "ArrowUp" && isOpen) highlightAt(Math.max(index, 0) - 1);
    else if (key === "Escape" && isOpen) setOpen(false);
    else if (key === "Enter" && highlighted) pick(highlighted);
    else return false;
    return true;
  }
  function handleKey(event: KeyboardEvent<HTMLInputElement>) {
    if (event.nativeEvent.isComposing) return;
    if (event.key === "Tab" && highlighted && chosenIndex >= 0) return pick(highlighted);
    if (!handleListKey(event)) return onKeyDown?.(event);
    event.preventDefault();
    event.stopPropagation();
  }
  return (
    <>
      <input
        {...inputProps}
        role="combobox"
        autoComplete="off"
        aria-autocomplete="list"
        aria-expanded={isOpen}
        aria-controls={isOpen ? listId : undefined}
        aria-activedescendant={highlighted && `${listId}${index}`}
        value={text}
        onChange={({ target }) => {
          setOpen(target.value !== "");
          onText(target.value);
        }}
        onClick={() => text === "" && setOpen(true)}
        onKeyDown={handleKey}
        onBlur={(event) => {
          setOpen(false);
          onBlur?.(event);
        }}
      />
      {isOpen && (
        // biome-ignore lint/a11y/noStaticElementInteractions: a press in the list must leave the focus in the input
        <div className="floating suggestions" onMouseDown={(event) => event.preventDefault()}>
          <div id={listId} ref={list} role="listbox" className="options" aria-label={t("Suggestions")} tabIndex={-1}>
            {suggestions.map((suggestion, at) => (
              // biome-ignore lint/a11y/useKeyWithClickEvents lint/a11y/useFocusableInteractive: the input takes the keys
              <div
                key={suggestion.value}
                id={`${listId}${at}`}
                role="option"
                className="option"
                aria-selected={at === index}
                data-focused={at === index || undefined}
                // The list may have scrolled under the pointer between the two clicks of a double click on the input.
                onClick={({ detail: clicks }) => clicks < 2 && pick(suggestion)}
              >
                {suggestion.label} <span className="muted">{suggestion.detail}</span>
              </div>
            ))}
          </div>
          {hint && <p className="muted">{hint}</p>}
        </div>
      )}
    </>
  );
}
