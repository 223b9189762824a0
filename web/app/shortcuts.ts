import { useEffect, useEffectEvent } from "react";
import { t } from "../language/words.ts";

/** The label of the shortcuts' modifier key on this platform. */
export const modifierKeyName = /Mac|iPhone|iPad/.test(navigator.userAgent) ? "⌘" : t("Ctrl");

const isWithin = (target: EventTarget | null, selector: string) =>
  target instanceof Element && target.closest(selector) !== null;

/** Handles matching keys wherever the focus is, except in a dialog, which has keys of its own. */
function useKeyListener(matches: (event: KeyboardEvent) => boolean, action: () => void): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    if (event.altKey || event.isComposing || !matches(event) || isWithin(event.target, "[role=dialog]")) return;
    event.preventDefault();
    event.stopPropagation();
    if (!event.repeat) action();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent) => onKey(event);
    addEventListener("keydown", listener, true);
    return () => removeEventListener("keydown", listener, true);
  }, []);
}

const hasModifier = (event: KeyboardEvent) => event.ctrlKey || event.metaKey;

/** Runs `action` on Ctrl+key (or ⌘+key). */
export function useShortcut(key: string, action: () => void, { shift = false } = {}): void {
  useKeyListener(
    (event) => hasModifier(event) && event.shiftKey === shift && event.key.toLowerCase() === key.toLowerCase(),
    action,
  );
}

/** Runs `action` on a key alone. A key that types a character does so while the focus is in a field. */
export function usePlainKey(key: string, action: () => void): void {
  const types = (event: KeyboardEvent) =>
    key.length === 1 && isWithin(event.target, "input, textarea, select, .editable");
  useKeyListener((event) => event.key === key && !hasModifier(event) && !types(event), action);
}
