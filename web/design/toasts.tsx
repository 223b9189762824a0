import { useSyncExternalStore } from "react";
import { Button } from "./button.tsx";

interface Toast {
  message: string;
  failed?: boolean;
  action?: { label: string; run(): unknown };
}

let current: Toast | undefined;
const listeners = new Set<() => void>();

/** Shows a message in place of the last. It stays until it is closed, so that nobody has to hurry to an undo. */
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
  const act = () => {
    toast(undefined);
    shown?.action?.run();
  };
  return (
    <section className="toasts" aria-label="Messages" aria-live="polite">
      {shown && (
        <div className={`floating toast${shown.failed ? " failed" : ""}`}>
          <p>{shown.message}</p>
          {shown.action && <Button onPress={act}>{shown.action.label}</Button>}
          <Button tone="quiet" icon="close" aria-label="Close the message" onPress={() => toast(undefined)} />
        </div>
      )}
    </section>
  );
}
