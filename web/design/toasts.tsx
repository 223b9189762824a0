import { useEffect, useState, useSyncExternalStore } from "react";
import { t } from "../language/words.ts";
import { Button } from "./button.tsx";

interface Toast {
  message: string;
  failed?: boolean;
  action?: { label: string; run(): unknown };
}

/** Long enough to read a line and reach Undo. After that, the record's history and Recent changes can still undo. */
const MS_PER_LINE = 12_000;

let current: Toast | undefined;
const listeners = new Set<() => void>();

/** Replaces the current toast. */
export function toast(next: Toast | undefined): void {
  current = next;
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** A failure stays until it is closed. Any other message goes by itself, unless the pointer or the focus is on it. */
function ShownToast({ shown }: { shown: Toast }) {
  const [isHovered, setHovered] = useState(false);
  const [hasFocus, setFocus] = useState(false);
  const stays = shown.failed || isHovered || hasFocus;
  useEffect(() => {
    if (stays) return;
    const timer = setTimeout(() => toast(undefined), MS_PER_LINE * shown.message.split("\n").length);
    return () => clearTimeout(timer);
  }, [shown, stays]);
  const runAction = () => {
    toast(undefined);
    shown.action?.run();
  };
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only hears the focus of the buttons within it
    <div
      className={`floating toast${shown.failed ? " failed" : ""}`}
      onPointerEnter={() => setHovered(true)}
      onPointerLeave={() => setHovered(false)}
      onFocus={() => setFocus(true)}
      onBlur={() => setFocus(false)}
    >
      <p>{shown.message}</p>
      {shown.action && <Button onPress={runAction}>{shown.action.label}</Button>}
      <Button tone="quiet" icon="close" aria-label={t("Close the message")} onPress={() => toast(undefined)} />
    </div>
  );
}

export function Toasts() {
  const shown = useSyncExternalStore(subscribe, () => current);
  return (
    <section className="toasts" aria-label={t("Messages")} aria-live="polite">
      {shown && <ShownToast shown={shown} />}
    </section>
  );
}
