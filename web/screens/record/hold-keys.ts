// A form other than the card goes on to the next record only once it is saved. Keys typed meanwhile are for that record.

/** If the next form has not appeared by then, it is not coming, and the keyboard must work again. */
const MAX_HOLD_MS = 15_000;

function replay(key: string): void {
  if (key === "Backspace") document.execCommand("delete");
  else if (key !== "Tab") document.execCommand("insertText", false, key);
  else {
    const stops = [...document.querySelectorAll<HTMLElement>(".editor :is(input, textarea, select, button, a)")];
    const later = stops.slice(stops.findIndex((stop) => stop.isSameNode(document.activeElement)) + 1);
    later.find((stop) => stop.tabIndex >= 0)?.focus();
  }
}

/** Holds back what is typed. The function that it returns types it into the field that has the focus by then. */
export function holdKeys(): () => void {
  const keys: string[] = [];
  function hold(event: KeyboardEvent) {
    const { key, ctrlKey, metaKey, altKey, shiftKey } = event;
    const isShortcut = (ctrlKey && !altKey) || metaKey;
    const isTyping = key.length === 1 || key === "Backspace" || (key === "Tab" && !shiftKey);
    if (isShortcut || !isTyping || document.querySelector("[role=dialog]")) return;
    event.preventDefault();
    event.stopPropagation();
    keys.push(key);
  }
  function release() {
    clearTimeout(timer);
    removeEventListener("keydown", hold, true);
    for (const key of keys.splice(0)) replay(key);
  }
  const timer = setTimeout(release, MAX_HOLD_MS);
  addEventListener("keydown", hold, true);
  return release;
}
