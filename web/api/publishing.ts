// A queue of writes that wait for the user to confirm what they would publish. PublishDialog shows the first.
import type { Publication } from "../../src/api/publishing.ts";

const queue: { publication: Publication; resolve(isConfirmed: boolean): void }[] = [];
const listeners = new Set<() => void>();

function notify(): void {
  for (const listener of listeners) listener();
}

export function subscribeToConfirmations(listener: () => void) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export const pendingPublication = () => queue[0]?.publication;

export function resolveConfirmation(isConfirmed: boolean): void {
  queue.shift()?.resolve(isConfirmed);
  notify();
}

export function confirmPublishing(publication: Publication): Promise<boolean> {
  return new Promise((resolve) => {
    queue.push({ publication, resolve });
    notify();
  });
}
