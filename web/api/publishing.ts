// Writes that wait for the person to confirm what they would publish.
import type { Publication } from "../../src/api/publishing.ts";

const waiting: { publication: Publication; resolve(isConfirmed: boolean): void }[] = [];
const listeners = new Set<() => void>();

function notify(): void {
  for (const listener of listeners) listener();
}

export function subscribeToQuestions(listener: () => void) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export const currentQuestion = () => waiting[0]?.publication;

export function answerQuestion(isConfirmed: boolean): void {
  waiting.shift()?.resolve(isConfirmed);
  notify();
}

export function confirmPublishing(publication: Publication): Promise<boolean> {
  return new Promise((resolve) => {
    waiting.push({ publication, resolve });
    notify();
  });
}
