import { type KeyboardEvent, useLayoutEffect, useRef } from "react";

export type Direction = "up" | "down" | "left" | "right";

interface Props {
  label: string;
  initialText: string;
  /** `text` is undefined if the edit was cancelled. Without a direction, the focus has gone elsewhere. */
  onEnd(text: string | undefined, direction?: Direction | "stay"): void;
}

/** The input inside a cell. Enter and Tab save and move on, and Alt+Enter starts a new line. */
export function CellInput({ label, initialText, onEnd }: Props) {
  const input = useRef<HTMLTextAreaElement>(null);
  const hasEnded = useRef(false);
  useLayoutEffect(() => {
    input.current?.focus();
    input.current?.setSelectionRange(initialText.length, initialText.length);
  }, [initialText]);
  const end: Props["onEnd"] = (text, direction) => {
    if (hasEnded.current) return;
    hasEnded.current = true;
    onEnd(text, direction);
  };
  function onKeyDown(event: KeyboardEvent<HTMLTextAreaElement>) {
    event.stopPropagation();
    const { key, shiftKey, altKey, currentTarget: area } = event;
    if (event.nativeEvent.isComposing) return;
    if (key === "Enter" && altKey) area.setRangeText("\n", area.selectionStart, area.selectionEnd, "end");
    else if (key === "Enter") end(area.value, shiftKey ? "up" : "down");
    else if (key === "Tab") end(area.value, shiftKey ? "left" : "right");
    else if (key === "Escape") end(undefined, "stay");
    else return;
    event.preventDefault();
  }
  return (
    <textarea
      ref={input}
      className="cell-input"
      aria-label={label}
      defaultValue={initialText}
      onKeyDown={onKeyDown}
      onBlur={({ target }) => end(target.value)}
    />
  );
}
