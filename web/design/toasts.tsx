import { useSyncExternalStore } from "react";
import { Button } from "./button.tsx";

interface Toast {
  message: string;
  failed?: boolean;
  action?: { label: string; run(): unknown };
}

let current: Toast | undefined;
const listeners = new Set<() => void>();

/** Replaces the current toast. It has no timeout, so that its Undo button stays available. */
export function toast(next: Toast | undefined): void {
  current = next;
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function Toasts() {
  const shown = useSyncExternalStore(subscribe, () => current);
  const runAction = () => {
    toast(undefined);
    shown?.action?.run();
  };
  return (
    <section className="toasts" aria-label="Messages" aria-live="polite">
      {shown && (
        <div className={`floating toast${shown.failed ? " failed" : ""}`}>
          <p>{shown.message}</p>
          {shown.action && <Button onPress={runAction}>{shown.action.label}</Button>}
          <Button tone="quiet" icon="close" aria-label="Close the message" onPress={() => toast(undefined)} />
        </div>
      )}
    </section>
  );
}
